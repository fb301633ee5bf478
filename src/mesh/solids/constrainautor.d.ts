declare module '@kninnug/constrainautor' {
  export default class Constrainautor {
    constructor(triangulation: object, edges?: readonly [number, number][]);
    constrainOne(from: number, to: number): number;
    isConstrained(halfedge: number): boolean;
  }
}
