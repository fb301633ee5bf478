import { rounded } from '../../base/index.ts';
import {
  activeLight,
  changeLight,
  changeStudio,
  floorHeightOf,
  perform,
  requireAction,
  setFollowing,
  type Editor,
} from '../../editor/index.ts';
import { finite, parseWith, STUDIO_RANGES, type Light, type Studio } from '../../scene/index.ts';
import { binder, COLOR, NUMBER } from './binder.ts';
import { choices, slider, type Fields } from './fields.ts';
import type { Section } from './section.ts';

type Params = Parameters<ReturnType<typeof binder>>[3];

function lightFolder(editor: Editor, fields: Fields): void {
  const { lights } = editor.state.scene.studio;
  const run = (id: string): void => perform(editor, requireAction(id));
  if (lights.length > 0) {
    const bind = binder(fields, (state) => state.scene.studio.lights.at(activeLight(state)), false);
    const plain = (label: string, name: keyof Light, params?: Params): void =>
      bind(
        label,
        (light) => light[name],
        (_, value, state) => changeLight(state, activeLight(state), { [name]: value }),
        params,
      );
    fields.value(
      {
        label: 'Light',
        get: activeLight,
        params: choices(Object.fromEntries(lights.map((_, n) => [`Light ${n + 1}`, n]))),
      },
      (light) => editor.set({ light }),
    );
    plain('On', 'on');
    plain('Its colour', 'color', COLOR);
    plain('Brightness', 'strength', slider(STUDIO_RANGES.strength));
    plain('Around', 'azimuth', slider(STUDIO_RANGES.azimuth));
    plain('Height', 'elevation', slider(STUDIO_RANGES.elevation));
    plain('Its shadow', 'shadow');
    bind(
      'With camera',
      ({ followsCamera }) => followsCamera,
      (_, follows, state) => setFollowing(state, activeLight(state), follows),
    );
    fields.value({ label: 'Drag in view', get: ({ showsLights }) => showsLights }, (showsLights) =>
      editor.set({ showsLights }),
    );
    fields.button('Delete this light', () => run('studio.delete-light'));
  }
  fields.button('Add a light', () => run('studio.add-light'));
}

function roomFolder(fields: Fields): void {
  const bind = binder(fields, ({ scene }) => scene.studio, false);
  const plain = (
    label: string,
    name: Exclude<keyof Studio, 'lights' | 'floorHeight'>,
    params?: Params,
  ): void =>
    bind(
      label,
      (studio) => studio[name],
      (_, value, state) => changeStudio(state, { [name]: value }),
      params,
    );
  plain('Ambient light', 'ambient', slider(STUDIO_RANGES.ambient));
  plain('Background', 'background', COLOR);
  plain('Shadows', 'shadows');
  plain('Floor', 'floor');
  plain('Floor colour', 'floorColor', COLOR);
  bind(
    'Auto height',
    ({ floorHeight }) => floorHeight === null,
    (_, auto, state) => changeStudio(state, { floorHeight: auto ? null : rounded(floorHeightOf(state), 3) }),
  );
  bind(
    'Floor height',
    ({ floorHeight }) => floorHeight ?? undefined,
    (_, height, state) => changeStudio(state, { floorHeight: parseWith(finite, height) }),
    NUMBER,
  );
}

/** While the lights show in the viewport, their folder comes first, and open. */
export const lightSection = (shown: boolean): Section => ({
  layout: ({ scene, showsLights }) => [scene.studio.lights.length, showsLights],
  build(editor, addFolder) {
    if (editor.state.showsLights === shown)
      lightFolder(editor, addFolder(shown ? 'Lights in view' : 'Lights', shown));
  },
});

export const roomSection: Section = {
  layout: () => [],
  build: (_, addFolder) => roomFolder(addFolder('Background and floor', false)),
};
