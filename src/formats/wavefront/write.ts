import type { Scene } from '../../scene/index.ts';
import {
  controlPoints,
  domainOf,
  isRational,
  isTrimmed,
  regionsOf,
  swapped,
  type Surface,
} from '../../spline/index.ts';
import type { Export, WriteOptions } from '../format.ts';
import { splinesOf } from '../still.ts';
import { TextOutput } from '../text-output.ts';
import { objName, REMARK } from './names.ts';

const PER_LINE = 16;

/** Free-form OBJ: the splines themselves. */
export function writeFreeForm(scene: Scene, { time }: WriteOptions): Export {
  const { objects, warnings } = splinesOf(scene, time, { trims: true });
  const output = new TextOutput().line(`# Loftline surfaces; units: ${scene.units ?? 'none'}`);
  const counts = { v: 0, vp: 0, curv2: 0 };
  const statement = (head: string, values: readonly number[]): void => {
    for (let at = 0; at < values.length; at += PER_LINE)
      output.line(
        `${at === 0 ? head : ' '} ${values.slice(at, at + PER_LINE).join(' ')}${at + PER_LINE < values.length ? ' \\' : ''}`,
      );
  };
  const element = (head: string, vertex: 'v' | 'vp', spline: Surface, directions: number[]): void => {
    const rational = isRational(spline.net);
    const numbers = controlPoints(swapped({ ...spline, trims: undefined }).net).map(([x, y, z, w]) => {
      statement(vertex, [x, y, ...(vertex === 'v' ? [z] : []), ...(rational ? [w] : [])]);
      return ++counts[vertex];
    });
    output.line(`cstype ${rational ? 'rat ' : ''}bspline`);
    statement(
      'deg',
      directions.map((d) => spline.degree[d]),
    );
    statement(head, numbers);
    for (const d of directions) statement(`parm ${'uv'[d]}`, spline.knots[d]);
  };
  for (const object of objects) {
    const { name, group, color } = object;
    output
      .line(`g ${objName(group ?? name)}`)
      .line(`o ${objName(name)}`)
      .line(`# ${REMARK}${JSON.stringify({ name, group, color })}`);
    const regions = (isTrimmed(object) ? regionsOf(object) : []).map((region) =>
      region.map((loop) =>
        loop.flatMap((trace) => {
          element('curv2', 'vp', trace, [0]);
          output.line('end');
          return [...domainOf(trace)[0], ++counts.curv2];
        }),
      ),
    );
    element(`surf ${domainOf(object).flat().join(' ')}`, 'v', object, [0, 1]);
    for (const region of regions) region.forEach((loop, n) => statement(n === 0 ? 'trim' : 'hole', loop));
    output.line('end');
  }
  return { bytes: output.bytes(), warnings };
}
