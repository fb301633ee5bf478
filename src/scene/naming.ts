import type { Scene, SceneObject } from './scene.ts';

/** `name`, or the first of "name 2", "name 3", … that is not taken. */
export function freeName(name: string, taken: ReadonlySet<string | null>): string {
  if (!taken.has(name)) return name;
  const stem = name.replace(/ \d+$/, '');
  let number = 2;
  while (taken.has(`${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}

/** The names at the top of the object list: groups, and objects outside them. */
export const listedNames = (scene: Scene): Set<string> =>
  new Set(scene.objects.map(({ group, name }) => group ?? name));

/** Copies of `objects` whose ids and listed names are new to the scene. With `joins`, they stay in the groups that they name. */
export function asNewcomers(scene: Scene, objects: readonly SceneObject[], joins = false): SceneObject[] {
  const ids = new Set(scene.objects.map(({ id }) => id));
  const names = listedNames(scene);
  const groups = new Map<string, string>();
  const claim = (name: string): string => {
    const free = freeName(name, names);
    names.add(free);
    return free;
  };
  let serial = scene.objects.length;
  return objects.map((object) => {
    do serial++;
    while (ids.has(`s${serial}`));
    const id = `s${serial}`;
    if (object.group === null) return { ...object, id, name: claim(object.name) };
    const group = groups.get(object.group) ?? (joins ? object.group : claim(object.group));
    groups.set(object.group, group);
    return { ...object, id, group };
  });
}
