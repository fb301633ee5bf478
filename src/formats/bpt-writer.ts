import { excerpt, InputError, ZERO } from '../base/index.ts';
import { tr } from '../language/index.ts';
import {
  bernsteinBasis,
  bezierNet,
  gatherPatch,
  isRational,
  patchBuffer,
  patchCount,
  patchSpans,
  perDirection,
} from '../spline/index.ts';
import type { Writer } from './format.ts';
import { splinesOf } from './still.ts';
import { TextOutput } from './text-output.ts';

/** Each patch of each surface becomes one Bézier patch, exactly. */
export const bptWriter: Writer = {
  extension: '.bpt',
  write(scene, { time }) {
    const { objects, warnings } = splinesOf(scene, time);
    const rational = objects.find(({ net }) => isRational(net));
    if (rational) {
      throw new InputError(
        tr(
          '{0} is rational, and a .bpt file cannot hold weights; write geomdl .json or .loft to keep its shape',
          excerpt(rational.name),
        ),
      );
    }
    const output = new TextOutput().line(
      String(objects.reduce((count, object) => count + patchCount(object), 0)),
    );
    for (const object of objects) {
      const { degree, knots } = object;
      const spans = patchSpans(object);
      const bases = perDirection((d) => spans[d].map((span) => bernsteinBasis(knots[d], degree[d], span)));
      const [local, net] = [patchBuffer(object), patchBuffer(object)];
      spans[0].forEach((spanU, s) => {
        spans[1].forEach((spanV, t) => {
          gatherPatch(object, spanU, spanV, local);
          for (let at = 3; at < local.length; at += 4) local[at] = 1;
          bezierNet(degree, local, [bases[0][s], bases[1][t]], ZERO, net);
          output.line(degree.join(' '));
          for (let j = 0; j <= degree[1]; j++) {
            for (let i = 0; i <= degree[0]; i++) {
              const at = 4 * (i * (degree[1] + 1) + j);
              output.line(`${net[at]} ${net[at + 1]} ${net[at + 2]}`);
            }
          }
        });
      });
    }
    return { bytes: output.bytes(), warnings };
  },
};
