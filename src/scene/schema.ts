import * as v from 'valibot';
import { excerpt, InputError, LIMITS } from '../base/index.ts';
import { tr, type Phrase } from '../language/index.ts';

export const finite = v.pipe(v.number(), v.minValue(-LIMITS.magnitude), v.maxValue(LIMITS.magnitude));
export const between = (range: { min: number; max: number }): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(range.min), v.maxValue(range.max));
export const positive = v.pipe(
  v.number(),
  v.gtValue(0),
  v.minValue(1 / LIMITS.magnitude),
  v.maxValue(LIMITS.magnitude),
);

export const color = v.pipe(
  v.string(),
  v.regex(/^#[0-9a-f]{6}$/i, () => tr('a colour such as "#80a0c0"')),
);

/** People who edit a file by hand write "MM" and " Spline". */
const plainWord = v.pipe(v.string(), v.trim(), v.toLowerCase());

export const keyword = <const Word extends string>(words: readonly Word[]): v.GenericSchema<string, Word> =>
  v.pipe(plainWord, v.picklist(words));

/** Reads an object's `kind` as a keyword, before `variants` chooses by it. */
export const byKind = <Output>(
  variants: v.GenericSchema<unknown, Output>,
): v.GenericSchema<unknown, Output> =>
  v.pipe(
    v.looseObject({ kind: plainWord }),
    v.transform((object): unknown => object),
    variants,
  );

const KINDS: Readonly<Record<string, Phrase>> = {
  Array: 'a list',
  Object: 'an object',
  never: 'nothing more',
  string: 'string',
  number: 'number',
  boolean: 'boolean',
};

function describe(issue: v.BaseIssue<unknown>): string {
  const steps =
    issue.path?.map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)) ?? [];
  const place = steps.join('').replace(/^\./, '');
  if (issue.input === undefined && place) return tr('{0} is missing', place);
  const expected =
    issue.type === 'regex' || issue.type === 'check' ? issue.message : (issue.expected ?? issue.message);
  const wanted = Object.hasOwn(KINDS, expected) ? tr(KINDS[expected]) : expected;
  return tr('{0}expected {1}, but found {2}', place ? `${place}: ` : '', wanted, excerpt(issue.input));
}

/** Throws an `InputError` that gives the path of the first value that does not fit. */
export function parseWith<Schema extends v.GenericSchema>(
  schema: Schema,
  input: unknown,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, input, { abortEarly: true });
  if (!result.success) throw new InputError(describe(result.issues[0]));
  return result.output;
}

/** Adds the names that stand in `input` but that parsing left out. */
export function collectUnknownKeys(input: unknown, parsed: unknown, names: Set<string>): void {
  if (input === parsed || typeof input !== 'object' || typeof parsed !== 'object' || !input || !parsed)
    return;
  if (Array.isArray(input) && typeof input[0] === 'number') return;
  for (const [name, value] of Object.entries(input)) {
    if (Object.hasOwn(parsed, name))
      collectUnknownKeys(value, (parsed as Record<string, unknown>)[name], names);
    else names.add(name);
  }
}
