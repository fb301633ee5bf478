import { selectedBlobs, type EditorState } from '../editor/index.ts';
import { LANGUAGES, tr } from '../language/index.ts';
import { EQUATION_EXAMPLES, EXAMPLES, MATERIAL_NAMES, SHAPE_EXAMPLES } from '../scene/index.ts';

/** An action's id, `-` for a line, or a submenu. */
export type MenuEntry = string | Menu;

export interface Menu {
  readonly label: string;
  readonly entries: readonly MenuEntry[];
}

const ids = (prefix: string, names: string): string[] =>
  names.split(' ').map((name) => (name === '-' ? name : `${prefix}.${name}`));

const exampleIds = (examples: typeof EXAMPLES): string[] => examples.map(({ id }) => `example.${id}`);

export const LOCK_ENTRIES = ids('lock', 'view - x y z - yz xz xy - u v normal');
export const MOTION_ENTRIES = ids('animation', 'add-wave add-ripple add-spring add-formula');
export const STEREO_ENTRIES = [
  ...ids('stereo', 'off side-by-side cross-eyed top-bottom anaglyph - squeezed reset -'),
  'view.full-screen',
];
const ANALYSIS_ENTRIES = ids(
  'analysis',
  'zebra gaussian mean draft - combs sections seams measures - inspect influence',
);
export const endEntries = (direction: string): string[] =>
  ['clamp', 'periodic', 'reverse'].map((name) => `surface.${name}-${direction}`);
const NEW_ENTRIES = ids(
  'object',
  'new-sheet new-sphere new-cylinder new-cone new-torus - draw-curve new-circle - new-graph new-parametric from-points',
);
const BLOB_ENTRIES = ids('blobs', 'add-sphere add-ellipsoid add-superquadric add-negative - delete');
const SOLID_MENU: Menu = {
  label: tr('Solids'),
  entries: [
    ...ids(
      'solid',
      'new-cube new-tetrahedron new-steps new-frame from-file from-mesh - labels pause save-log',
    ),
    'help.solids',
  ],
};
const MATERIAL_MENU: Menu = {
  label: tr('Material'),
  entries: ids('material', [...MATERIAL_NAMES, '- image inner-image'].join(' ')),
};
const STANDARD_VIEWS: Menu = {
  label: tr('Look from'),
  entries: ids('view', 'front right top back left bottom three-quarter'),
};

export const SETTINGS_ENTRIES = [
  ...Object.keys(LANGUAGES).map((code) => `language.${code}`),
  ...ids('theme', '- auto light dark'),
];

/** Named in every language, for someone who cannot read the current one. */
const LANGUAGE_MENU: Menu = { label: tr('Language and theme · Idioma'), entries: SETTINGS_ENTRIES };

export const MENUS: readonly Menu[] = [
  {
    label: tr('File'),
    entries: [
      ...ids('file', 'new open add recent - save share'),
      ...ids('gallery', 'publish open -'),
      ...ids('export', 'stl obj glb tolerance - step iges 3dm obj-free-form bpt geomdl brp - png video'),
    ],
  },
  {
    label: tr('Edit'),
    entries: [
      ...ids('edit', 'undo redo - copy paste -'),
      { label: tr('Lock drags'), entries: LOCK_ENTRIES },
      { label: tr('Nudge'), entries: ids('nudge', 'left right up down away closer') },
      ...ids('edit', 'snap snap-points weld'),
    ],
  },
  {
    label: tr('Select'),
    entries: ids('select', 'all objects none - box row column - next-u previous-u next-v previous-v'),
  },
  {
    label: tr('Object'),
    entries: [
      ...NEW_ENTRIES,
      '-',
      'object.new-shape',
      { label: tr('Blobs'), entries: ['blobs.new', '-', ...BLOB_ENTRIES] },
      SOLID_MENU,
      ...ids('object', '- rename duplicate delete - hide isolate show-all'),
    ],
  },
  {
    label: tr('Surface'),
    entries: [
      ...ids(
        'surface',
        'revolve extrude sweep loft coons - insert-knot remove-knot refine elevate rebuild split untrim',
      ),
      {
        label: tr('Ends and directions'),
        entries: [...endEntries('u'), '-', ...endEntries('v'), '-', 'surface.swap'],
      },
      ...ids('surface', '- thicken cap open'),
    ],
  },
  {
    label: tr('Shape::verb'),
    entries: [
      ...ids('shape', 'move rotate scale transform - pull soft symmetry'),
      'compare.pin',
      ...ids('shape', '- mirror smooth flatten match -'),
      'object.new-shape',
    ],
  },
  { label: tr('Analyse'), entries: ANALYSIS_ENTRIES },
  {
    label: tr('Equation'),
    entries: [
      ...ids('equation', 'new syntax -'),
      'object.new-shape',
      'help.shapes',
      ...ids('export', 'glsl shadertoy -'),
      ...ids('equation', 'exact zoom-box meshers - union intersection difference -'),
      ...ids('compare', 'lay-sheet deviation side-by-side fit pin'),
    ],
  },
  {
    label: tr('View'),
    entries: [
      ...ids('view', 'frame-selection frame-all'),
      STANDARD_VIEWS,
      ...ids('view', 'orthographic roll-left roll-right - fly turntable full-screen'),
      { label: tr('Stereo'), entries: STEREO_ENTRIES },
      {
        label: tr('VR and link'),
        entries: [...ids('xr', 'enter exit -'), ...ids('link', 'invite join leave')],
      },
      '-',
      ...ids('display', 'shaded wireframe isocurves net floor gizmo bounds -'),
      { label: tr('Up axis'), entries: ids('view', 'z-up y-up') },
      { label: tr('Evaluation path'), entries: ids('path', 'auto uniforms texture') },
    ],
  },
  {
    label: tr('Render'),
    entries: [
      MATERIAL_MENU,
      ...ids('studio', '- lights add-light delete-light - shadows floor step-down -'),
      ...ids('export', 'png video'),
    ],
  },
  {
    label: tr('Animate'),
    entries: [
      ...ids('animation', 'play rewind loop - add-key delete-key previous-key next-key -'),
      ...MOTION_ENTRIES,
    ],
  },
  {
    label: tr('Examples'),
    entries: [
      'gallery.open',
      '-',
      ...exampleIds(EXAMPLES),
      ...[EQUATION_EXAMPLES, SHAPE_EXAMPLES].flatMap((groups) => [
        '-',
        ...Object.entries(groups).map(([label, examples]) => ({ label, entries: exampleIds(examples) })),
      ]),
    ],
  },
  { label: tr('Help'), entries: [...ids('help', 'tour controls palette -'), LANGUAGE_MENU] },
];

export const ADD_ENTRIES = [
  ...NEW_ENTRIES,
  '-',
  'equation.new',
  'object.new-shape',
  'blobs.new',
  'solid.new-cube',
  'file.add',
];
export const OBJECT_ENTRIES = ids('object', 'rename duplicate hide isolate show-all - delete');

export function contextMenu(state: EditorState): MenuEntry[] {
  const { selection } = state;
  const view = ['view.frame-selection', STANDARD_VIEWS];
  if (selection.active) {
    return [
      ...ids('select', 'row column all -'),
      { label: tr('Lock drags'), entries: LOCK_ENTRIES },
      ...ids('shape', 'smooth flatten'),
      'compare.pin',
      'animation.add-key',
      'animation.add-ripple',
      '-',
      ...view,
    ];
  }
  if (selectedBlobs(state)) return [...BLOB_ENTRIES, MATERIAL_MENU, '-', ...view, '-', ...OBJECT_ENTRIES];
  if (selection.objects.size > 0)
    return [
      'select.all',
      { label: tr('Motion'), entries: MOTION_ENTRIES },
      MATERIAL_MENU,
      '-',
      ...view,
      '-',
      ...OBJECT_ENTRIES,
    ];
  return [
    'object.new-sheet',
    'equation.new',
    'file.open',
    'select.objects',
    'object.show-all',
    '-',
    'view.frame-all',
    STANDARD_VIEWS,
  ];
}
