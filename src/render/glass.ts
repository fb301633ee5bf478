import type { Buffer, Elements, Regl } from 'regl';
import { sortByDepth } from './depth-sort.ts';
import type { ShownMesh } from './picture.ts';
import { eyeInFrame, type Frame, type View } from './view.ts';

/** Of its distance: a head never rests, and moving this far changes the order too little to see. */
const HEAD_SLACK = 0.02;

/** See-through meshes as one, so that their triangles can be sorted together where they cut each other. */
export class Glass {
  readonly frame: Frame;
  private readonly positions: Float32Array;
  private readonly indices: Uint32Array;
  private readonly sorted: Uint32Array;
  private readonly buffers: Record<'position' | 'normal' | 'outer' | 'inner' | 'paint', Buffer>;
  private readonly elements: Elements;
  private sortedFor: number[] = [];

  constructor(regl: Regl, meshes: readonly ShownMesh[]) {
    const parts = meshes.flatMap((mesh) => mesh.parts.map((part) => ({ mesh, part })));
    const values = parts.reduce((sum, { part }) => sum + part.positions.length, 0);
    const normals = new Float32Array(values);
    const [outer, inner, paint] = [0, 1, 2].map(() => new Uint32Array(values / 3));
    const packed = (color: readonly number[]): number =>
      new Uint32Array(Uint8Array.from(color, (part) => 255 * part).buffer)[0];
    this.frame = meshes[0].frame;
    this.positions = new Float32Array(values);
    this.indices = new Uint32Array(parts.reduce((sum, { part }) => sum + part.indices.length, 0));
    this.sorted = this.indices.slice();
    let [first, corner] = [0, 0];
    for (const { mesh, part } of parts) {
      const shift = mesh.frame.centre.map(
        (value, axis) => (value - this.frame.centre[axis]) / this.frame.scale,
      );
      const factor = mesh.frame.scale / this.frame.scale;
      const end = first + part.positions.length / 3;
      for (let at = 0; at < part.positions.length; at++)
        this.positions[3 * first + at] = part.positions[at] * factor + shift[at % 3];
      for (let at = 0; at < part.indices.length; at++) this.indices[corner++] = part.indices[at] + first;
      normals.set(part.normals, 3 * first);
      outer.fill(packed(mesh.outer), first, end);
      inner.fill(packed(mesh.inner), first, end);
      new Uint8Array(paint.buffer).set(part.paint ?? [], 4 * first);
      first = end;
    }
    const bytes = ({ buffer }: Uint32Array): Buffer => regl.buffer(new Uint8Array(buffer));
    this.buffers = {
      position: regl.buffer(this.positions),
      normal: regl.buffer(normals),
      outer: bytes(outer),
      inner: bytes(inner),
      paint: bytes(paint),
    };
    this.elements = regl.elements({ data: this.sorted, usage: 'dynamic' });
  }

  /** Once per frame: a pair of eyes shares one order. */
  sortFor(view: View): void {
    const eye = eyeInFrame(view, this.frame);
    const moved = Math.hypot(...eye.map((value, n) => value - this.sortedFor[n]));
    if (moved <= (view.lighting ? HEAD_SLACK * Math.hypot(...eye) : 0)) return;
    this.sortedFor = eye;
    sortByDepth(this.positions, this.indices, eye, this.sorted);
    this.elements.subdata(this.sorted);
  }

  /** The attributes and elements. */
  get props(): object {
    const [outer, inner, paint] = [this.buffers.outer, this.buffers.inner, this.buffers.paint].map(
      (buffer) => ({
        buffer,
        normalized: true,
      }),
    );
    return { ...this.buffers, outer, inner, paint, elements: this.elements };
  }

  destroy(): void {
    for (const resource of [...Object.values(this.buffers), this.elements]) resource.destroy();
  }
}
