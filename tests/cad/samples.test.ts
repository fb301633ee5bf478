import { expect, it } from 'vitest';
import { distance } from '../../src/base/index.ts';
import { readFile } from '../../src/formats/index.ts';
import { METRES_PER_UNIT } from '../../src/scene/index.ts';
import { expectShare, opened } from '../support/cad.ts';
import { expectNear } from '../support/checks.ts';
import { readSample } from '../support/samples.ts';

const NAMES = {
  iges: 'rhino_teste.igs occt_wing.iges occt_bulbous_bow.iges solidworks2008_fuse.igs surf128_transforms.igs catia_v5_part.igs',
  step: 'rhino8_sphere.stp occt_wigley.step freecad_AMSurface.step nist_pmi_11.stp ideas_dm1.stp',
  obj: 'iga_surface.obj nomospline_cylinder.obj',
};
const PATHS = Object.entries(NAMES).flatMap(([folder, names]) =>
  names.split(' ').map((name) => `${folder}/${name}`),
);

it.for(PATHS)(
  '%s has the faces, the area and the bounds that another program found',
  async (path, context) => {
    const expected = JSON.parse(readSample(context, 'expected.json'))[path];
    const { faces, area, min, max, units } = await opened(path, readSample(context, path));
    const factor = expected.units ? 1000 * METRES_PER_UNIT[units] : 1;
    expect(faces).toBe(expected.faces);
    expectShare(area * factor ** 2, expected.area, 0.01);
    expectNear(
      [...min, ...max].map((value) => value * factor),
      [...expected.min, ...expected.max],
      0.003 * distance(expected.min, expected.max),
    );
  },
);

it.for([
  ['iges/pygeo_c172.igs', { faces: 6, units: 'in' }],
  ['3dm/v2_HumanHead2.3dm', { faces: 10, units: 'mm' }],
  ['3dm/v7_my_trimmed_surface.3dm', { faces: 1, area: expect.closeTo(0.255, 6) }],
  ['obj/iga_cube_trimmed.obj', { faces: 6 }],
  ['step/ideas_dm1.stp', { closed: true }],
  ['iges/solidworks2008_fuse.igs', { closed: true }],
])('%s opens whole', async ([path, facts], context) => {
  expect(await opened(path, readSample(context, path))).toMatchObject(facts);
});

it.for(['iges/catia_v5_part.igs', 'step/occt_wigley.step', '3dm/v7_my_trimmed_surface.3dm'])(
  '%s is refused where it is cut off',
  async (path, context) => {
    const bytes = readSample(context, path);
    for (const share of [0.1, 0.5, 0.9])
      await expect(readFile(path, bytes.subarray(0, Math.floor(share * bytes.length)))).rejects.toThrow(
        'cut off',
      );
  },
);
