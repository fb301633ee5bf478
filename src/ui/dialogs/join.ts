import { InputError } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import type { App } from '../app.ts';
import { h } from '../dom.ts';
import { showForm } from './dialog.ts';

export function openJoin({ editor }: App): void {
  const input = h('input', {
    inputmode: 'numeric',
    autocomplete: 'one-time-code',
    'aria-label': tr('Pairing code'),
    placeholder: '123 456',
  });
  const text = tr(
    'Type the code that the other device shows under Link. Its scene opens here, and your own work is kept.',
  );
  showForm(tr('Join with a code'), tr('Join'), [h('p', {}, text), input], () => {
    const code = input.value.normalize('NFKC').replace(/[\s.-]/g, '');
    if (!/^\d{6}$/.test(code)) throw new InputError(tr('a pairing code has six digits'));
    return editor.link.join(code);
  });
}
