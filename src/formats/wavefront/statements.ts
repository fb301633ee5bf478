import { numberedLines, numberIn } from '../number-rows.ts';

export interface Statement {
  readonly line: number;
  /** In lower case. A comment has `#`. */
  readonly keyword: string;
  /** All after the keyword. */
  readonly rest: string;
  readonly fields: readonly string[];
}

/** A backslash at the end of a line joins the next one to it. */
export function* statementsOf(text: string): Generator<Statement> {
  let [held, first] = ['', 0];
  for (const { line, content } of numberedLines(`${text}\n\n`)) {
    const own = content.trim();
    if (held === '') first = line;
    if (held === '' && own.startsWith('#'))
      yield { line, keyword: '#', rest: own.slice(1).trim(), fields: [] };
    else if (own.endsWith('\\')) held += `${own.slice(0, -1)} `;
    else if (own !== '') {
      const whole = (held + own).replace(/\s#.*/, '');
      const [keyword, ...fields] = whole.split(/\s+/);
      held = '';
      yield { line: first, keyword: keyword.toLowerCase(), rest: whole.slice(keyword.length).trim(), fields };
    }
  }
}

/** With decimal commas too. */
export const numbersOf = ({ fields, line }: Statement, count = fields.length): number[] =>
  fields.slice(0, count).map((field) => {
    const value = Number(field);
    return Number.isFinite(value) ? value : numberIn(field.replace(',', '.'), line);
  });
