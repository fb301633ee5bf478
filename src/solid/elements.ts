import type { Vec3 } from '../base/index.ts';

export interface Element {
  readonly line: number;
  readonly name: string;
  /** Those after the name. */
  readonly fields: readonly string[];
}

/** Whatever is optional here is missing where its line, or one that it names, has an error. */
export interface Vertex extends Element {
  readonly at?: Vec3;
}

export type Placed = Required<Vertex>;

/** Its fields are V1, V2, the left and the right face, and the edges before and after it in the left and then the right. */
export interface Edge extends Element {
  ends?: readonly [Placed, Placed];
}

/** A face's outer loop, or with `face` an inner one. Its fields are its edges. */
export interface Loop extends Element {
  readonly face?: Loop;
  readonly holes: Loop[];
  corners?: readonly Placed[];
  color?: Vec3;
}

/** Each by its name. */
export interface Solid extends Element {
  readonly vertices: Map<string, Vertex>;
  readonly edges: Map<string, Edge>;
  readonly loops: Map<string, Loop>;
}

export interface Color extends Element {
  readonly rgb?: Vec3;
}

export interface Problem {
  readonly line: number;
  readonly message: string;
}

export interface Log {
  error(where: { readonly line: number }, message: string): void;
  warn(where: { readonly line: number }, message: string): void;
}

/** The faces that can be drawn, each with its outer corners and then those of its holes. */
export const facesOf = ({ loops }: Solid): { face: Loop; rings: (readonly Placed[])[] }[] =>
  [...loops.values()].flatMap((face) =>
    face.corners && !face.face
      ? [{ face, rings: [face.corners, ...face.holes.flatMap(({ corners }) => (corners ? [corners] : []))] }]
      : [],
  );
