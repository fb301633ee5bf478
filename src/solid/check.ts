import { DisjointSets, excerpt } from '../base/index.ts';
import { tr } from '../language/index.ts';
import { checkCrossings } from './crossings.ts';
import type { Color, Log, Problem, Solid } from './elements.ts';
import { checkFaces, checkVertices, volumeOf } from './geometry.ts';
import { parseSolids } from './parse.ts';
import { checkColors, checkTopology } from './topology.ts';

export interface Counts {
  readonly name: string;
  readonly vertices: number;
  readonly edges: number;
  readonly faces: number;
  readonly innerLoops: number;
  readonly shells: number;
  /** Of all its shells together. It is no whole number where elements are missing. */
  readonly genus: number;
}

export interface CheckedSolids {
  readonly solids: readonly Solid[];
  readonly colors: readonly Color[];
  readonly counts: readonly Counts[];
  /** Both by their lines. */
  readonly errors: readonly Problem[];
  readonly warnings: readonly Problem[];
}

/** By Euler and Poincaré: V − E + F − R = 2(S − G). */
function countsOf({ name, vertices, edges, loops }: Solid): Counts {
  const numbers = new Map([...loops.keys()].map((each, n) => [each, n]));
  const sets = new DisjointSets(loops.size);
  const join = ([a, b]: readonly (string | undefined)[]): void => {
    const [first, second] = [numbers.get(a ?? ''), numbers.get(b ?? '')];
    if (first !== undefined && second !== undefined) sets.join(first, second);
  };
  for (const { fields } of edges.values()) join(fields.slice(2, 4));
  for (const loop of loops.values()) join([loop.name, loop.face?.name]);
  const shells = [...numbers.values()].filter((n) => sets.find(n) === n).length;
  const innerLoops = [...loops.values()].filter(({ face }) => face).length;
  const faces = loops.size - innerLoops;
  return {
    name,
    vertices: vertices.size,
    edges: edges.size,
    faces,
    innerLoops,
    shells,
    genus: shells - (vertices.size - edges.size + faces - innerLoops) / 2,
  };
}

/** Points closer than `tolerance` are at one place. */
export function checkSolids(text: string, tolerance: number): CheckedSolids {
  const [errors, warnings]: Problem[][] = [[], []];
  const log: Log = {
    error: ({ line }, message) => void errors.push({ line, message }),
    warn: ({ line }, message) => void warnings.push({ line, message }),
  };
  const { solids, colors } = parseSolids(text, log);
  for (const solid of solids) {
    checkTopology(solid, log);
    const isWhole = [...solid.loops.values()].every(({ corners }) => corners);
    for (const check of [checkVertices, checkFaces, checkCrossings]) check(solid, tolerance, log);
    if (isWhole && volumeOf(solid) < 0)
      log.warn(
        solid,
        tr('the object {0} is turned inside out: its faces run counter-clockwise', excerpt(solid.name)),
      );
  }
  checkColors(solids, colors, log);
  const inOrder = (problems: readonly Problem[]): Problem[] => problems.toSorted((a, b) => a.line - b.line);
  return {
    solids,
    colors,
    counts: solids.map(countsOf),
    errors: inOrder(errors),
    warnings: inOrder(warnings),
  };
}
