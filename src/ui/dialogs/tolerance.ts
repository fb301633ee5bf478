import { tr } from '../../language/index.ts';
import type { App } from '../app.ts';
import { h } from '../dom.ts';
import { showForm } from './dialog.ts';
import { numberInput, positiveNumberIn } from './number-input.ts';

export function openTolerance({ editor }: App): void {
  const { tolerance, scene } = editor.state;
  const input = Object.assign(numberInput(tr('Tolerance'), tolerance ?? ''), {
    placeholder: tr('1/2000 of the diagonal'),
  });
  const text = tr(
    'How far an exported mesh may lie from the surface, in {0}. Smaller gives more triangles. Leave it empty for the default.',
    scene.units ?? tr("the scene's units"),
  );
  showForm(tr('Mesh tolerance'), tr('Set'), [h('p', {}, text), input], () =>
    editor.set({ tolerance: input.value.trim() === '' ? null : positiveNumberIn(input) }),
  );
}
