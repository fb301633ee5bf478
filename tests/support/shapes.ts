/** Random shapes, each as a text, as a library value, and as its meaning written straight from the definitions. */
import fc from 'fast-check';
import * as library from '../../src/index.ts';

const size = fc.integer({ min: 20, max: 120 }).map((n) => n / 100);
const signed = fc.integer({ min: -150, max: 150 }).map((n) => n / 100);
const [sizes, offsets] = [size, signed].map((part) => fc.tuple(part, part, part));
const direction = offsets.filter((v) => Math.hypot(...v) > 0.2);

const clamp = (x, low, high) => Math.min(high, Math.max(low, x));
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const point = (p) => Math.hypot(...p);
const extrude = (v, s) => (p) =>
  s(p.map((x, i) => x - clamp(x, -v[i], v[i]))) +
  Math.min(0, Math.max(...p.map((x, i) => Math.abs(x) - v[i])));
const swell = (k, a, b) => (k / 6) * (Math.max(0, k - Math.abs(a - b)) / k) ** 3;
const turned = (i, j) => (angle, s) => (p) =>
  s(
    p
      .with(i, Math.cos(angle) * p[i] + Math.sin(angle) * p[j])
      .with(j, Math.cos(angle) * p[j] - Math.sin(angle) * p[i]),
  );

export const MEANINGS = {
  sphere: (r) => (p) => point(p) - r,
  box: (v) => extrude(v, point),
  roundbox: (r, v) => (p) =>
    extrude(
      v.map((x) => x - r),
      point,
    )(p) - r,
  cylinder: (r, h) => (p) => extrude([r, h, 1e9], point)([Math.hypot(p[0], p[2]), p[1], 0]),
  torus: (ring, tube) => (p) => Math.hypot(Math.hypot(p[0], p[2]) - ring, p[1]) - tube,
  capsule: (r, a, b) => (p) => {
    const [along, offset] = [b, p].map((end) => end.map((x, i) => x - a[i]));
    const share = clamp(dot(offset, along) / dot(along, along) || 0, 0, 1);
    return point(offset.map((x, i) => x - share * along[i])) - r;
  },
  plane: (n, offset) => (p) => dot(p, n) / point(n) - offset,
  translate: (v, s) => (p) => s(p.map((x, i) => x - v[i])),
  scale: (k, s) => (p) => k * s(p.map((x) => x / k)),
  rotateX: turned(1, 2),
  rotateY: turned(2, 0),
  rotateZ: turned(0, 1),
  inflate: (r, s) => (p) => s(p) - r,
  extrude,
  shell: (t, s) => (p) => Math.abs(s(p)) - t / 2,
  mirror: (n, s) => (p) => Math.min(s(p), s(p.map((x, i) => x - (2 * dot(p, n) * n[i]) / dot(n, n)))),
  repeat: (v, counts, s) => (p) =>
    s(
      p.map(
        (x, i) =>
          x - v[i] * (clamp(Math.floor(x / v[i] + counts[i] / 2), 0, counts[i] - 1) - (counts[i] - 1) / 2),
      ),
    ),
  color: (_, s) => s,
  union:
    (...all) =>
    (p) =>
      Math.min(...all.map((s) => s(p))),
  intersection:
    (...all) =>
    (p) =>
      Math.max(...all.map((s) => s(p))),
  difference: (a, b) => (p) => Math.max(a(p), -b(p)),
  smoothUnion: (k, a, b) => (p) => Math.min(a(p), b(p)) - swell(k, a(p), b(p)),
  smoothIntersection: (k, a, b) => (p) => Math.max(a(p), b(p)) + swell(k, a(p), b(p)),
  smoothDifference: (k, a, b) => (p) => Math.max(a(p), -b(p)) + swell(k, a(p), -b(p)),
};

const call = (form, ...values) =>
  fc.tuple(...values).map((given) => ({
    text: `${form}(${given.map((each) => each.text ?? JSON.stringify(each)).join(', ')})`,
    shape: library[form](...given.map((each) => each.shape ?? each)),
    meaning: MEANINGS[form](...given.map((each) => each.meaning ?? each)),
  }));

const count = fc.integer({ min: 1, max: 3 });

export const shapes = fc.letrec((tie) => {
  const s = tie('shape');
  const solid = fc.oneof(
    call('sphere', size),
    call('box', sizes),
    call('roundbox', fc.constant(0.15), sizes),
    call('cylinder', size, size),
    call('torus', size, size),
    call('capsule', size, offsets, offsets),
  );
  return {
    shape: fc.oneof(
      { maxDepth: 3, depthSize: 'xlarge' },
      solid,
      call('translate', offsets, s),
      ...['scale', 'inflate', 'shell'].map((form) => call(form, size, s)),
      ...['rotateX', 'rotateY', 'rotateZ'].map((form) => call(form, signed, s)),
      call('extrude', sizes, s),
      call('mirror', direction, s),
      call('repeat', fc.constant([2.5, 3, 2]), fc.tuple(count, count, count), s),
      call('color', fc.constant([1, 0.5, 0]), s),
      call('union', s, s, s),
      call('intersection', s, call('plane', direction, signed)),
      ...['intersection', 'difference'].map((form) => call(form, s, s)),
      ...['smoothUnion', 'smoothIntersection', 'smoothDifference'].map((form) => call(form, size, s, s)),
    ),
  };
}).shape;

export const places = fc.tuple(
  ...[0, 1, 2].map(() => fc.integer({ min: -3000, max: 3000 }).map((n) => n / 1000 + 0.00037)),
);
