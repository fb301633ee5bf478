import { counted, InputError } from '../base/index.ts';
import { poseScene, type Scene, type SceneObject } from '../scene/index.ts';

/** What a format without animation or hiding gets: the visible objects, as they stand at `time`. */
export function stillOf(scene: Scene, time = 0): { objects: readonly SceneObject[]; warnings: string[] } {
  const visible = scene.objects.filter(({ hidden }) => !hidden);
  const hidden = scene.objects.length - visible.length;
  if (visible.length === 0) {
    throw new InputError(
      `there is nothing to export: ${hidden > 0 ? 'every object is hidden' : 'the scene is empty'}`,
    );
  }
  return {
    objects: poseScene({ ...scene, objects: visible }, time).objects,
    warnings: hidden > 0 ? [`Left out ${counted(hidden, 'hidden object')}.`] : [],
  };
}
