/** Follows the names, and checks that edges, wings, loops and colours agree. It fills in ends, corners and colours. */
import { excerpt } from '../base/index.ts';
import { counted, tr, type Phrase } from '../language/index.ts';
import type { Color, Edge, Element, Log, Loop, Placed, Solid } from './elements.ts';

const WINGS = ['LEFT_IN', 'LEFT_OUT', 'RIGHT_IN', 'RIGHT_OUT'];

export const titleOf = ({ face, name }: Loop): string =>
  `${tr(face ? 'the inner loop' : 'the face')} ${excerpt(name)}`;

function find<Found>(
  known: ReadonlyMap<string, Found>,
  name: string,
  noun: Phrase,
  where: Element,
  log: Log,
): Found | undefined {
  const found = known.get(name);
  if (!found) log.error(where, tr('{0} {1} is unknown', tr(noun), excerpt(name)));
  return found;
}

function checkEdge(
  edge: Edge,
  solid: Solid,
  places: ReadonlyMap<Loop, ReadonlyMap<string, number>>,
  log: Log,
): void {
  const { name, fields } = edge;
  const title = tr('the edge {0}', excerpt(name));
  if (fields.length !== 8) {
    const [from, to] = fields.map((each) => solid.vertices.get(each));
    if (from?.at && to?.at) edge.ends = [from as Placed, to as Placed];
    return;
  }
  const [from, to] = fields.slice(0, 2).map((each) => find(solid.vertices, each, 'the vertex', edge, log));
  if (from && from === to)
    log.error(edge, tr('{0} has the vertex {1} at both ends', title, excerpt(from.name)));
  else if (from?.at && to?.at) edge.ends = [from as Placed, to as Placed];
  if (fields[2] === fields[3])
    log.error(edge, tr('{0} has the same face, {1}, on both sides', title, excerpt(fields[2])));
  const wings = fields.slice(4);
  wings.forEach((wing, n) => {
    if (wing === name) log.error(edge, tr('the wing {0} of {1} is the edge itself', WINGS[n], title));
    else if (wings.indexOf(wing) < n)
      log.error(
        edge,
        tr(
          'the wing {0} of {1} repeats its {2}, {3}',
          WINGS[n],
          title,
          WINGS[wings.indexOf(wing)],
          excerpt(wing),
        ),
      );
    else find(solid.edges, wing, 'the edge', edge, log);
  });
  for (const side of [0, 1]) {
    const loop = find(solid.loops, fields[2 + side], 'the face', edge, log);
    const place = loop && places.get(loop)?.get(name);
    if (loop && place === undefined)
      log.error(edge, tr('{0} is missing from {1}, on line {2}', title, titleOf(loop), loop.line));
    if (!loop || place === undefined) continue;
    [loop.fields.at(place - 1), loop.fields[(place + 1) % loop.fields.length]].forEach((listed, n) => {
      const wing = 2 * side + n;
      if (wings[wing] !== listed)
        log.error(
          edge,
          tr(
            'the wing {0} of {1} is {2}, but {3} lists {4} {5} it',
            WINGS[wing],
            title,
            excerpt(wings[wing]),
            titleOf(loop),
            excerpt(listed),
            tr(n ? 'after' : 'before'),
          ),
        );
    });
  }
}

function checkLoop(
  loop: Loop,
  solid: Solid,
  places: ReadonlyMap<string, number> | undefined,
  log: Log,
): void {
  const title = titleOf(loop);
  if (loop.fields.length < 3)
    log.error(loop, tr('{0} has {1}, and needs at least three', title, counted(loop.fields.length, 'edge')));
  const edges = loop.fields.map((name, n) => {
    const edge = find(solid.edges, name, 'the edge', loop, log);
    if (places?.get(name) !== n)
      log.error(loop, tr('the edge {0} stands twice in {1}', excerpt(name), title));
    else if (edge?.fields.length === 8 && !edge.fields.slice(2, 4).includes(loop.name))
      log.error(
        loop,
        tr(
          '{0} lists the edge {1}, which has it on neither side, on line {2}',
          title,
          excerpt(name),
          edge.line,
        ),
      );
    return edge;
  });
  const runs = edges.map((edge, n) => {
    const [ends, sides] = [edge?.ends, edge?.fields.slice(2, 4).map((name) => name === loop.name)];
    // An edge that does not tell its direction takes it from the next, so that one fault gives no more errors.
    const forward =
      sides?.[0] === sides?.[1] || edge?.fields.length !== 8
        ? edges[(n + 1) % edges.length]?.ends?.some((end) => end === ends?.[1])
        : sides?.[1];
    return ends && (forward ? ends : ([ends[1], ends[0]] as const));
  });
  const gap = runs.findIndex((run, n) => {
    const next = runs[(n + 1) % runs.length];
    return run && next && run[1] !== next[0];
  });
  if (gap >= 0)
    log.error(
      loop,
      tr(
        '{0} is open: {1} ends at the vertex {2}, where {3} does not start',
        title,
        excerpt(loop.fields[gap]),
        excerpt(runs[gap]?.[1].name),
        excerpt(loop.fields[(gap + 1) % runs.length]),
      ),
    );
  if (gap >= 0 || runs.length < 3 || !runs.every((run) => run !== undefined)) return;
  loop.corners = runs.map(([start]) => start);
  const seen = new Set<Placed>();
  const twice = loop.corners.find((corner) => seen.size === seen.add(corner).size);
  if (twice) log.warn(loop, tr('the vertex {0} stands twice in {1}', excerpt(twice.name), title));
}

export function checkTopology(solid: Solid, log: Log): void {
  const loops = [...solid.loops.values()];
  const faces = loops.filter(({ face }) => !face).length;
  if (faces < 4)
    log.error(
      solid,
      tr('the object {0} has {1}, and needs at least four', excerpt(solid.name), counted(faces, 'face')),
    );
  // Of each edge, its first place.
  const places = new Map(
    loops.map((loop) => [loop, new Map([...loop.fields.entries()].reverse().map(([n, name]) => [name, n]))]),
  );
  for (const edge of solid.edges.values()) checkEdge(edge, solid, places, log);
  for (const loop of loops) checkLoop(loop, solid, places.get(loop), log);
  const used = new Set([...solid.edges.values()].flatMap(({ fields }) => fields.slice(0, 2)));
  for (const vertex of solid.vertices.values())
    if (!used.has(vertex.name))
      log.warn(vertex, tr('the vertex {0} belongs to no edge', excerpt(vertex.name)));
}

/** A name that several objects have for a face means all of those. An inner loop takes its face's colour. */
export function checkColors(solids: readonly Solid[], colors: readonly Color[], log: Log): void {
  const named = new Map<string, Loop[]>();
  for (const { loops } of solids)
    for (const [name, loop] of loops) if (!named.get(name)?.push(loop)) named.set(name, [loop]);
  const [given, uses] = [new Map<string, Color>(), new Map<string, number>()];
  for (const color of colors) {
    for (const name of color.fields.slice(3)) {
      const [loops = [], use] = [find(named, name, 'the face', color, log), uses.get(name) ?? 0];
      if (use >= loops.length && use > 0 && loops.length > 0)
        log.error(
          color,
          tr('the face {0} is repeated: it has a colour on line {1}', excerpt(name), given.get(name)?.line),
        );
      for (const loop of loops.slice(use)) loop.color = color.rgb;
      given.set(name, color);
      uses.set(name, use + 1);
    }
  }
  for (const [name, loops] of named)
    for (const loop of loops)
      if (!loop.face && !given.has(name)) log.error(loop, tr('{0} has no colour', titleOf(loop)));
}
