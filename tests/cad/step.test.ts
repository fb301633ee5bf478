/** Small files in the manner of programs that write no seams, no curves in the domain, and other units. */
import { expect, it } from 'vitest';
import { readFile } from '../../src/formats/index.ts';
import { evaluate } from '../../src/spline/index.ts';
import { expectShare, measured, opened } from '../support/cad.ts';
import { expectNear } from '../support/checks.ts';

const { PI } = Math;

/** Entities may be nested in braces, which become references. Equal ones are one. */
function stepFile(...entities) {
  const ids = new Map();
  const add = (text) => `#${ids.get(text) ?? ids.set(text, ids.size + 1).size}`;
  for (let text of entities) {
    while (text.includes('{')) text = text.replace(/\{([^{}]*)\}/g, (_, inner) => add(inner));
    add(text);
  }
  return `ISO-10303-21;\nHEADER;\nFILE_NAME('a;b');\nENDSEC;\nDATA;\n${[...ids].map(([text, id]) => `#${id} = ${text} ; /* ; ' */`).join('\n')}\nENDSEC;\nEND-ISO-10303-21;\n`;
}

const MM = '{(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))}';
const INCH = `{(CONVERSION_BASED_UNIT('INCH',{LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),${MM})}) LENGTH_UNIT() NAMED_UNIT(*))}`;
const RADIAN = '{(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))}';
const DEGREE = `{(CONVERSION_BASED_UNIT('DEGREE',{PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(0.01745),${RADIAN})}) NAMED_UNIT({DIMENSIONAL_EXPONENTS(0.,0.,0.,0.,0.,0.,0.)}) PLANE_ANGLE_UNIT())}`;

const reals = (values) => values.map((value) => (Number.isInteger(value) ? `${value}.` : value));
const point = (...at) => `{CARTESIAN_POINT('',(${reals(at)}))}`;
const direction = (...way) => `{DIRECTION('',(${reals(way)}))}`;
const frame = (at = [0, 0, 0], z = [0, 0, 1], x = [1, 0, 0]) =>
  `{AXIS2_PLACEMENT_3D('',${point(...at)},${direction(...z)},${direction(...x)})}`;
const vertex = (at) => `{VERTEX_POINT('',${point(...at)})}`;
const edge = (from, to, curve, sense = 'T') =>
  `{ORIENTED_EDGE('',*,*,{EDGE_CURVE('',${vertex(from)},${vertex(to)},${curve},.T.)},.${sense}.)}`;
const bound = (...edges) => `{FACE_BOUND('',{EDGE_LOOP('',(${edges}))},.T.)}`;
const face = (surface, bounds, sense = 'T') => `{ADVANCED_FACE('NONE',(${bounds}),{${surface}},.${sense}.)}`;
const model = (...faces) => `{SHELL_BASED_SURFACE_MODEL('',({OPEN_SHELL('',(${faces}))}))}`;
const shape = (items, unit = MM) =>
  `SHAPE_REPRESENTATION('',(${items}),{(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNIT_ASSIGNED_CONTEXT((${unit},${DEGREE})) REPRESENTATION_CONTEXT('',''))})`;
const set = (...items) => `{GEOMETRIC_SET('',(${items}))}`;

/** Counter-clockwise from above, or with `F` the other way. It starts at an angle that is no seam of the surface. */
function ring(radius, z, sense = 'T', angle = 2) {
  const start = [radius * Math.cos(angle), radius * Math.sin(angle), z];
  return bound(edge(start, start, `{CIRCLE('',${frame([0, 0, z])},${reals([radius])})}`, sense));
}

const BALL = `SPHERICAL_SURFACE('',${frame()},5.)`;
const TORUS = `TOROIDAL_SURFACE('',${frame()},3.,1.)`;
const LINE = (at, way) => `{LINE('',${point(...at)},{VECTOR('',${direction(...way)},1.)})}`;
const AXIS = `{AXIS1_PLACEMENT('',${point(0, 0, 0)},${direction(0, 0, 1)})}`;
const onSeam = (sense) =>
  bound(edge([4, 3, 0], [4, 3, 0], `{CIRCLE('',${frame([4, 0, 0], [1, 0, 0], [0, 1, 0])},3.)}`, sense));
const meridian = (sense) =>
  bound(edge([0, 5, 0], [0, 5, 0], `{CIRCLE('',${frame([0, 0, 0], [1, 0, 0], [0, 1, 0])},5.)}`, sense));
const disc = (z, sense) => face(`PLANE('',${frame([0, 0, z])})`, [ring(2, z, sense)], sense);
const CAN = model(
  face(`CYLINDRICAL_SURFACE('',${frame()},2.)`, [ring(2, 0), ring(2, 3, 'F')]),
  disc(3, 'T'),
  disc(0, 'F'),
);

it.each([
  [
    'a cylinder between two circles',
    face(`CYLINDRICAL_SURFACE('',${frame()},2.)`, [ring(2, 0), ring(2, 3, 'F', 4)]),
    12 * PI,
  ],
  [
    'a cone without its tip, in degrees',
    face(`CONICAL_SURFACE('',${frame()},2.,45.)`, [ring(2, 0, 'F')]),
    4 * Math.SQRT2 * PI,
  ],
  ['a whole ball', face(BALL, [`{FACE_BOUND('',{VERTEX_LOOP('',${vertex([0, 0, 5])})},.T.)}`]), 100 * PI],
  ['a cap', face(BALL, [ring(4, 3)]), 20 * PI],
  ['the rest of the ball', face(BALL, [ring(4, 3, 'F')]), 80 * PI],
  ['a cap seen from inside', face(BALL, [ring(4, 3, 'F')], 'F'), 20 * PI],
  ['a cap across the seam', face(BALL, [onSeam('T')]), 10 * PI],
  ['a hole across the seam', face(BALL, [onSeam('F')]), 90 * PI],
  ['a half whose edge passes both poles', face(BALL, [meridian('T')]), 50 * PI],
  ['the outer half of a torus', face(TORUS, [ring(3, -1), ring(3, 1, 'F')]), 2 * PI * (3 * PI + 2)],
  ['the inner half of a torus', face(TORUS, [ring(3, -1, 'F'), ring(3, 1)]), 2 * PI * (3 * PI - 2)],
  [
    'a line turned about an axis',
    face(`SURFACE_OF_REVOLUTION('',${LINE([1, 0, 1], [1, 0, 1])},${AXIS})`, [ring(1, 1), ring(2, 2, 'F')]),
    3 * Math.SQRT2 * PI,
  ],
  [
    'an extruded circle',
    face(`SURFACE_OF_LINEAR_EXTRUSION('',{CIRCLE('',${frame()},2.)},{VECTOR('',${direction(0, 0, 1)},1.)})`, [
      ring(2, -4),
      ring(2, -1, 'F'),
    ]),
    12 * PI,
  ],
  [
    'an ellipse',
    face(`PLANE('',${frame()})`, [bound(edge([0, 1, 0], [0, 1, 0], `{ELLIPSE('',${frame()},3.,1.)}`))]),
    3 * PI,
  ],
  [
    'a parabola and its chord',
    face(`PLANE('',${frame()})`, [
      bound(
        edge([1, -2, 0], [1, 2, 0], `{PARABOLA('',${frame()},1.)}`),
        edge([1, 2, 0], [1, -2, 0], LINE([1, 0, 0], [0, -1, 0])),
      ),
    ]),
    8 / 3,
  ],
  [
    'a polygon',
    face(`PLANE('',${frame()})`, [
      `{FACE_BOUND('',{POLY_LOOP('',(${point(0, 0, 0)},${point(3, 0, 0)},${point(0, 4, 0)}))},.T.)}`,
    ]),
    6,
  ],
])('%s has its area', async (_, own, area) => {
  expectShare((await opened('a.step', stepFile(shape([model(own)])))).area, area);
});

it('a surface with ends of its own needs no face, and lies exactly on its sphere', async () => {
  const { area, objects } = await opened(
    'a.stp',
    stepFile(shape([set(`{RECTANGULAR_TRIMMED_SURFACE('',{${BALL}},30.,150.,0.,90.,.T.,.T.)}`)])),
  );
  expectShare(area, (50 * PI) / 3);
  const { point, normal } = evaluate(objects[0], objects[0].knots[0][0], 0);
  expectNear([...point, ...normal], [2.5 * Math.sqrt(3), 2.5, 0, Math.sqrt(3) / 2, 0.5, 0], 1e-12);
});

it('an offset surface is fitted, and says so', async () => {
  const { scene, warnings } = await readFile(
    'a.step',
    stepFile(
      shape([
        model(
          face(`OFFSET_SURFACE('',{CYLINDRICAL_SURFACE('',${frame()},1.)},1.,.F.)`, [
            ring(2, 0),
            ring(2, 3, 'F'),
          ]),
        ),
      ]),
    ),
  );
  expect(warnings.join()).toContain('Offset surfaces');
  expectShare(measured(scene.objects).area, 12 * PI);
});

it('a face that our reader lacks comes from Open CASCADE, and what that lacks too is counted', async () => {
  const moved = `{CARTESIAN_TRANSFORMATION_OPERATOR_3D('','','',$,$,${point(0, 0, 3)},$,$)}`;
  const faces = [
    face(`SURFACE_REPLICA('',{PLANE('',${frame()})},${moved})`, [ring(2, 3)]),
    face("MAGIC_SURFACE('')", [ring(1, 0)]),
  ];
  const { scene, warnings } = await readFile(
    'a.step',
    stepFile(shape([model(...faces), "{TESSELLATED_SOLID('',(),$)}"])),
  );
  expect(warnings).toEqual([
    expect.stringMatching(
      /1 TESSELLATED_SOLID item .*; 1 face \(line \d+, #\d+: MAGIC_SURFACE is not supported/,
    ),
  ]);
  const { area, max } = measured(scene.objects);
  expect(max[2]).toBeCloseTo(3, 9);
  expectShare(area, 4 * PI);
});

it('an assembly places its parts, whichever way round it names them, and in their own units', async () => {
  const definition = (name) =>
    `{PRODUCT_DEFINITION('','',{PRODUCT_DEFINITION_FORMATION('','',{PRODUCT('id','${name}','',())})},$)}`;
  const [part, whole] = [String.raw`Caf\X\E9 \X2\20AC\X0\ ''7''`, 'All'].map(definition);
  const places = [frame([100, 0, 0]), frame([0, 0, 0], [1, 0, 0], [0, 1, 0])];
  const [own, outer] = [`{${shape([CAN, frame()], INCH)}}`, `{${shape(places)}}`];
  const use = (n, pair, items) =>
    `CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({(REPRESENTATION_RELATIONSHIP('','',${pair}) REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION({ITEM_DEFINED_TRANSFORMATION('','',${items})}) SHAPE_REPRESENTATION_RELATIONSHIP())},{PRODUCT_DEFINITION_SHAPE('','',{NEXT_ASSEMBLY_USAGE_OCCURRENCE('${n}','','',${whole},${part},$)})})`;
  const text = stepFile(
    ...[
      [part, own],
      [whole, outer],
    ].map(
      ([product, representation]) =>
        `SHAPE_DEFINITION_REPRESENTATION({PRODUCT_DEFINITION_SHAPE('','',${product})},${representation})`,
    ),
    use(1, [own, outer], [frame(), places[0]]),
    use(2, [outer, own], [places[1], frame()]),
    `STYLED_ITEM('',({PRESENTATION_STYLE_ASSIGNMENT(({SURFACE_STYLE_USAGE(.BOTH.,{FILL_AREA_STYLE_COLOUR('',{DRAUGHTING_PRE_DEFINED_COLOUR('green')})})}))}),${CAN})`,
  );
  const { units, objects, closed, min, max, volume } = await opened('a.step', text.replaceAll('\n', '\r\n'));
  expect([units, closed, ...new Set(objects.map(({ group, color }) => `${group} ${color}`))]).toEqual([
    'mm',
    true,
    "Café € '7' #00ff00",
    "Café € '7' (2) #00ff00",
  ]);
  expectNear([...min, ...max], [0, -50.8, -50.8, 150.8, 50.8, 76.2], 0.3);
  expectShare(volume, 24 * PI * 25.4 ** 3);
});

it.each([
  [(text) => text.replace(/#1 = .*\n/, ''), /line \d+, #\d+: it refers to #1, which is not there/],
  [
    (text) => text.replace("CARTESIAN_POINT('',(0.", "CARTESIAN_POINT('',(x0."),
    /line \d+, #\d+: "X0" does not belong here/,
  ],
  [(text) => text.replace(/#(\d+) = OPEN_SHELL\('',\(/, '$&#$1,'), 'contains itself'],
  [(text) => text.slice(0, 900), 'may be cut off'],
])('a broken file is refused with its place: %#', async (damage, message) => {
  await expect(readFile('a.step', damage(stepFile(shape([CAN]))))).rejects.toThrow(message);
});

it('an assembly whose parts lie in other files names one', async () => {
  await expect(
    readFile('a.step', stepFile(shape([frame()]), "DOCUMENT_FILE('wheel.stp','','',$,'',$)")),
  ).rejects.toThrow('another file, "wheel.stp"');
});
