import { tr } from '../../language/index.ts';
import { Misreading } from '../misreading.ts';
import { splitOutsideBrackets } from './statements.ts';
import { closerOf, closes, isSign, opens, type Token } from './tokens.ts';

const PLOTTERS = /^(ContourPlot3D|RegionPlot3D|Plot3D|fimplicit3|implicit_plot3d)$/i;

/** The ends of a range along a variable, or with no variable along the next axis. */
export interface RangeTokens {
  readonly variable?: Token;
  readonly ends: readonly Token[][];
}

const items = (tokens: readonly Token[]): Token[][] =>
  splitOutsideBrackets(tokens, (n) => isSign(tokens[n], ','));

/** In MATLAB's `[-2 2 -pi pi]`, a space before a value or its sign starts the next. */
function spacedItems(tokens: readonly Token[]): Token[][] {
  const found: Token[][] = [[]];
  let depth = 0;
  tokens.forEach((token, n) => {
    const afterValue =
      n > 0 && token.start > tokens[n - 1].end && (tokens[n - 1].kind !== 'sign' || closes(tokens[n - 1]));
    const startsValue =
      token.kind !== 'sign' ||
      opens(token) ||
      (isSign(token, '-', '+') && tokens.at(n + 1)?.start === token.end);
    if (depth === 0 && afterValue && startsValue) found.push([]);
    depth += Number(opens(token)) - Number(closes(token));
    found[found.length - 1].push(token);
  });
  return found;
}

function rangesIn(argument: readonly Token[]): RangeTokens[] {
  if (!opens(argument[0]) || closerOf(argument, 0) !== argument.length - 1) return [];
  const listed = items(argument.slice(1, -1));
  if (listed.length === 3 && listed[0].length === 1 && listed[0][0].kind === 'word')
    return [{ variable: listed[0][0], ends: listed.slice(1) }];
  const ends = isSign(argument[0], '[') ? listed.flatMap(spacedItems) : listed;
  if (ends.length !== 2 && ends.length !== 6)
    throw new Misreading(argument[0], tr('a range takes 2 or 6 numbers, and this has {0}', ends.length));
  return ends.length === 2 ? [{ ends }] : [0, 2, 4].map((n) => ({ ends: ends.slice(n, n + 2) }));
}

/** The equation inside a call to a plotting function, and the ranges beside it. Of its other options, only the level counts. */
export function peelPlotter(
  statement: readonly Token[],
): { tokens: readonly Token[]; ranges: RangeTokens[] } | undefined {
  const at = statement
    .slice(0, 3)
    .findIndex((token, n) => PLOTTERS.test(token.text) && opens(statement[n + 1]));
  if (at < 0) return undefined;
  const [plotted, ...rest] = items(statement.slice(at + 2, closerOf(statement, at + 1)));
  if (plotted.length === 0)
    throw new Misreading(statement[at], tr('{0} holds no equation', statement[at].text));
  const made = (kind: Token['kind'], text: string): Token => ({ ...statement[at], kind, text });
  const level = rest.find(([name]) => /^(contour|Contours)$/.test((name as Token | undefined)?.text ?? ''));
  if (level?.[0].text === 'Contours' && !opens(level[3]))
    throw new Misreading(level[0], tr('give one level, as in {0}', 'Contours -> {1}'));
  const isGraph = /^Plot3D$/i.test(statement[at].text);
  const tokens = isGraph
    ? [made('word', 'z'), made('sign', '='), ...plotted]
    : level
      ? [...plotted, made('sign', '='), ...level.slice(isSign(level[1], '=') ? 2 : 3)]
      : plotted;
  const options = rest.findIndex((argument) => !opens(argument[0]));
  return { tokens, ranges: (options < 0 ? rest : rest.slice(0, options)).flatMap(rangesIn) };
}

/** The names in a list of distinct single words, or `undefined` if it is anything else. */
export function argumentNames(tokens: readonly Token[]): string[] | undefined {
  const listed = items(tokens);
  const names = listed
    .filter((item) => item.length === 1 && item[0].kind === 'word')
    .map(([{ text }]) => text.replace('\\', ''));
  return new Set(names).size === listed.length ? names : undefined;
}

/** `@(x, y, z) …` or `lambda x, y, z: …`. */
export function peelLambda(
  tokens: readonly Token[],
): { names: string[]; body: readonly Token[] } | undefined {
  const isHandle = isSign(tokens[0], '@') && isSign(tokens[1], '(');
  const end = isHandle
    ? closerOf(tokens, 1)
    : tokens.at(0)?.text === 'lambda'
      ? tokens.findIndex((token) => isSign(token, ':'))
      : -1;
  const names = end > 0 ? argumentNames(tokens.slice(isHandle ? 2 : 1, end)) : undefined;
  return names && { names, body: tokens.slice(end + 1) };
}
