/** AP214: a product for each group or lone object, with a face for each surface. */
import { diagonalOf, distance, partsOfHex, unionOf, type Vec3 } from '../../base/index.ts';
import { boundaryOf, type SpaceEdge } from '../../faces/index.ts';
import { tr } from '../../language/index.ts';
import { METRES_PER_UNIT, type Scene, type SplineObject, type Units } from '../../scene/index.ts';
import {
  clampEnds,
  controlPoints,
  isCurve,
  isRational,
  netBounds,
  type Surface,
} from '../../spline/index.ts';
import { escaped, NO_UNITS, partsOf, real } from '../cad-text.ts';
import type { Export, WriteOptions } from '../format.ts';
import { splinesOf } from '../still.ts';
import { productLines, stepText, type Add } from './product.ts';

/** Of the model's size. Ends of a face's edges that are this close share a vertex. */
const UNCERTAINTY = 1e-7;

/** Old readers take no longer lines. */
const LINE_WIDTH = 200;

const quoted = (text: string): string => `'${escaped(text.replace(/['\\]/g, '$&$&'), /[^ -~]/gu)}'`;

function list(values: readonly (string | number)[]): string {
  let width = 0;
  const broken = values.map((value) =>
    (width += String(value).length + 1) > LINE_WIDTH / 2
      ? ((width = String(value).length), `\n${value}`)
      : value,
  );
  return `(${broken.join(',')})`;
}

const addPoint = (add: Add, point: readonly number[]): string =>
  add(`CARTESIAN_POINT('',${list(point.map(real))})`);

/** A surface, or a curve with so many coordinates. */
function addSpline(add: Add, spline: Surface, dimensions = 3): string {
  const [kind, directions] = isCurve(spline) ? ['CURVE', [0]] : ['SURFACE', [0, 1]];
  const points = controlPoints(spline.net);
  const table = (values: string[]): string =>
    list(
      isCurve(spline)
        ? values
        : Array.from({ length: spline.size[0] }, (_, i) =>
            list(values.slice(i * spline.size[1], (i + 1) * spline.size[1])),
          ),
    );
  const distinct = directions.map((d) => [...new Set(spline.knots[d])]);
  const net = table(points.map((point) => addPoint(add, point.slice(0, dimensions))));
  const shape = [
    ...directions.map((d) => spline.degree[d]),
    net,
    '.UNSPECIFIED.',
    ...directions.map(() => '.F.'),
    '.F.',
  ].join();
  const counts = distinct.map((knots, d) =>
    list(knots.map((knot) => spline.knots[d].lastIndexOf(knot) - spline.knots[d].indexOf(knot) + 1)),
  );
  const knots = [...counts, ...distinct.map((values) => list(values.map(real))), '.UNSPECIFIED.'].join(',\n');
  if (!isRational(spline.net)) return add(`B_SPLINE_${kind}_WITH_KNOTS('',${shape},\n${knots})`);
  const parts = [`BOUNDED_${kind}()`, `B_SPLINE_${kind}(${shape})`, `B_SPLINE_${kind}_WITH_KNOTS(${knots})`];
  const more = [
    `${kind}()`,
    'GEOMETRIC_REPRESENTATION_ITEM()',
    `RATIONAL_B_SPLINE_${kind}(${table(points.map((point) => real(point[3])))})`,
    "REPRESENTATION_ITEM('')",
  ];
  return add(`(${[...parts, ...more.sort()].join('\n')})`);
}

function addContext(add: Add, units: Units, uncertainty: number): string {
  const metric = (prefix: string): string => add(`(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(${prefix},.METRE.))`);
  const imperial = (name: string): string => {
    const size = add(
      `LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(${real(Number((1000 * METRES_PER_UNIT[units]).toPrecision(9)))}),${metric('.MILLI.')})`,
    );
    return add(
      `(CONVERSION_BASED_UNIT('${name}',${size}) LENGTH_UNIT() NAMED_UNIT(${add('DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.)')}))`,
    );
  };
  const length =
    units === 'in' || units === 'ft'
      ? imperial({ in: 'INCH', ft: 'FOOT' }[units])
      : metric({ mm: '.MILLI.', cm: '.CENTI.', m: '$' }[units]);
  const angles = [
    add('(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))'),
    add('(NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT())'),
  ];
  const accuracy = add(
    `UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(${real(uncertainty)}),${length},'distance_accuracy_value','')`,
  );
  return add(
    `(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((${accuracy}))\nGLOBAL_UNIT_ASSIGNED_CONTEXT(${list([length, ...angles])}) REPRESENTATION_CONTEXT('',''))`,
  );
}

function addStyle(add: Add, color: string): string {
  const fill = add(
    `FILL_AREA_STYLE_COLOUR('',${add(`COLOUR_RGB('',${partsOfHex(color).map(real).join()})`)})`,
  );
  const side = add(
    `SURFACE_SIDE_STYLE('',(${add(`SURFACE_STYLE_FILL_AREA(${add(`FILL_AREA_STYLE('',(${fill}))`)})`)}))`,
  );
  return add(`PRESENTATION_STYLE_ASSIGNMENT((${add(`SURFACE_STYLE_USAGE(.BOTH.,${side})`)}))`);
}

/** One for each separate part of it. STEP has no edges along poles. */
function addFaces(add: Add, object: SplineObject, domainContext: string): string[] {
  const clamped = { ...clampEnds(clampEnds(object, 0), 1), trims: object.trims };
  const [surface, gap] = [addSpline(add, clamped), UNCERTAINTY * diagonalOf(netBounds(object.net))];
  const addLoop = (loop: readonly SpaceEdge[]): string => {
    const edges = loop.flatMap(({ curve, ...rest }) => (curve ? [{ curve, ...rest }] : []));
    const known: { at: Vec3; vertex: string }[] = [];
    const vertices = edges.map(({ ends: [at] }) => {
      const vertex =
        known.find((other) => distance(other.at, at) <= gap)?.vertex ??
        add(`VERTEX_POINT('',${addPoint(add, at)})`);
      known.push({ at, vertex });
      return vertex;
    });
    const oriented = edges.map(({ curve, trace }, n) => {
      const inDomain = add(`DEFINITIONAL_REPRESENTATION('',(${addSpline(add, trace, 2)}),${domainContext})`);
      const both = add(
        `SURFACE_CURVE('',${addSpline(add, curve)},(${add(`PCURVE('',${surface},${inDomain})`)}),.PCURVE_S1.)`,
      );
      return add(
        `ORIENTED_EDGE('',*,*,${add(`EDGE_CURVE('',${vertices[n]},${vertices[(n + 1) % edges.length]},${both},.T.)`)},.T.)`,
      );
    });
    return add(
      edges.length > 0
        ? `EDGE_LOOP('',${list(oriented)})`
        : `VERTEX_LOOP('',${add(`VERTEX_POINT('',${addPoint(add, loop[0].ends[0])})`)})`,
    );
  };
  return boundaryOf(clamped).map((region) => {
    const bounds = region.map((loop, n) =>
      add(`FACE_${n === 0 ? 'OUTER_' : ''}BOUND('',${addLoop(loop)},.T.)`),
    );
    return add(`ADVANCED_FACE(${quoted(object.name)},${list(bounds)},${surface},.T.)`);
  });
}

export function writeStep(scene: Scene, { time, onProgress }: WriteOptions): Export {
  const { objects, warnings } = splinesOf(scene, time, { trims: true });
  if (scene.units === null) warnings.push(tr(NO_UNITS));
  const lines: string[] = [];
  const add: Add = (text) => `#${lines.push(`#${lines.length + 1}=${text};`)}`;
  const addProduct = productLines(add);
  const context = addContext(
    add,
    scene.units ?? 'mm',
    UNCERTAINTY * (diagonalOf(unionOf(objects.map(({ net }) => netBounds(net)))) || 1),
  );
  const domainContext = add(
    "(GEOMETRIC_REPRESENTATION_CONTEXT(2) PARAMETRIC_REPRESENTATION_CONTEXT() REPRESENTATION_CONTEXT('',''))",
  );
  const [styles, styled] = [new Map<string, string>(), [] as string[]];
  for (const { name, members } of partsOf(objects)) {
    const shells = members.flatMap((object) => {
      const style = styles.get(object.color) ?? addStyle(add, object.color);
      styles.set(object.color, style);
      onProgress?.(styled.length / objects.length);
      const faces = addFaces(add, object, domainContext);
      for (const face of faces) styled.push(add(`STYLED_ITEM('',(${style}),${face})`));
      return faces.map((face) => add(`OPEN_SHELL('',(${face}))`));
    });
    const shape = add(`SHELL_BASED_SURFACE_MODEL(${quoted(name)},${list(shells)})`);
    addProduct(
      quoted(name),
      add(`MANIFOLD_SURFACE_SHAPE_REPRESENTATION(${quoted(name)},(${shape}),${context})`),
    );
  }
  add(`MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',${list(styled)},${context})`);
  return { bytes: new TextEncoder().encode(stepText(lines)), warnings };
}
