/** Completion and colours for the shape language. */
import {
  acceptCompletion,
  autocompletion,
  snippetCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import {
  Decoration,
  keymap,
  MatchDecorator,
  ViewPlugin,
  type EditorView,
  type ViewUpdate,
} from '@codemirror/view';
import { FORMS, SHAPE_CONSTANTS, SHAPE_FUNCTIONS, signatureOf, type FormName } from '../../field/index.ts';

const NAMES = Object.keys(FORMS) as FormName[];

/** With values that work, so that something shows at once. Tab goes from one to the next. */
function formCompletion(label: FormName): Completion {
  const { arguments: all, summary } = FORMS[label];
  const blanks = all.map(({ example }, n) => `\${${n + 1}:${example}}`);
  return snippetCompletion(all.length > 0 ? `${label}(${blanks.join(', ')})\${0}` : label, {
    label,
    detail: signatureOf(label).slice(label.length),
    info: summary,
    boost: label.endsWith('Union') ? 0.5 : 0,
  });
}

const BUILT_IN: readonly Completion[] = [
  ...NAMES.map(formCompletion),
  ...[...SHAPE_FUNCTIONS.keys()].map((label) => snippetCompletion(`${label}(\${})`, { label, boost: -2 })),
  ...[...SHAPE_CONSTANTS.keys()].map((label) => ({ label, boost: -1 })),
];

function complete(context: CompletionContext): CompletionResult | null {
  const word = context.matchBefore(/[\p{L}\d_]*/u);
  if (
    !word ||
    /^\d/.test(word.text) ||
    (word.text === '' && !context.explicit) ||
    context.matchBefore(/(#|\/\/).*/)
  )
    return null;
  const before = context.state.sliceDoc(0, word.from).replace(/(#|\/\/).*/g, '');
  const own = [...before.matchAll(/([\p{L}_][\p{L}\d_]*)\s*=/gu)].map(([, label]) => ({ label, boost: 1 }));
  // After a name that is whole, Enter should end the line.
  if (!context.explicit && own.some(({ label }) => label === word.text)) return null;
  return { from: word.from, options: [...own, ...BUILT_IN] };
}

const matcher = new MatchDecorator({
  regexp: new RegExp(`((?:#|//).*)|(\\b(?:${NAMES.join('|')})(?=\\())|\\b\\d+\\.?\\d*`, 'g'),
  decoration: ([, comment, form]) =>
    Decoration.mark({ class: comment ? 'comment' : form ? 'form' : 'number' }),
});

const colours = ViewPlugin.define(
  (view: EditorView) => ({
    marks: matcher.createDeco(view),
    update(update: ViewUpdate) {
      this.marks = matcher.updateDeco(update, this.marks);
    },
  }),
  { decorations: ({ marks }) => marks },
);

export const shapeSupport = (): Extension => [
  autocompletion({ override: [complete], icons: false }),
  keymap.of([{ key: 'Tab', run: acceptCompletion }]),
  colours,
];
