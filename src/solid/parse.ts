/** From lines to elements, with the errors that a line shows by itself or by its place. */
import { excerpt, vectorAt, type Vec3 } from '../base/index.ts';
import { counted, tr, type Phrase } from '../language/index.ts';
import type { Color, Element, Log, Loop, Solid } from './elements.ts';
import { fieldsOfLine, numberOfField } from './words.ts';

/** `rank` is the order in which they should come. */
const KINDS: Readonly<
  Partial<Record<string, { noun: Phrase; layout: string; least: number; most: number; rank: number }>>
> = {
  objeto: { noun: 'the object', layout: 'objeto NAME', least: 0, most: Infinity, rank: 0 },
  v: { noun: 'the vertex', layout: 'v NAME X Y Z', least: 3, most: 3, rank: 1 },
  a: {
    noun: 'the edge',
    layout: 'a NAME V1 V2 LEFT RIGHT LEFT_IN LEFT_OUT RIGHT_IN RIGHT_OUT',
    least: 8,
    most: 8,
    rank: 2,
  },
  c: { noun: 'the face', layout: 'c NAME EDGE…', least: 1, most: Infinity, rank: 3 },
  i: { noun: 'the inner loop', layout: 'i NAME EDGE…', least: 1, most: Infinity, rank: 3 },
  color: { noun: 'the colour', layout: 'color NAME R G B FACE…', least: 4, most: Infinity, rank: 0 },
};

function tripleIn(element: Element, log: Log): Vec3 | undefined {
  const values = element.fields.slice(0, 3).map(numberOfField);
  values.forEach(
    (value, n) =>
      Number.isNaN(value) && log.error(element, tr('{0} is not a number', excerpt(element.fields[n]))),
  );
  return values.length === 3 && !values.some(Number.isNaN) ? vectorAt(values, 0) : undefined;
}

export function parseSolids(text: string, log: Log): { solids: Solid[]; colors: Color[] } {
  const [solids, byName, colors] = [[] as Solid[], new Map<string, Solid>(), new Map<string, Color>()];
  let [rank, face, firstColor]: [number, Loop | undefined, number | undefined] = [0, undefined, undefined];

  function enter<Own extends Element>(known: Map<string, Own>, element: Own, noun: Phrase): boolean {
    const earlier = known.get(element.name);
    if (earlier)
      log.error(
        element,
        tr('the name of {0} {1} is repeated from line {2}', tr(noun), excerpt(element.name), earlier.line),
      );
    else known.set(element.name, element);
    return !earlier;
  }

  function addTo(solid: Solid, keyword: string, element: Element, noun: Phrase): void {
    if (keyword === 'v') enter(solid.vertices, { ...element, at: tripleIn(element, log) }, noun);
    else if (keyword === 'a') enter(solid.edges, { ...element }, noun);
    else if (keyword === 'c') enter(solid.loops, (face = { ...element, holes: [] }), noun);
    else {
      const loop: Loop = { ...element, holes: [], face: face ?? { ...element, holes: [] } };
      if (!face) log.error(element, tr('the inner loop {0} has no face before it', excerpt(element.name)));
      if (enter(solid.loops, loop, noun)) face?.holes.push(loop);
    }
  }

  text.split(/\r*\n|\r/).forEach((content, n) => {
    const [word, name = '', ...fields] = fieldsOfLine(content) as [string | undefined, ...string[]];
    if (word === undefined) return;
    const [element, keyword] = [{ line: n + 1, name, fields }, word.toLowerCase()];
    const kind = Object.hasOwn(KINDS, keyword) ? KINDS[keyword] : undefined;
    if (!kind) {
      log.error(
        element,
        tr(
          '{0} is an unknown keyword; a line starts with {1} or #',
          excerpt(word),
          Object.keys(KINDS).join(', '),
        ),
      );
      return;
    }
    if (name === '' || fields.length < kind.least || fields.length > kind.most)
      log.error(
        element,
        tr(
          'it has the wrong number of fields: {0} for {1}',
          counted(fields.length + (name ? 2 : 1), 'field'),
          kind.layout,
        ),
      );
    if (firstColor !== undefined && keyword !== 'color')
      log.error(element, tr('{0} comes after the first colour, on line {1}', tr(kind.noun), firstColor));
    const solid = solids.at(-1);
    if (keyword === 'objeto') {
      if (fields.length > 0)
        log.warn(
          element,
          tr("the words after the object's name are ignored: {0}", excerpt(fields.join(' '))),
        );
      solids.push({ ...element, vertices: new Map(), edges: new Map(), loops: new Map() });
      enter(byName, solids[solids.length - 1], kind.noun);
      [rank, face] = [0, undefined];
    } else if (!solid) log.error(element, tr('{0} comes before the first object', tr(kind.noun)));
    else if (keyword === 'color') {
      const rgb = tripleIn(element, log);
      if (rgb?.some((part) => part < 0 || part > 1))
        log.error(element, tr('the colour {0} is out of range: its parts go from 0 to 1', excerpt(name)));
      // A repeated one still colours its faces, which spares each of them an error.
      if (!enter(colors, { ...element, rgb }, kind.noun))
        colors.set(`${name} ${element.line}`, { ...element, rgb });
      firstColor ??= element.line;
    } else if (name !== '') {
      if (kind.rank < rank)
        log.warn(
          element,
          tr('{0} is out of order: vertices come first, then edges, then faces', tr(kind.noun)),
        );
      rank = kind.rank;
      addTo(solid, keyword, element, kind.noun);
    }
  });
  if (solids.length === 0) log.error({ line: 1 }, tr('there is no object; start one with "objeto NAME"'));
  return { solids, colors: [...colors.values()] };
}
