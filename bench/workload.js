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
