import type { App } from '../app.ts';
import { h } from '../dom.ts';
import { numberInput, positiveNumberIn, showForm } from './dialog.ts';

export function openTolerance({ editor }: App): void {
  const { tolerance, scene } = editor.state;
  const input = Object.assign(numberInput('Tolerance', tolerance ?? ''), {
    placeholder: '1/2000 of the diagonal',
  });
  const text = `How far an exported mesh may lie from the surface, in ${scene.units ?? "the scene's units"}. Smaller gives more triangles. Leave it empty for the default.`;
  showForm('Mesh tolerance', 'Set', [h('p', {}, text), input], () =>
    editor.set({ tolerance: input.value.trim() === '' ? null : positiveNumberIn(input) }),
  );
}
