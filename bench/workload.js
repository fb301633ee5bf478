/** A scene file with a bicubic sheet of size × size points. */
export function sceneText(size, animated) {
  const knots = Array.from({ length: size + 4 }, (_, k) => Math.min(1, Math.max(0, (k - 3) / (size - 3))));
  const points = Array.from({ length: size * size }, (_, n) => {
    const [u, v] = [Math.floor(n / size) / (size - 1), (n % size) / (size - 1)];
    return [2 * u - 1, 2 * v - 1, 0.1 * Math.sin(5 * u) * Math.cos(4 * v), 1];
  });
  const motions = animated
    ? [{ kind: 'wave', axis: 'z', amplitude: 0.1, wavelength: 1.5, frequency: 0.5, heading: 30 }]
    : [];
  const sheet = {
    kind: 'spline',
    id: 'a',
    name: 'Sheet',
    degree: [3, 3],
    size: [size, size],
    knots: [knots, knots],
    points,
    motions,
  };
  return JSON.stringify({ format: 'loftline', version: 1, units: null, objects: [sheet] });
}

/** A scene file with one group of bicubic faces that meet edge to edge. Every fourth has a round hole. */
export function facesText(rows, columns) {
  const knots = [0, 0, 0, 0, 1, 1, 1, 1];
  const rim = {
    degree: 1,
    knots: [0, 0, 1, 2, 3, 4, 4],
    points: [0, 1, 3, 2, 0].map((n) => [n & 1, n >> 1, 1]),
  };
  const hole = {
    degree: 2,
    knots: [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4],
    points: Array.from({ length: 9 }, (_, n) => [
      ...[Math.cos, Math.sin].map((part) => 0.5 + 0.25 * Math.round(part((n * Math.PI) / 4))),
      n % 2 ? Math.SQRT1_2 : 1,
    ]),
  };
  const objects = Array.from({ length: rows * columns }, (_, n) => ({
    kind: 'spline',
    id: `s${n}`,
    name: `Face ${n + 1}`,
    group: 'Panel',
    degree: [3, 3],
    size: [4, 4],
    knots: [knots, knots],
    points: Array.from({ length: 16 }, (_, k) => {
      const [x, y] = [3 * Math.floor(n / columns) + (k >> 2), 3 * (n % columns) + (k & 3)];
      return [x, y, 8 * Math.sin(x / 20) * Math.cos(y / 25), 1];
    }),
    ...(n % 4 === 0 && { trims: [[rim], [hole]] }),
  }));
  return JSON.stringify({ format: 'loftline', version: 1, units: 'mm', objects });
}
