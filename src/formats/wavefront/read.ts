import * as v from 'valibot';
import { excerpt, InputError, within } from '../../base/index.ts';
import { IN_PLACE } from '../../faces/index.ts';
import { tr, type Noun } from '../../language/index.ts';
import { meshObject, UNITS, type Reading, type Units } from '../../scene/index.ts';
import { CadModel, type Details } from '../cad-model.ts';
import type { Source } from '../source.ts';
import { curveOf, isSupported, surfaceOf, type Element } from './free-form.ts';
import { REMARK } from './names.ts';
import { numbersOf, statementsOf, type Statement } from './statements.ts';

const remarkSchema = v.object({
  name: v.string(),
  group: v.nullable(v.string()),
  color: v.pipe(v.string(), v.regex(/^#[\da-f]{6}$/i)),
});

/** They steer shading and tessellation in other programs. */
const IGNORED = new Set(
  'vt vn s mg usemtl mtllib ctech stech lod bevel c_interp d_interp maplib usemap shadow_obj trace_obj bmat step scrv sp con'.split(
    ' ',
  ),
);

const LEFT_OUT: Readonly<Partial<Record<string, Noun>>> = {
  l: 'line',
  p: 'point',
  call: 'included file',
  csh: 'command',
};

function remarkIn(comment: string): v.InferOutput<typeof remarkSchema> | undefined {
  try {
    return v.parse(remarkSchema, JSON.parse(comment.slice(REMARK.length)));
  } catch {
    return undefined;
  }
}

/** Numbers count from 1, or if negative back from the latest. */
function indicesOf({ fields, line }: Statement, first: number, count: number): number[] {
  return fields.slice(first).map((field) => {
    const number = Number(field.split('/')[0]);
    const index = number < 0 ? count + number : number - 1;
    if (Number.isInteger(index) && index >= 0 && index < count) return index;
    throw new InputError(
      tr('line {0}: there is no vertex {1}; {2} have been given so far', line, excerpt(field), count),
    );
  });
}

/** Without the vertices that no face uses, as a surface's control points are not. */
function polygonsOf(points: readonly number[], faces: number[]): Parameters<typeof meshObject>[0] {
  const [numbers, vertices] = [new Int32Array(points.length / 4).fill(-1), [] as number[]];
  for (let at = 0; at < faces.length; at += faces[at] + 1)
    for (let n = 1; n <= faces[at]; n++) numbers[faces[at + n]] = 0;
  numbers.forEach(
    (used, n) =>
      used === 0 && (numbers[n] = vertices.push(points[4 * n], points[4 * n + 1], points[4 * n + 2]) / 3 - 1),
  );
  for (let at = 0; at < faces.length; at += faces[at] + 1)
    for (let n = 1; n <= faces[at]; n++) faces[at + n] = numbers[faces[at + n]];
  return { vertices, faces };
}

export function readObj({ text, title }: Source): Reading {
  const model = new CadModel();
  const [points, places, faces]: number[][] = [[], [], []];
  const [traces, shown, parts] = [
    [] as Element[],
    [] as (Element & { details: Details })[],
    new Map<string, { name: string }>(),
  ];
  let [type, degrees, details, units]: [string[], number[], Details, Units | null] = [
    ['bspline'],
    [],
    {},
    null,
  ];
  let open: Element | undefined;
  /** The line of our own comment on a surface that has not ended yet. */
  let announced: number | undefined;

  function begin(head: Statement): void {
    const [list, first] = head.keyword === 'curv2' ? [places, 0] : [points, head.keyword === 'surf' ? 4 : 2];
    const own = indicesOf(head, first, list.length / 4).map((n) =>
      list.slice(4 * n, 4 * n + (type.includes('rat') ? 4 : 3)),
    );
    open = {
      head,
      body: [],
      basis: type[type.length - 1],
      degrees,
      points: own,
      tracesBefore: traces.length,
    };
    if (head.keyword === 'curv2') traces.push(open);
    else shown.push({ ...open, details });
  }

  function remark(comment: string, line: number): void {
    units = UNITS.find((unit) => unit === /^Loftline.*units: (\w+)/.exec(comment)?.[1]) ?? units;
    const { name, group, color } = (comment.startsWith(REMARK) && remarkIn(comment)) || {};
    if (typeof group === 'string' && !parts.has(group)) parts.set(group, { name: group });
    if (!color) return;
    details = { name, color, part: typeof group === 'string' ? parts.get(group) : {} };
    announced = line;
  }

  for (const statement of statementsOf(text)) {
    const { keyword, fields, line, rest } = statement;
    if (keyword === 'v' || keyword === 'vp') {
      const values = numbersOf(statement);
      if (values.length < (keyword === 'v' ? 3 : 1))
        throw new InputError(tr('line {0}: the vertex lacks a coordinate; the file may be cut off', line));
      // Six numbers are a place and a colour.
      if (keyword === 'v') points.push(values[0], values[1], values[2], values.length === 4 ? values[3] : 1);
      else places.push(values[0], values.at(1) ?? 0, 0, values.at(2) ?? 1);
    } else if (keyword === 'f') {
      if (fields.length < 3)
        throw new InputError(
          tr('line {0}: a face needs three vertices or more; the file may be cut off', line),
        );
      faces.push(fields.length);
      for (const index of indicesOf(statement, 0, points.length / 4)) faces.push(index);
    } else if (keyword === 'cstype') type = fields.map((field) => field.toLowerCase());
    else if (keyword === 'deg') degrees = numbersOf(statement);
    else if (['surf', 'curv', 'curv2'].includes(keyword)) begin(statement);
    else if (['parm', 'trim', 'hole'].includes(keyword)) open?.body.push(statement);
    else if (keyword === 'end') {
      if (open?.head.keyword === 'surf') announced = undefined;
      open = undefined;
    } else if (keyword === 'o' || keyword === 'g') details = { name: rest === 'default' ? undefined : rest };
    else if (keyword === '#') remark(rest, line);
    else if (!IGNORED.has(keyword))
      model.leaveOut(LEFT_OUT[keyword] ?? 'unknown statement', tr('line {0}', line));
  }

  if (announced !== undefined)
    throw new InputError(
      tr('line {0}: the surface named here never ends, so the file is cut off', announced),
    );

  for (const element of shown) {
    const [isSurface, place] = [element.head.keyword === 'surf', tr('line {0}', element.head.line)];
    if (isSupported(element))
      model.addSpline(isSurface ? surfaceOf(element, traces) : curveOf(element), IN_PLACE, element.details);
    else
      model.leaveOut(
        isSurface ? 'face' : 'curve',
        place,
        tr('the type {0} is not supported', excerpt(element.basis)),
      );
  }
  if (faces.length > 0)
    model.add(tr('Mesh'), { part: {} }, (id, name) =>
      within(tr('its polygons'), () => meshObject(polygonsOf(points, faces), { id, name })),
    );
  return model.finish(title, units);
}
