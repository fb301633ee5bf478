import { InputError, LIMITS } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { h } from '../dom.ts';
import { typedNumber } from '../typing.ts';

export const numberInput = (label: string, value: number | ''): HTMLInputElement =>
  h('input', { value: String(value), inputmode: 'decimal', 'aria-label': label, autocomplete: 'off' });

export function positiveNumberIn({ value, ariaLabel }: HTMLInputElement): number {
  const label = ariaLabel ?? tr('The value');
  const number = typedNumber(label, value);
  if (number > 0 && number <= LIMITS.magnitude) return number;
  throw new InputError(
    tr('{0} must be {1}', label, number > 0 ? tr('at most {0}', LIMITS.magnitude) : tr('above zero')),
  );
}
