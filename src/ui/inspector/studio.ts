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
import { tr } from '../../language/index.ts';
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
        label: tr('Light'),
        get: activeLight,
        params: choices(Object.fromEntries(lights.map((_, n) => [tr('Light {0}', n + 1), n]))),
      },
      (light) => editor.set({ light }),
    );
    plain(tr('On'), 'on');
    plain(tr('Its colour'), 'color', COLOR);
    plain(tr('Brightness'), 'strength', slider(STUDIO_RANGES.strength));
    plain(tr('Around'), 'azimuth', slider(STUDIO_RANGES.azimuth));
    plain(tr('Height::angle'), 'elevation', slider(STUDIO_RANGES.elevation));
    plain(tr('Its shadow'), 'shadow');
    bind(
      tr('With camera'),
      ({ followsCamera }) => followsCamera,
      (_, follows, state) => setFollowing(state, activeLight(state), follows),
    );
    fields.value({ label: tr('Drag in view'), get: ({ showsLights }) => showsLights }, (showsLights) =>
      editor.set({ showsLights }),
    );
    fields.button(tr('Delete this light'), () => run('studio.delete-light'));
  }
  fields.button(tr('Add a light'), () => run('studio.add-light'));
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
  plain(tr('Ambient light'), 'ambient', slider(STUDIO_RANGES.ambient));
  plain(tr('Background'), 'background', COLOR);
  plain(tr('Shadows'), 'shadows');
  plain(tr('Floor'), 'floor');
  plain(tr('Floor colour'), 'floorColor', COLOR);
  bind(
    tr('Auto height'),
    ({ floorHeight }) => floorHeight === null,
    (_, auto, state) => changeStudio(state, { floorHeight: auto ? null : rounded(floorHeightOf(state), 3) }),
  );
  bind(
    tr('Floor height'),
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
      lightFolder(editor, addFolder(shown ? tr('Lights in view') : tr('Lights'), shown));
  },
});

export const roomSection: Section = {
  layout: () => [],
  build: (_, addFolder) => roomFolder(addFolder(tr('Background and floor'), false)),
};
