import { memoByIdentity, within } from '../../base/index.ts';
import {
  lengthText,
  rename,
  selectedObjects,
  selectedSolid,
  selectedSplines,
  selectedText,
  whyNotExact,
  type EditorState,
} from '../../editor/index.ts';
import { counted, formatCount, tr } from '../../language/index.ts';
import {
  isSpline,
  parseWith,
  positive,
  withGroupMates,
  type SceneObject,
  type SplineObject,
} from '../../scene/index.ts';
import { directionsOf, isCurve, isTrimmed } from '../../spline/index.ts';
import { binder, NUMBER } from './binder.ts';
import type { Section } from './section.ts';

const TITLES = {
  spline: tr('Surface'),
  equation: tr('Equation'),
  shape: tr('Shape'),
  blobs: tr('Blobs'),
  mesh: tr('Reference mesh'),
  solid: tr('Solid'),
};

/** The name of the group, if exactly one whole group is selected. */
function selectedGroup(state: EditorState): string | null {
  const objects = selectedObjects(state);
  const group = objects.at(0)?.group ?? null;
  const whole =
    group !== null &&
    objects.every((object) => object.group === group) &&
    withGroupMates(state.scene, objects).length === objects.length;
  return whole ? group : null;
}

function inCommon(objects: readonly SplineObject[], describe: (object: SplineObject) => string): string {
  const texts = new Set(objects.map(describe));
  return texts.size === 1 ? [...texts][0] : tr('mixed');
}

export const objectSection: Section = {
  layout: (state) => [state.selection.objects],
  build(editor, addFolder) {
    const count = selectedObjects(editor.state).length;
    if (count === 0) return;
    const isGroup = selectedGroup(editor.state) !== null;
    const fields = addFolder(
      isGroup
        ? tr('Group of {0}', formatCount(count))
        : count > 1
          ? counted(count, 'object')
          : selectedSplines(editor.state).some(isCurve)
            ? tr('Curve')
            : TITLES[selectedObjects(editor.state)[0].kind],
      true,
    );
    const first = (state: EditorState): SceneObject | undefined => selectedObjects(state).at(0);
    if (isGroup || count === 1) {
      fields.value(
        {
          label: tr('Name'),
          get: (state) => (isGroup ? (first(state)?.group ?? undefined) : first(state)?.name),
          params: { view: 'text' },
        },
        (name) => rename(editor, selectedObjects(editor.state), name, isGroup),
      );
    }
    if (selectedSolid(editor.state)) {
      binder(fields, selectedSolid)(
        tr('Tolerance'),
        ({ tolerance }) => tolerance,
        ({ id }, tolerance) => [
          {
            op: 'set',
            id,
            values: { tolerance: within(tr('Tolerance'), () => parseWith(positive, tolerance)) },
          },
        ],
        NUMBER,
      );
      return;
    }
    fields.edit(
      { label: tr('Colour'), get: (state) => first(state)?.color, params: { view: 'color' } },
      (state) => (color) => selectedObjects(state).map(({ id }) => ({ op: 'set', id, values: { color } })),
    );
    if (selectedText(editor.state)) {
      binder(fields, selectedText)(
        tr('Exact view'),
        ({ exact }) => exact,
        ({ id }, exact) => [{ op: 'set', id, values: { exact } }],
      );
      const reason = (state: EditorState): string => {
        const object = selectedText(state);
        return (object?.exact && whyNotExact(state, object)) || '';
      };
      fields.text(tr('But a mesh'), reason, (state) => reason(state) !== '');
    }
    if (!selectedObjects(editor.state).some(isSpline)) return;
    // These follow the history, so that a drag does not describe every object on every frame.
    const describe = (
      text: (objects: readonly SplineObject[]) => string,
    ): ((state: EditorState) => string) => {
      const byHistory = memoByIdentity<object, string>(() =>
        text(selectedObjects(editor.state).filter(isSpline)),
      );
      return ({ history, preview, scene }) => byHistory(preview ? scene : history);
    };
    fields.text(
      tr('Degree'),
      describe((objects) =>
        inCommon(objects, (object) =>
          directionsOf(object)
            .map((d) => object.degree[d])
            .join(' × '),
        ),
      ),
    );
    fields.text(
      tr('Points'),
      describe((objects) =>
        inCommon(objects, (object) =>
          directionsOf(object)
            .map((d) => object.size[d])
            .join(' × '),
        ),
      ),
    );
    const trimmed = describe((objects) => {
      const count = objects.filter(isTrimmed).length;
      return count === 0
        ? ''
        : objects.length > 1
          ? counted(count, 'face')
          : tr('by {0}', counted(objects[0].trims.length, 'loop'));
    });
    fields.text(tr('Trimmed'), trimmed, (state) => trimmed(state) !== '');
    const closure = describe((objects) =>
      inCommon(objects, ({ capped, thickness }) =>
        thickness !== 0
          ? tr('a wall of {0}', lengthText(editor.state, Math.abs(thickness)))
          : capped
            ? tr('caps')
            : '',
      ),
    );
    fields.text(tr('Closed by'), closure, (state) => closure(state) !== '');
  },
};
