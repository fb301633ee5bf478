import { sameItems, unionOf } from '../base/index.ts';
import { blockOf, netBounds, offsetOf, type Net } from '../spline/index.ts';
import { rgba } from './color.ts';
import { frameFor } from './frame.ts';
import { Overlay } from './overlay.ts';
import type { Lattice, ShownNet } from './picture.ts';

const LINE = { width: 1, color: rgba('#4584fa', 0.8) };
const HANDLE = { diameter: 9.5, color: rgba('#f2f5fa') };
const SELECTED_HANDLE = { diameter: 11.5, color: rgba('#ffb02e') };

/** With more handles than this, full-sized ones would hide the surface. */
const CROWD = { handles: 250, diameter: 6.5 };

const handleCount = ({ rows, columns, handles }: Lattice): number =>
  handles ? rows.length * columns.length : 0;
const edgeCount = ({ rows, columns }: Lattice): number =>
  2 * rows.length * columns.length - rows.length - columns.length;

/** Control nets, as lines and handles. During a drag, only the marks of blocks that changed are written. */
export class NetOverlay extends Overlay {
  private shown: readonly ShownNet[] = [];

  show(nets: readonly ShownNet[]): void {
    const frame = frameFor(unionOf(nets.map(({ object }) => netBounds(object.net))), this.frame);
    const before = this.shown;
    const sameLayout =
      frame === this.frame &&
      nets.length === before.length &&
      nets.every(
        ({ object, lattices, selected }, n) =>
          object.size === before[n].object.size &&
          selected === before[n].selected &&
          sameItems(lattices, before[n].lattices),
      );
    this.frame = frame;
    this.shown = nets;

    // Selected handles come after all others, to be drawn over those that coincide with them.
    let [lines, handles, selectedHandles] = [0, 0, 0];
    for (const { lattices, selected } of nets) {
      for (const lattice of lattices) {
        lines += edgeCount(lattice);
        handles += handleCount(lattice);
      }
      selectedHandles += selected?.length ?? 0;
    }
    const handleDiameter = (handles > CROWD.handles ? CROWD : HANDLE).diameter;
    this.lines.resize(lines);
    this.dots.resize(handles + selectedHandles);

    let [line, dot, selectedDot] = [0, 0, handles];
    nets.forEach(({ object: { net, size }, lattices, selected }, n) => {
      const known = sameLayout ? before[n].object.net : undefined;
      for (const lattice of lattices) {
        if (net !== known) this.writeLattice(net, known, size[1], lattice, { line, dot, handleDiameter });
        line += edgeCount(lattice);
        dot += handleCount(lattice);
      }
      if (!selected) return;
      if (net !== known) {
        const { diameter, color } = SELECTED_HANDLE;
        selected.forEach((index, k) =>
          this.setDot(selectedDot + k, blockOf(net, index), offsetOf(index), diameter, color),
        );
      }
      selectedDot += selected.length;
    });
  }

  /** Each row lists its edges along v, then those that lead to the next row. */
  private writeLattice(
    net: Net,
    known: Net | undefined,
    stride: number,
    { rows, columns, handles }: Lattice,
    { line, dot, handleDiameter }: Record<'line' | 'dot' | 'handleDiameter', number>,
  ): void {
    const perRow = 2 * columns.length - 1;
    const { width, color } = LINE;
    for (let i = 0; i < rows.length; i++) {
      for (let j = 0; j < columns.length; j++) {
        const index = rows[i] * stride + columns[j];
        const block = blockOf(net, index);
        const at = offsetOf(index);
        const old = known && blockOf(known, index);
        if (old && old[at] === block[at] && old[at + 1] === block[at + 1] && old[at + 2] === block[at + 2])
          continue;

        const alongV = line + i * perRow + j;
        const alongU = alongV + columns.length - 1;
        if (j > 0) this.setLineEnd(alongV - 1, 1, block, at, width, color);
        if (j < columns.length - 1) this.setLineEnd(alongV, 0, block, at, width, color);
        if (i > 0) this.setLineEnd(alongU - perRow, 1, block, at, width, color);
        if (i < rows.length - 1) this.setLineEnd(alongU, 0, block, at, width, color);
        if (handles) this.setDot(dot + i * columns.length + j, block, at, handleDiameter, HANDLE.color);
      }
    }
  }
}
