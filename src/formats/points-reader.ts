import { within } from '../base/index.ts';
import { tr } from '../language/index.ts';
import { sceneOfSurfaces } from '../scene/index.ts';
import { checked, checkPoint, perDirection, surfaceOverPoints } from '../spline/index.ts';
import { findGrid } from './find-grid.ts';
import type { Reader } from './format.ts';
import { looksLikePoints, readPointTable } from './point-table.ts';

/** A grid of measured points opens as the bicubic surface through them. */
export const pointsReader: Reader = {
  name: 'CSV and XYZ points',
  recognises: ({ text, json }) => json === undefined && looksLikePoints(text),
  read({ text, title }) {
    const { points, units, warnings } = readPointTable(text);
    for (const { at, line } of points) within(tr('line {0}', line), () => checkPoint(at));
    const measured = findGrid(points);
    const { surface } = surfaceOverPoints(
      measured,
      perDirection((d) => measured.parameters[d].length),
      3,
    );
    return {
      scene: { ...sceneOfSurfaces(title, tr('Surface'), [checked(surface)]), units },
      warnings,
      measured,
    };
  },
};
