import { EQUATION_EXAMPLES, EXAMPLES, SHAPE_EXAMPLES } from '../../scene/index.ts';
import { isAnimated } from '../derived.ts';
import type { Editor } from '../editor.ts';
import type { Action } from './action.ts';

const ALL = [...EXAMPLES, ...Object.values({ ...EQUATION_EXAMPLES, ...SHAPE_EXAMPLES }).flat()];

function openExample(editor: Editor, example: (typeof ALL)[number]): void {
  const scene = example.create();
  editor.documents.replace(example.title, scene);
  editor.set({ playing: isAnimated(scene.objects) });
}

export const EXAMPLE_ACTIONS: readonly Action[] = [
  ...ALL.map((example): Action => ({
    id: `example.${example.id}`,
    label: example.title,
    run: (editor) => openExample(editor, example),
  })),
  ...[1, -1].map((way): Action => ({
    id: way > 0 ? 'example.next' : 'example.previous',
    label: way > 0 ? 'Next example' : 'Previous example',
    run(editor) {
      const at = ALL.findIndex(({ title }) => title === editor.state.title);
      openExample(editor, ALL[at < 0 ? 0 : (at + way + ALL.length) % ALL.length]);
    },
  })),
];
