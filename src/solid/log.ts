import { counted, tr } from '../language/index.ts';
import type { CheckedSolids, Counts } from './check.ts';

export const eulerText = ({ vertices, edges, faces, innerLoops, shells, genus }: Counts): string =>
  tr(
    'V − E + F − R = {0} − {1} + {2} − {3} = {4}; {5}genus {6}',
    vertices,
    edges,
    faces,
    innerLoops,
    String(2 * (shells - genus)).replace('-', '−'),
    shells === 1 ? '' : `${counted(shells, 'shell')}, `,
    genus,
  );

export const verdictOf = ({ errors, warnings }: Pick<CheckedSolids, 'errors' | 'warnings'>): string =>
  (errors.length > 0 ? counted(errors.length, 'error') : tr('Valid')) +
  (warnings.length > 0 ? `, ${counted(warnings.length, 'warning')}` : '');

/** The report, as lines of text. */
export const logOf = (checked: Pick<CheckedSolids, 'errors' | 'warnings' | 'counts'>): string[] => [
  ...checked.errors.map(({ line, message }) => tr('line {0}: error: {1}', line, message)),
  ...checked.warnings.map(({ line, message }) => tr('line {0}: warning: {1}', line, message)),
  ...checked.counts.map((counts) => `${counts.name}: ${eulerText(counts)}`),
  verdictOf(checked),
];
