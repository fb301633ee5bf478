/** From lines to elements, with the errors that a line shows by itself or by its place. */
import { counted, excerpt, vectorAt, type Vec3 } from '../base/index.ts';
import type { Color, Element, Log, Loop, Solid } from './elements.ts';
import { fieldsOfLine, numberOfField } from './words.ts';

/** `rank` is the order in which they should come. */
const KINDS: Readonly<
  Partial<Record<string, { noun: string; layout: string; least: number; most: number; rank: number }>>
> = {
  objeto: { noun: 'object', layout: 'objeto NAME', least: 0, most: Infinity, rank: 0 },
  v: { noun: 'vertex', layout: 'v NAME X Y Z', least: 3, most: 3, rank: 1 },
  a: {
    noun: 'edge',
    layout: 'a NAME V1 V2 LEFT RIGHT LEFT_IN LEFT_OUT RIGHT_IN RIGHT_OUT',
    least: 8,
    most: 8,
    rank: 2,
  },
  c: { noun: 'face', layout: 'c NAME EDGE…', least: 1, most: Infinity, rank: 3 },
  i: { noun: 'inner loop', layout: 'i NAME EDGE…', least: 1, most: Infinity, rank: 3 },
  color: { noun: 'colour', layout: 'color NAME R G B FACE…', least: 4, most: Infinity, rank: 0 },
};

function tripleIn(element: Element, log: Log): Vec3 | undefined {
  const values = element.fields.slice(0, 3).map(numberOfField);
  values.forEach(
    (value, n) => Number.isNaN(value) && log.error(element, `${excerpt(element.fields[n])} is not a number`),
  );
  return values.length === 3 && !values.some(Number.isNaN) ? vectorAt(values, 0) : undefined;
}

export function parseSolids(text: string, log: Log): { solids: Solid[]; colors: Color[] } {
  const [solids, byName, colors] = [[] as Solid[], new Map<string, Solid>(), new Map<string, Color>()];
  let [rank, face, firstColor]: [number, Loop | undefined, number | undefined] = [0, undefined, undefined];

  function enter<Own extends Element>(known: Map<string, Own>, element: Own, noun: string): boolean {
    const earlier = known.get(element.name);
    if (earlier)
      log.error(
        element,
        `the name of the ${noun} ${excerpt(element.name)} is repeated from line ${earlier.line}`,
      );
    else known.set(element.name, element);
    return !earlier;
  }

  function addTo(solid: Solid, keyword: string, element: Element, noun: string): void {
    if (keyword === 'v') enter(solid.vertices, { ...element, at: tripleIn(element, log) }, noun);
    else if (keyword === 'a') enter(solid.edges, { ...element }, noun);
    else if (keyword === 'c') enter(solid.loops, (face = { ...element, holes: [] }), noun);
    else {
      const loop: Loop = { ...element, holes: [], face: face ?? { ...element, holes: [] } };
      if (!face) log.error(element, `the inner loop ${excerpt(element.name)} has no face before it`);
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
        `${excerpt(word)} is an unknown keyword; a line starts with ${Object.keys(KINDS).join(', ')} or #`,
      );
      return;
    }
    if (name === '' || fields.length < kind.least || fields.length > kind.most)
      log.error(
        element,
        `it has the wrong number of fields: ${counted(fields.length + (name ? 2 : 1), 'field')} for ${kind.layout}`,
      );
    if (firstColor !== undefined && keyword !== 'color')
      log.error(element, `the ${kind.noun} comes after the first colour, on line ${firstColor}`);
    const solid = solids.at(-1);
    if (keyword === 'objeto') {
      if (fields.length > 0)
        log.warn(element, `the words after the object's name are ignored: ${excerpt(fields.join(' '))}`);
      solids.push({ ...element, vertices: new Map(), edges: new Map(), loops: new Map() });
      enter(byName, solids[solids.length - 1], kind.noun);
      [rank, face] = [0, undefined];
    } else if (!solid) log.error(element, `the ${kind.noun} comes before the first object`);
    else if (keyword === 'color') {
      const rgb = tripleIn(element, log);
      if (rgb?.some((part) => part < 0 || part > 1))
        log.error(element, `the colour ${excerpt(name)} is out of range: its parts go from 0 to 1`);
      // A repeated one still colours its faces, which spares each of them an error.
      if (!enter(colors, { ...element, rgb }, kind.noun))
        colors.set(`${name} ${element.line}`, { ...element, rgb });
      firstColor ??= element.line;
    } else if (name !== '') {
      if (kind.rank < rank)
        log.warn(element, `the ${kind.noun} is out of order: vertices come first, then edges, then faces`);
      rank = kind.rank;
      addTo(solid, keyword, element, kind.noun);
    }
  });
  if (solids.length === 0) log.error({ line: 1 }, 'there is no object; start one with "objeto NAME"');
  return { solids, colors: [...colors.values()] };
}
