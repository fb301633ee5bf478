import { diagonalOf, memoFilter } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import {
  hasPattern,
  isSpline,
  isSurface,
  materialMoves,
  MOST_LIGHTS,
  NEW_LIGHT,
  patternSizeFor,
  type Edit,
  type Light,
  type Look,
  type Material,
  type SceneObject,
  type Studio,
} from '../../scene/index.ts';
import { boundsOf, selectedObjects } from '../derived.ts';
import type { Editor } from '../editor.ts';
import type { EditorState } from '../state.ts';

export const changeStudio = ({ scene }: EditorState, values: Partial<Studio>): Edit[] => [
  { op: 'settings', values: { studio: { ...scene.studio, ...values } } },
];

/** The number of the light that the inspector shows, or −1 where there is none. */
export const activeLight = ({ light, scene }: EditorState): number =>
  Math.min(light, scene.studio.lights.length - 1);

export function changeLight(state: EditorState, n: number, values: Partial<Light>): Edit[] {
  const { lights } = state.scene.studio;
  return n < 0 ? [] : changeStudio(state, { lights: lights.with(n, { ...lights[n], ...values }) });
}

/** Each stands further round. */
export function addLight(editor: Editor): void {
  const { lights } = editor.state.scene.studio;
  if (lights.length >= MOST_LIGHTS) return;
  const azimuth = ((NEW_LIGHT.azimuth + 137 * Math.max(0, lights.length - 2) + 180) % 360) - 180;
  editor.edit(
    tr('Add a light'),
    changeStudio(editor.state, { lights: [...lights, { ...NEW_LIGHT, azimuth }] }),
  );
  editor.set({ light: lights.length, showsLights: true });
}

export function deleteLight(editor: Editor): void {
  const { state } = editor;
  editor.edit(
    tr('Delete the light'),
    changeStudio(state, { lights: state.scene.studio.lights.toSpliced(activeLight(state), 1) }),
  );
}

const withoutCurves = memoFilter((object: SceneObject) => !isSpline(object) || isSurface(object));

/** The selected objects, but for curves. */
export const dressable = (state: EditorState): readonly SceneObject[] =>
  withoutCurves(selectedObjects(state));

/** An object that gets its first pattern has that fitted to its size. */
export function changeLook(state: EditorState, values: Partial<Look>): Edit[] {
  const objects = dressable(state);
  const patternSize = patternSizeFor(diagonalOf(boundsOf(objects)));
  return objects.map(({ id, look }) => ({
    op: 'set',
    id,
    values: {
      look: {
        ...look,
        ...(!hasPattern(look) && hasPattern({ ...look, ...values }) && { patternSize }),
        ...values,
      },
    },
  }));
}

/** One that moves starts to play, so that it is seen to. */
export function setMaterial(editor: Editor, material: Material): void {
  editor.edit(tr('Change Material'), changeLook(editor.state, { material }));
  if (dressable(editor.state).some(({ look }) => materialMoves(look))) editor.set({ playing: true });
}
