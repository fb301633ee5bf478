import { excerpt, hexOf, InputError, rounded, within } from '../base/index.ts';
import { tr } from '../language/index.ts';
import {
  cubeBounds,
  checkMeshing,
  EMPTY_SCENE,
  equationObject,
  withValue,
  type Parameter,
} from '../scene/index.ts';
import type { Reader } from './format.ts';

/** These surfaces are full of nodes and thin sheets. */
const CELLS = 160;

const FUNCTIONS = /^(a?sin|a?cos|a?tan|exp|log|sqrt|ceil|floor|abs|sign|neg)$/i;
const ESCAPES: Readonly<Partial<Record<string, string>>> = { t: '\t', n: '\n', r: '\r', f: '\f' };

type Properties = ReadonlyMap<string, { readonly value: string; readonly line: number }>;

/** Java's properties: `=`, `:` or a space after the key, and a backslash that escapes, or continues the line. */
function readProperties(text: string): Properties {
  const properties = new Map<string, { value: string; line: number }>();
  const lines = text.split(/\r*\n|\r/).map((line) => line.trimStart());
  for (let n = 0; n < lines.length; n++) {
    const line = n + 1;
    let whole = lines[n];
    if (/^[#!]/.test(whole)) continue;
    while (/(?<!\\)(\\\\)*\\$/.test(lines[n].trimEnd()) && n + 1 < lines.length)
      whole = whole.trimEnd().slice(0, -1) + lines[++n];
    const [, key, value] = /^([^=:\s]*)\s*[=:]?\s*([^]*)$/.exec(whole) ?? [];
    const plain = value.replace(/\\(?:u([\da-f]{4})|(.))/gi, (_, code: string, sign: string) =>
      code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[sign] ?? sign),
    );
    properties.set(
      key.replace(/^(surface_parameter_)?.*/i, (all, prefix?: string) =>
        prefix ? prefix.toLowerCase() + all.slice(prefix.length) : all.toLowerCase(),
      ),
      { value: plain.trim(), line },
    );
  }
  return properties;
}

function numbersIn(properties: Properties, key: string, count: number): number[] | undefined {
  const entry = properties.get(key);
  if (!entry) return undefined;
  const numbers = entry.value
    .split(/\s+/)
    .map((text) => (text === '' ? NaN : Number(text.replace(',', '.'))));
  if (numbers.length === count && numbers.every(Number.isFinite)) return numbers;
  throw new InputError(
    tr(
      'line {0}: {1} is {2}, which is not {3}',
      entry.line,
      key,
      excerpt(entry.value),
      count === 1 ? tr('a number') : tr('{0} numbers', count),
    ),
  );
}

/** In SURFER a name is a parameter, whole. A subscript keeps it from being split, or taken for `e` or the clock. */
const safeName = (name: string): string =>
  /^[a-df-su-wA-Z]$/.test(name) ? name : `${name[0]}_${name.slice(1).replaceAll('_', '') || '0'}`;

export const jsurfReader: Reader = {
  name: 'SURFER files',
  recognises: ({ text }) => /^[ \t]*(#jSurfer|surface_equation\b)/im.test(text.slice(0, 1_000_000)),
  read({ text, title }) {
    const properties = readProperties(text);
    const equation = properties.get('surface_equation');
    if (!equation) throw new InputError(tr('surface_equation is missing; the file may be cut off'));

    const parameters: Record<string, Parameter> = {};
    const source = equation.value.replace(/[\d.]+(?:e[+-]?\d+)?|([a-z]\w*)/gi, (token, name?: string) => {
      if (!name || /^[xyz]$/.test(name) || FUNCTIONS.test(name)) return token;
      const [value] = numbersIn(properties, `surface_parameter_${name}`, 1) ?? [1];
      parameters[safeName(name)] = withValue({ min: 0, max: 1 }, value);
      return safeName(name).replace(/_(\d+[a-z]\w*)/i, '_{$1}');
    });
    const hex = (key: string): string | undefined => {
      const parts = numbersIn(properties, key, 3);
      return parts && hexOf(parts);
    };
    const [color, innerColor] = [hex('front_material_color'), hex('back_material_color')];
    const [scale] = numbersIn(properties, 'scale_factor', 1) ?? [0];

    const meshing = { bounds: cubeBounds(rounded(10 ** scale, 8)), clip: 'sphere' as const, cells: CELLS };
    const details = {
      id: 's1',
      name: title,
      parameters,
      meshing,
      ...(color && { color }),
      ...(innerColor && { innerColor }),
    };
    const object = within(tr('line {0}: surface_equation', equation.line), () =>
      equationObject(source, details),
    );
    within('scale_factor', () => checkMeshing(object.meshing));
    return { scene: { ...EMPTY_SCENE, up: 'y', objects: [object] }, warnings: [] };
  },
};
