/** IGES 5.3: a spline (128) for each surface, within a trimmed surface (144) where it has trims. */
import { diagonalOf, partsOfHex, unionOf } from '../../base/index.ts';
import { boundaryOf, type SpaceEdge } from '../../faces/index.ts';
import { tr } from '../../language/index.ts';
import { METRES_PER_UNIT, type Scene, type SplineObject } from '../../scene/index.ts';
import {
  controlPoints,
  domainOf,
  isRational,
  isTrimmed,
  netBounds,
  swapped,
  type Surface,
} from '../../spline/index.ts';
import { escaped, NO_UNITS, partsOf, real } from '../cad-text.ts';
import type { Export, WriteOptions } from '../format.ts';
import { splinesOf } from '../still.ts';
import { IGES_UNITS } from './read.ts';

/** Whether an entity stands alone, or is a part of another: as geometry, in a domain, or as a definition. */
const STATUS = { alone: '00000000', part: '00010000', trace: '00010500', definition: '00000200' };

/** A string with more bytes is cut between lines, which would cut a character of UTF-8 too. */
const LINE_BYTES = 60;

/** As bytes: of UTF-8, which Open CASCADE reads, or where that is too long with STEP's escapes. */
function hollerith(text: string): string {
  const plain = escaped(text, /[\p{Cc}\u2028\u2029]|\\(?=X[24]\\)/giu);
  const bytes = new TextEncoder().encode(plain);
  const safe = bytes.length <= LINE_BYTES ? String.fromCharCode(...bytes) : escaped(plain, /[^ -~]/gu);
  return safe === '' ? '' : `${safe.length}H${safe}`;
}

/** Only a string is ever cut between lines. */
function wrapped(fields: readonly (string | number)[], width: number): string[] {
  const lines = [''];
  fields.forEach((field, n) => {
    let text = `${field}${n === fields.length - 1 ? ';' : ','}`;
    if (lines[lines.length - 1].length + text.length > width && lines[lines.length - 1] !== '')
      lines.push('');
    for (; text.length > width; text = text.slice(width)) lines.splice(-1, 0, text.slice(0, width));
    lines[lines.length - 1] += text;
  });
  return lines.map((line) => line.padEnd(width));
}

interface Entry {
  readonly status?: string;
  readonly form?: number;
  readonly color?: number;
  readonly name?: string;
}

class Sections {
  readonly directory: string[] = [];
  readonly parameters: string[] = [];

  /** Returns the pointer to it. */
  add(
    type: number,
    fields: readonly (string | number)[],
    { status = STATUS.part, form = 0, color = 0, name }: Entry = {},
  ): number {
    const properties = name ? [0, 1, this.add(406, [1, hollerith(name)], { form: 15 })] : [];
    const [pointer, lines] = [this.directory.length + 1, wrapped([type, ...fields, ...properties], 64)];
    const columns = (...values: (string | number)[]): string =>
      values.map((value) => String(value).padStart(8)).join('');
    this.directory.push(
      columns(type, this.parameters.length + 1, 0, 0, 0, 0, 0, 0, status),
      columns(type, 0, color, lines.length, form, '', '', '', 0),
    );
    for (const line of lines) this.parameters.push(line + columns(pointer));
    return pointer;
  }
}

/** With u varying fastest. */
function netFields(surface: Surface): string[] {
  const points = controlPoints(swapped({ ...surface, trims: undefined }).net);
  return [...points.map((point) => point[3]), ...points.flatMap((point) => point.slice(0, 3))].map(real);
}

function addLoop(sections: Sections, surface: number, edges: readonly SpaceEdge[]): number {
  const composite = (curves: readonly Surface[], status: string): number => {
    const parts = curves.map((curve) => {
      const flags = [curve.size[0] - 1, curve.degree[0], 0, 0, Number(!isRational(curve.net)), 0];
      return sections.add(
        126,
        [
          ...flags,
          ...curve.knots[0].map(real),
          ...netFields(curve),
          ...[...domainOf(curve)[0], 0, 0, 0].map(real),
        ],
        { status },
      );
    });
    return sections.add(102, [parts.length, ...parts], { status });
  };
  return sections.add(142, [
    0,
    surface,
    composite(
      edges.map(({ trace }) => trace),
      STATUS.trace,
    ),
    composite(
      edges.flatMap(({ curve }) => curve ?? []),
      STATUS.part,
    ),
    1,
  ]);
}

function addFace(sections: Sections, object: SplineObject, entry: Entry): number[] {
  const { size, degree, knots, net } = object;
  const flags = [size[0] - 1, size[1] - 1, ...degree, 0, 0, Number(!isRational(net)), 0, 0];
  const fields = [
    ...flags,
    ...knots.flat().map(real),
    ...netFields(object),
    ...domainOf(object).flat().map(real),
  ];
  if (!isTrimmed(object)) return [sections.add(128, fields, entry)];
  return boundaryOf(object).map((region) => {
    const surface = sections.add(128, fields);
    const loops = region.map((loop) => addLoop(sections, surface, loop));
    return sections.add(144, [surface, 1, loops.length - 1, ...loops], entry);
  });
}

export function writeIges(scene: Scene, { time }: WriteOptions): Export {
  const { objects, warnings } = splinesOf(scene, time, { trims: true });
  if (scene.units === null) warnings.push(tr(NO_UNITS));
  const [sections, colors] = [new Sections(), new Map<string, number>()];
  for (const { color } of objects)
    if (!colors.has(color))
      colors.set(
        color,
        sections.add(
          314,
          partsOfHex(color).map((part) => real(100 * part)),
          { status: STATUS.definition },
        ),
      );
  for (const { name, members } of partsOf(objects)) {
    const isGroup = members[0].group !== null;
    const faces = members.flatMap((object) =>
      addFace(sections, object, {
        status: STATUS.alone,
        color: -(colors.get(object.color) ?? 0),
        name: object.name,
      }),
    );
    if (isGroup) sections.add(402, [faces.length, ...faces], { status: STATUS.alone, form: 7, name });
  }

  const box = unionOf(objects.map(({ net }) => netBounds(net)));
  const unit = IGES_UNITS.findIndex(([, metres]) => metres === METRES_PER_UNIT[scene.units ?? 'mm']);
  const [loftline, now] = [
    hollerith('Loftline'),
    hollerith(
      new Date()
        .toISOString()
        .replace(/[-:]|\..*/g, '')
        .replace('T', '.'),
    ),
  ];
  const lengths = [
    real(1e-7 * (diagonalOf(box) || 1)),
    real(Math.max(...[...box.min, ...box.max].map(Math.abs))),
  ];
  const global = [
    '1H,',
    '1H;',
    loftline,
    hollerith('model.igs'),
    loftline,
    loftline,
    32,
    38,
    6,
    308,
    15,
    loftline,
    '1.',
    unit + 1,
    hollerith(IGES_UNITS[unit][0]),
    1,
    '1.',
    now,
    ...lengths,
    '',
    '',
    11,
    0,
    now,
  ];
  const parts = {
    S: ['Written by Loftline'],
    G: wrapped(global, 72),
    D: sections.directory,
    P: sections.parameters,
  };
  const counts = Object.entries(parts).map(([letter, { length }]) => letter + String(length).padStart(7));
  const text = Object.entries({ ...parts, T: [counts.join('')] })
    .flatMap(([letter, lines]) =>
      lines.map((line, n) => `${line.padEnd(72)}${letter}${String(n + 1).padStart(7)}\n`),
    )
    .join('');
  return { bytes: new Uint8Array(text.length).map((_, at) => text.charCodeAt(at)), warnings };
}
