import { parse, printParseErrorCode, visit, type ParseErrorCode } from 'jsonc-parser';
import { excerpt, InputError } from '../base/index.ts';
import { tr, type Phrase } from '../language/index.ts';
import { checkDeclaredSizes } from './declared-sizes.ts';

/** The tolerant parser recurses, and no format of ours nests a tenth as deep. */
const DEEPEST = 200;

const FAULTS: Readonly<Partial<Record<string, Phrase>>> = {
  InvalidNumberFormat: 'invalid number format',
  UnexpectedEndOfNumber: 'invalid number format',
  PropertyNameExpected: 'property name expected',
  ValueExpected: 'value expected',
  ColonExpected: 'colon expected',
  CommaExpected: 'comma expected',
  CloseBraceExpected: 'close brace expected',
  CloseBracketExpected: 'close bracket expected',
  EndOfFileExpected: 'end of file expected',
  UnexpectedEndOfString: 'unexpected end of string',
  InvalidEscapeCharacter: 'invalid escape character',
  InvalidUnicode: 'invalid escape character',
};

export function looksLikeJson(text: string): boolean {
  return /^(?:\s|\/\/[^\r\n]*[\r\n]|\/\*(?:[^*]|\*(?!\/))*\*\/)*[[{]/.test(
    text.slice(0, 4096).trimStart() || text.trimStart(),
  );
}

function reasonFor(code: ParseErrorCode, token: string, cutOff: boolean): string {
  if (cutOff) return tr('the JSON ends too early; the file seems to be cut off');
  if (/^-?(NaN|Infinity)/i.test(token))
    return tr('{0} is not a finite number', excerpt(token.split(/[\s,\]}]/)[0]));
  const words = tr(FAULTS[printParseErrorCode(code)] ?? 'invalid symbol');
  return tr('not valid JSON ({0}) at {1}', words, excerpt(token.split(/[\r\n]/)[0]));
}

/** Also takes the comments and trailing commas that people leave in JSON. An error gives line and column. */
export function parseJson(text: string): unknown {
  checkDeclaredSizes(text);
  try {
    return JSON.parse(text);
  } catch {
    // The built-in parser is much faster, but does not always say where it stopped.
  }
  const options = { allowTrailingComma: true };
  const fail = (line: number, column: number, reason: string): never => {
    throw new InputError(tr('line {0}, column {1}: {2}', line + 1, column + 1, reason));
  };
  let depth = 0;
  const enter = (_offset: number, _length: number, line: number, column: number): void => {
    if (++depth > DEEPEST) fail(line, column, tr('the JSON is nested past the limit of {0} levels', DEEPEST));
  };
  const leave = (): number => depth--;
  visit(
    text,
    {
      onArrayBegin: enter,
      onObjectBegin: enter,
      onArrayEnd: leave,
      onObjectEnd: leave,
      onError: (code, offset, length, line, column) => {
        const cutOff =
          depth > 0 && text.slice(offset + length).trim() === '' && !/[\]}]/.test(text.charAt(offset));
        fail(line, column, reasonFor(code, text.slice(offset, offset + 60), cutOff));
      },
    },
    options,
  );
  return parse(text, [], options);
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** JSON for people and for diffs: indented, but with each list of numbers on one line. */
export function formatJson(value: unknown, indent = ''): string {
  const inner = `${indent}  `;
  if (Array.isArray(value) && typeof value[0] === 'object') {
    return `[\n${inner}${value.map((item) => formatJson(item, inner)).join(`,\n${inner}`)}\n${indent}]`;
  }
  if (!isRecord(value)) return JSON.stringify(value);
  const fields = Object.entries(value).map(
    ([name, item]) => `${JSON.stringify(name)}: ${formatJson(item, inner)}`,
  );
  return `{\n${inner}${fields.join(`,\n${inner}`)}\n${indent}}`;
}
