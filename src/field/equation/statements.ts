import { LIMITS } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { Misreading } from '../misreading.ts';
import { closerOf, closes, CLOSERS, isSign, opens, type Token } from './tokens.ts';

const INFIX = ['+', '-', '*', '/', '^', '%', '=', '<', '>', '<=', '>=', '&&', 'or'];

/** Throws at a bracket that has no partner. */
function checkBrackets(tokens: readonly Token[]): void {
  const open: Token[] = [];
  for (const token of tokens) {
    if (opens(token) && open.push(token) > LIMITS.nesting) {
      throw new Misreading(token, tr('brackets are nested past the limit of {0} levels', LIMITS.nesting));
    }
    if (!closes(token)) continue;
    const opener = open.pop();
    if (!opener) throw new Misreading(token, tr('this {0} closes nothing', token.text.replace(')|', '|')));
    if (CLOSERS.get(opener.text) !== token.text)
      throw new Misreading(opener, tr('this bracket is closed by {0}, which does not match it', token.text));
  }
  if (open.length > 0) throw new Misreading(open[open.length - 1], tr('this bracket is never closed'));
}

/** Cuts at the tokens outside all brackets for which `cuts` holds, and drops them. */
export function splitOutsideBrackets(
  tokens: readonly Token[],
  cuts: (n: number, part: readonly Token[]) => boolean,
): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  tokens.forEach((token, n) => {
    depth += Number(opens(token)) - Number(closes(token));
    if (depth === 0 && cuts(n, parts[parts.length - 1])) parts.push([]);
    else parts[parts.length - 1].push(token);
  });
  return parts;
}

/** As in `0,5`. Within a list of arguments it is a separator all the same. */
export function isDecimalComma(tokens: readonly Token[], n: number): boolean {
  const [before, comma, after] = [tokens[n - 1], tokens[n], tokens[n + 1]] as (Token | undefined)[];
  const isWhole = (token?: Token): boolean => token?.kind === 'number' && /^\d+(e|$)/i.test(token.text);
  return (
    isSign(comma, ',') &&
    isWhole(before) &&
    isWhole(after) &&
    before?.end === comma?.start &&
    comma?.end === after?.start
  );
}

/** A line goes on inside brackets, after an operator, and before one that cannot start a statement. */
export function splitStatements(all: readonly Token[]): Token[][] {
  checkBrackets(all);
  // Wikipedia wraps a whole formula in braces.
  const lines = all.filter((token) => !isSign(token, '\n'));
  const wrapped = isSign(lines[0], '{') && closerOf(lines, 0) === lines.length - 1;
  const tokens = all
    .filter((token) => !wrapped || (token !== lines[0] && token !== lines.at(-1)))
    .filter((token, n, kept) => !isSign(token, '\n') || !isSign(kept[n - 1], '\n'));
  // The commas of `lambda x, y, z:` separate nothing.
  const inLambda = (n: number): boolean => {
    let at = n;
    while (at > n - 8 && isSign(tokens[at], ',')) at -= 2;
    return tokens[at]?.text === 'lambda';
  };
  const ends = (n: number): boolean => {
    const [before, token, after] = [tokens[n - 1], tokens[n], tokens.at(n + 1)];
    if (isSign(token, '\n'))
      return (
        !isSign(before, ...INFIX, ':') &&
        ((isSign(after, '-') && after?.end === tokens.at(n + 2)?.start) || !isSign(after, ...INFIX))
      );
    if (isSign(token, ',')) return !isDecimalComma(tokens, n) && !inLambda(n);
    if (token.kind === 'word') return /^(where|with)$/.test(token.text) && !opens(after);
    return isSign(token, ';') || (isSign(token, '.') && (!after || isSign(after, '\n')));
  };
  return splitOutsideBrackets(tokens, ends)
    .map((statement) =>
      statement.filter((token, n) => !isSign(token, '\n') && !(n === 0 && isSign(token, 'return'))),
    )
    .filter((statement) => statement.length > 0);
}
