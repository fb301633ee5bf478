import { tr } from '../../language/index.ts';
import { EQUATION_EXAMPLES, EXAMPLES, SHAPE_EXAMPLES } from '../../scene/index.ts';
import { isAnimated } from '../derived.ts';
import type { Editor } from '../editor.ts';
import { mayAutoplay } from '../motion-preference.ts';
import type { Action } from './action.ts';

export const ALL_EXAMPLES = Object.entries({
  [tr('Surfaces')]: EXAMPLES,
  ...EQUATION_EXAMPLES,
  ...SHAPE_EXAMPLES,
}).flatMap(([group, examples]) => examples.map((example) => ({ ...example, group })));

function openExample(editor: Editor, example: (typeof ALL_EXAMPLES)[number]): void {
  const scene = example.create();
  editor.documents.replace(example.title, scene);
  editor.set({ playing: isAnimated(scene.objects) && mayAutoplay() });
}

export const EXAMPLE_ACTIONS: readonly Action[] = [
  ...ALL_EXAMPLES.map((example): Action => ({
    id: `example.${example.id}`,
    label: example.title,
    run: (editor) => openExample(editor, example),
  })),
  ...[1, -1].map((way): Action => ({
    id: way > 0 ? 'example.next' : 'example.previous',
    label: way > 0 ? tr('Next example') : tr('Previous example'),
    run(editor) {
      const at = ALL_EXAMPLES.findIndex(({ title }) => title === editor.state.title);
      openExample(editor, ALL_EXAMPLES[at < 0 ? 0 : (at + way + ALL_EXAMPLES.length) % ALL_EXAMPLES.length]);
    },
  })),
];
