import { capitalised, InputError, LIMITS } from '../../base/index.ts';
import {
  changeLook,
  dressable,
  perform,
  requireAction,
  setMaterial,
  type Editor,
  type EditorState,
} from '../../editor/index.ts';
import { tr } from '../../language/index.ts';
import {
  hasPattern,
  isPolyhedron,
  isSpline,
  MATERIAL_NAMES,
  MATERIALS,
  PATTERN_NAMES,
  REPEAT_RANGE,
  type Edit,
  type Material,
  type Pattern,
  type SceneObject,
} from '../../scene/index.ts';
import { binder, COLOR, NUMBER, type Bind } from './binder.ts';
import { choices, slider, type Fields } from './fields.ts';
import type { Section } from './section.ts';

const TEXTURES = choices({
  [tr('None')]: 'none',
  ...Object.fromEntries(PATTERN_NAMES.map((name) => [capitalised(tr(name)), name])),
  [tr('An image…')]: 'image',
});

const SIDES = [
  { side: 'texture', label: tr('Texture'), repeats: tr('Repeats'), action: 'material.image' },
  {
    side: 'innerTexture',
    label: tr('Inner texture'),
    repeats: tr('Inner repeats'),
    action: 'material.inner-image',
  },
] as const;

const first = (state: EditorState): SceneObject | undefined => dressable(state).at(0);

function textureFields(
  editor: Editor,
  fields: Fields,
  { side, label, repeats, action }: (typeof SIDES)[number],
): void {
  const pick = (): void => perform(editor, requireAction(action));
  const kindOf = (state: EditorState): string => {
    const texture = first(state)?.look[side];
    return texture ? (texture.pattern ?? 'image') : 'none';
  };
  fields.value({ label, get: kindOf, params: TEXTURES }, (kind) => {
    if (kind === 'image') pick();
    else
      editor.edit(
        tr('Change {0}', label),
        changeLook(editor.state, {
          [side]: kind === 'none' ? null : { pattern: kind as Pattern, repeat: 1 },
        }),
      );
  });
  fields.button(tr('Choose another image'), pick, (state) => kindOf(state) === 'image');
  binder(fields, first)(
    repeats,
    ({ look }) => look[side]?.repeat,
    ({ look }, repeat, state) => {
      if (!(repeat >= REPEAT_RANGE.min && repeat <= REPEAT_RANGE.max))
        throw new InputError(tr('{0} must be from {1} to {2}.', repeats, REPEAT_RANGE.min, REPEAT_RANGE.max));
      return changeLook(state, { [side]: { ...look[side], repeat } });
    },
    slider({ min: 0.25, max: 8 }, first(editor.state)?.look[side]?.repeat),
  );
}

function innerColorFields(bind: Bind<SceneObject>, hasOwn: boolean): void {
  const onAll = (state: EditorState, innerColor: (object: SceneObject) => string | null): Edit[] =>
    dressable(state).map((object) => ({
      op: 'set',
      id: object.id,
      values: { innerColor: innerColor(object) },
    }));
  bind(
    tr('Tinted back'),
    (object) => (isSpline(object) ? object.innerColor === null : undefined),
    (_, tinted, state) =>
      onAll(state, (object) => (isSpline(object) ? (tinted ? null : object.color) : object.innerColor)),
  );
  // Tweakpane takes a field's type from its first value, so this is left out and not hidden.
  if (hasOwn)
    bind(
      tr('Inner colour'),
      ({ innerColor }) => innerColor ?? undefined,
      (_, color, state) => onAll(state, () => color),
      COLOR,
    );
}

export const materialSection: Section = {
  layout: (state) => [state.selection.objects, first(state)?.innerColor === null],
  build(editor, addFolder) {
    if (!first(editor.state)) return;
    const fields = addFolder(tr('Material'), true);
    const bind = binder(fields, first);
    fields.value<Material>(
      {
        label: tr('Material'),
        get: (state) => first(state)?.look.material,
        params: choices(Object.fromEntries(MATERIAL_NAMES.map((name) => [MATERIALS[name].label, name]))),
      },
      (material) => setMaterial(editor, material),
    );
    textureFields(editor, fields, SIDES[0]);
    bind(
      tr('Pattern size'),
      ({ look }) => (hasPattern(look) ? look.patternSize : undefined),
      (_, patternSize, state) => {
        if (!(patternSize >= 1 / LIMITS.magnitude && patternSize <= LIMITS.magnitude))
          throw new InputError(tr('The pattern size must be above zero.'));
        return changeLook(state, { patternSize });
      },
      NUMBER,
    );
    bind(
      tr('Opacity'),
      (object) => (isSpline(object) ? undefined : object.opacity),
      (_, opacity, state) =>
        dressable(state)
          .filter((object) => !isSpline(object))
          .map(({ id }) => ({ op: 'set', id, values: { opacity: Math.min(1, Math.max(0, opacity)) } })),
      slider({ min: 0, max: 1 }),
    );
    if (dressable(editor.state).every(isPolyhedron)) return;
    const inner = addFolder(tr('Inner side'), false);
    innerColorFields(binder(inner, first), first(editor.state)?.innerColor !== null);
    textureFields(editor, inner, SIDES[1]);
  },
};
