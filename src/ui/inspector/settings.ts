import { InputError, LIMITS } from '../../base/index.ts';
import { changeTimeline, gridStep, RANGES, type Editor, type EditorState } from '../../editor/index.ts';
import { formatCount, tr } from '../../language/index.ts';
import { UNITS, type SceneSettings, type Units } from '../../scene/index.ts';
import { choices, plainNumber, slider, type Fields } from './fields.ts';
import type { Section } from './section.ts';

/** What the density starts at when it is first set by hand. */
const MANUAL_SEGMENTS = 8;

function sceneFolder(editor: Editor, fields: Fields): void {
  fields.value({ label: tr('Title'), get: ({ title }) => title, params: { view: 'text' } }, (title) =>
    editor.set({ title: title.trim() || editor.state.title }),
  );
  const settings = (values: Partial<SceneSettings>) => [{ op: 'settings', values }] as const;
  fields.edit<Units | 'none'>(
    {
      label: tr('Units'),
      get: ({ scene }) => scene.units ?? 'none',
      params: choices({
        [tr('none::units')]: 'none',
        ...Object.fromEntries(UNITS.map((unit) => [unit, unit])),
      }),
    },
    () => (units) => settings({ units: units === 'none' ? null : units }),
  );
  fields.edit(
    { label: tr('Up axis'), get: ({ scene }) => scene.up, params: choices({ Z: 'z', Y: 'y' }) },
    () => (up) => settings({ up }),
  );
  for (const [name, label] of [
    ['duration', tr('Duration, s')],
    ['speed', tr('Speed')],
  ] as const) {
    fields.edit(
      {
        label,
        get: ({ scene }) => scene.timeline[name],
        params: { keyScale: 0.5, pointerScale: 0.02, format: plainNumber },
      },
      (state) => (value) => changeTimeline(state, { [name]: value }),
    );
  }
}

function editingFolder(editor: Editor, fields: Fields): void {
  fields.preference('weld', tr('Weld points'));
  fields.preference('snap', tr('Snap to grid'));
  fields.preference('snapToPoints', tr('Snap to points'));
  fields.value({ label: tr('Auto grid'), get: ({ preferences }) => preferences.gridStep === null }, (auto) =>
    editor.prefer({ gridStep: auto ? null : gridStep(editor.state) }),
  );
  fields.value(
    {
      label: tr('Grid step'),
      get: gridStep,
      params: { keyScale: 0.1, pointerScale: 0.005, format: plainNumber },
    },
    (step) => {
      if (!(step >= 1 / LIMITS.magnitude && step <= LIMITS.magnitude))
        throw new InputError(tr('The grid step must be above zero.'));
      editor.prefer({ gridStep: step });
    },
  );
}

function cameraFolder(editor: Editor, fields: Fields): void {
  const turn = (values: Partial<EditorState['camera']>): void =>
    editor.set({ camera: { ...editor.state.camera, ...values } });
  fields.value(
    {
      label: tr('Projection'),
      get: ({ camera }) => camera.orthographic,
      params: choices({ [tr('Perspective')]: false, [tr('Orthographic')]: true }),
    },
    (orthographic) => turn({ orthographic }),
  );
  fields.preference('fieldOfView', tr('Field of view'), slider(RANGES.fieldOfView));
  const degrees = ({ camera: { roll } }: EditorState): number =>
    Math.round((Math.atan2(Math.sin(roll), Math.cos(roll)) * 180) / Math.PI);
  fields.value({ label: tr('Roll'), get: degrees, params: slider({ min: -180, max: 180 }) }, (value) =>
    turn({ roll: (value * Math.PI) / 180 }),
  );
  fields.preference('sensitivity', tr('Sensitivity'), slider(RANGES.sensitivity));
}

function evaluationFolder(editor: Editor, fields: Fields): void {
  fields.preference(
    'path',
    tr('Path'),
    choices({
      [tr('Automatic')]: 'auto',
      [tr('Uniforms per patch')]: 'uniforms',
      [tr('Float texture')]: 'texture',
    }),
  );
  fields.value(
    { label: tr('Auto density'), get: ({ preferences }) => preferences.segments === null },
    (auto) => editor.prefer({ segments: auto ? null : MANUAL_SEGMENTS }),
  );
  fields.preference('segments', tr('Cells per side'), {
    ...slider(RANGES.segments),
    step: 1,
    keyScale: 1,
  });
  const budgets = [
    ...new Set([100_000, 300_000, 1_000_000, 3_000_000, 10_000_000, editor.state.preferences.vertexBudget]),
  ];
  fields.preference(
    'vertexBudget',
    tr('Vertex budget'),
    choices(Object.fromEntries(budgets.map((count) => [formatCount(count), count]))),
  );
}

export const settingsSection: Section = {
  layout: () => [],
  build(editor, addFolder) {
    sceneFolder(editor, addFolder(tr('Scene'), true));
    editingFolder(editor, addFolder(tr('Editing'), false));
    cameraFolder(editor, addFolder(tr('Camera'), false));
    evaluationFolder(editor, addFolder(tr('Evaluation'), false));
  },
};
