/** How splines are drawn in each pass. */
import type { DrawCommand, Regl } from 'regl';
import { linearOf, memoByIdentity, partsOfHex } from '../base/index.ts';
import { DEFAULT_LOOK, type SplineObject } from '../scene/index.ts';
import { BLEND, fromProps } from './gpu.ts';
import type { Materials } from './materials.ts';
import type { Picture } from './picture.ts';
import type { Painter } from './spline-layer.ts';
import { shadowProgram, surfaceProgram } from './surface-program.ts';

/** In linear light: what a back without a colour of its own is tinted by. */
const INNER_TINT = [1, 0.7, 0.48];

const colorsOf = memoByIdentity(({ color, innerColor }: SplineObject) => {
  const outer = partsOfHex(color).map(linearOf);
  return {
    outer,
    inner: innerColor ? partsOfHex(innerColor).map(linearOf) : outer.map((part, k) => part * INNER_TINT[k]),
  };
});

export type SurfacePass = 'solid' | 'seeThrough' | 'shadow';

export function surfacePainters(
  regl: Regl,
  materials: Materials,
): (picture: Picture, pass: SurfacePass) => Painter {
  const withColors: DrawCommand = regl({ uniforms: fromProps(regl, 'outer', 'inner', 'highlight') });
  const blended = { blend: BLEND, depth: { mask: false } };
  const lines: DrawCommand = regl(blended);
  // The opacity at a trim picks how many of a pixel's samples are drawn, and leaves the canvas's own alone.
  const smoothTrims: DrawCommand = regl({
    sample: { alpha: true },
    blend: { enable: true, func: { srcRGB: 1, dstRGB: 0, srcAlpha: 1, dstAlpha: 'one minus src alpha' } },
  });
  // A closed surface is then drawn from back to front.
  const sides = (['front', 'back'] as const).map((face): DrawCommand =>
    regl({ ...blended, cull: { enable: true, face } }),
  );
  return (picture, pass) => {
    const analysed = picture.analysis.shading !== 'plain';
    const filled = picture.style.shaded || analysed;
    return (sample, frame, draw, mapped) => {
      const look = analysed || !filled ? DEFAULT_LOOK : materials.usable(sample);
      const trimmed = sample.trims.length > 0;
      const seeThrough = !filled || look.material === 'glass';
      if (pass === 'shadow') {
        if (filled) materials.wearing(look, frame, () => draw(shadowProgram(look, trimmed)));
        return;
      }
      if (seeThrough !== (pass === 'seeThrough')) return;
      const drawNow = (): void => draw(surfaceProgram(picture, materials.switchesFor(look), mapped, trimmed));
      materials.wearing(look, frame, () =>
        withColors({ ...colorsOf(sample), highlight: Number(picture.selected.has(sample.id)) }, () => {
          if (seeThrough) for (const scope of filled ? sides : [lines]) scope(drawNow);
          else if (trimmed) smoothTrims(drawNow);
          else drawNow();
        }),
      );
    };
  };
}
