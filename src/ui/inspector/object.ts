import { counted, formatCount, memoByIdentity, within } from '../../base/index.ts';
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
  spline: 'Surface',
  equation: 'Equation',
  shape: 'Shape',
  blobs: 'Blobs',
  mesh: 'Reference mesh',
  solid: 'Solid',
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
  return texts.size === 1 ? [...texts][0] : 'mixed';
}

export const objectSection: Section = {
  layout: (state) => [state.selection.objects],
  build(editor, addFolder) {
    const count = selectedObjects(editor.state).length;
    if (count === 0) return;
    const isGroup = selectedGroup(editor.state) !== null;
    const fields = addFolder(
      isGroup
        ? `Group of ${formatCount(count)}`
        : count > 1
          ? counted(count, 'object')
          : selectedSplines(editor.state).some(isCurve)
            ? 'Curve'
            : TITLES[selectedObjects(editor.state)[0].kind],
      true,
    );
    const first = (state: EditorState): SceneObject | undefined => selectedObjects(state).at(0);
    if (isGroup || count === 1) {
      fields.value(
        {
          label: 'Name',
          get: (state) => (isGroup ? (first(state)?.group ?? undefined) : first(state)?.name),
          params: { view: 'text' },
        },
        (name) => rename(editor, selectedObjects(editor.state), name, isGroup),
      );
    }
    if (selectedSolid(editor.state)) {
      binder(fields, selectedSolid)(
        'Tolerance',
        ({ tolerance }) => tolerance,
        ({ id }, tolerance) => [
          { op: 'set', id, values: { tolerance: within('Tolerance', () => parseWith(positive, tolerance)) } },
        ],
        NUMBER,
      );
      return;
    }
    fields.edit(
      { label: 'Colour', get: (state) => first(state)?.color, params: { view: 'color' } },
      (state) => (color) => selectedObjects(state).map(({ id }) => ({ op: 'set', id, values: { color } })),
    );
    if (selectedText(editor.state)) {
      binder(fields, selectedText)(
        'Exact view',
        ({ exact }) => exact,
        ({ id }, exact) => [{ op: 'set', id, values: { exact } }],
      );
      const reason = (state: EditorState): string => {
        const object = selectedText(state);
        return (object?.exact && whyNotExact(state, object)) || '';
      };
      fields.text('But a mesh', reason, (state) => reason(state) !== '');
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
      'Degree',
      describe((objects) =>
        inCommon(objects, (object) =>
          directionsOf(object)
            .map((d) => object.degree[d])
            .join(' × '),
        ),
      ),
    );
    fields.text(
      'Points',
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
          : `by ${counted(objects[0].trims.length, 'loop')}`;
    });
    fields.text('Trimmed', trimmed, (state) => trimmed(state) !== '');
    const closure = describe((objects) =>
      inCommon(objects, ({ capped, thickness }) =>
        thickness !== 0 ? `a wall of ${lengthText(editor.state, Math.abs(thickness))}` : capped ? 'caps' : '',
      ),
    );
    fields.text('Closed by', closure, (state) => closure(state) !== '');
  },
};
