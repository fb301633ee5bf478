import { excerpt, InputError, partsOfHex } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { METRES_PER_UNIT, type Scene } from '../../scene/index.ts';
import { isTrimmed } from '../../spline/index.ts';
import { partsOf } from '../cad-text.ts';
import type { Export, WriteOptions } from '../format.ts';
import { splinesOf } from '../still.ts';
import { RHINO_UNITS, withRhino } from './library.ts';
import { surfaceToRhino } from './nurbs.ts';
import { trimmedBrep } from './trimmed-brep.ts';

/** Rhino opens no file of a later version than its own. */
const VERSION = 6;

export function writeRhino(scene: Scene, { time }: WriteOptions): Promise<Export> {
  const { objects, warnings } = splinesOf(scene, time, { trims: true });
  return withRhino((rhino) => {
    const file = new rhino.File3dm();
    const unit = Object.keys(RHINO_UNITS).find(
      (name) => scene.units && RHINO_UNITS[name] === METRES_PER_UNIT[scene.units],
    );
    file.applicationName = 'Loftline';
    file.settings().modelUnitSystem = rhino.UnitSystem[unit ?? 'None'];
    file.layers().add(Object.assign(new rhino.Layer(), { name: 'Default' }));
    let groups = 0;
    for (const { name, members } of partsOf(objects)) {
      const group = members[0].group === null ? undefined : groups++;
      if (group !== undefined) file.groups().add(Object.assign(new rhino.Group(), { name }));
      for (const object of members) {
        const [r, g, b] = partsOfHex(object.color).map((part) => Math.round(255 * part));
        const look = {
          name: object.name,
          objectColor: { r, g, b, a: 255 },
          colorSource: rhino.ObjectColorSource.ColorFromObject,
        };
        const attributes = Object.assign(new rhino.ObjectAttributes(), look);
        if (group !== undefined) attributes.addToGroup(group);
        const geometry = isTrimmed(object) ? trimmedBrep(rhino, object) : surfaceToRhino(rhino, object);
        if (!geometry) throw new InputError(tr('rhino3dm refused the trims of {0}', excerpt(object.name)));
        file.objects().add(geometry, attributes);
      }
    }
    return {
      bytes: file
        .toByteArrayOptions(Object.assign(new rhino.File3dmWriteOptions(), { version: VERSION }))
        .slice(),
      warnings,
    };
  });
}
