import { counted } from '../base/index.ts';
import type { CheckedSolids, Counts } from './check.ts';

export const eulerText = ({ vertices, edges, faces, innerLoops, shells, genus }: Counts): string =>
  `V − E + F − R = ${vertices} − ${edges} + ${faces} − ${innerLoops} = ${String(2 * (shells - genus)).replace('-', '−')}; ${shells === 1 ? '' : `${counted(shells, 'shell')}, `}genus ${genus}`;

export const verdictOf = ({ errors, warnings }: Pick<CheckedSolids, 'errors' | 'warnings'>): string =>
  (errors.length > 0 ? counted(errors.length, 'error') : 'Valid') +
  (warnings.length > 0 ? `, ${counted(warnings.length, 'warning')}` : '');

/** The report, as lines of text. */
export const logOf = (checked: Pick<CheckedSolids, 'errors' | 'warnings' | 'counts'>): string[] => [
  ...checked.errors.map(({ line, message }) => `line ${line}: error: ${message}`),
  ...checked.warnings.map(({ line, message }) => `line ${line}: warning: ${message}`),
  ...checked.counts.map((counts) => `${counts.name}: ${eulerText(counts)}`),
  verdictOf(checked),
];
