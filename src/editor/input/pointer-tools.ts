/** What the pointer does while a tool is chosen. Dragging on nothing still orbits. */
import { normalize, type Vec3 } from '../../base/index.ts';
import { screenProjector } from '../../render/index.ts';
import { isSpline, isSurface, withGroupMates } from '../../scene/index.ts';
import {
  directionsOf,
  evaluate,
  innerKnots,
  jetAt,
  pointAt,
  perDirection,
  placeOn,
  type Pair,
  type Surface,
} from '../../spline/index.ts';
import { findSpline, posedSplines } from '../derived.ts';
import type { Editor } from '../editor.ts';
import { addCurvePoint, drawnPoint } from '../modelling/drawing.ts';
import { cutAtProbe } from '../modelling/knot-tools.ts';
import { paneView } from '../panes.ts';
import { pickSurface } from '../picking.ts';
import { selectObjects } from '../selection.ts';
import type { EditorState, Lock, SurfacePlace } from '../state.ts';
import { orbitStroke, type Sample, type Stroke } from './strokes.ts';
import { pullStroke } from './transform-strokes.ts';

/** In CSS pixels. A cut this close to a knot is made on it. */
const KNOT_REACH = 5;

function onNearKnots(state: EditorState, surface: Surface, place: Pair<number>, at: Sample): Pair<number> {
  const project = screenProjector(paneView(state, at.pane));
  return perDirection((d) => {
    const knots = directionsOf(surface).includes(d) ? innerKnots(surface, d) : [];
    const nearest = knots.reduce(
      (best, knot) => (Math.abs(knot - place[d]) < Math.abs(best - place[d]) ? knot : best),
      Infinity,
    );
    if (nearest === Infinity) return place[d];
    const [x, y] = project(...pointAt(surface, ...placeOn(d, nearest, place[1 - d])));
    return Math.hypot(x - at.x, y - at.y) <= KNOT_REACH ? nearest : place[d];
  });
}

function placeUnder(state: EditorState, at: Sample): SurfacePlace | null {
  const hit = pickSurface(state, at);
  const cuts = state.tool === 'insert-knot' || state.tool === 'split';
  if (!hit?.at || !isSpline(hit.object) || (state.tool === 'inspect' && !isSurface(hit.object))) return null;
  return { id: hit.object.id, at: cuts ? onNearKnots(state, hit.object, hit.at, at) : hit.at };
}

export function hoverWithTool(editor: Editor, at: Sample | null): void {
  const { state } = editor;
  if (state.tool === 'draw') {
    editor.set({ drawing: { ...state.drawing, cursor: (at && drawnPoint(state, at)) ?? null } });
    return;
  }
  const probe = at && placeUnder(state, at);
  // The inspector keeps its place, so that the pointer can go and read it.
  if (probe ?? (state.probe && state.tool !== 'inspect')) editor.set({ probe });
}

function pulling(editor: Editor, at: Sample): Stroke | undefined {
  const { state } = editor;
  const probe = placeUnder(state, at);
  const object = probe && findSpline(posedSplines(state), probe.id);
  if (!object) return undefined;
  const stored = state.scene.objects.filter(({ id }) => id === probe.id);
  editor.set({
    probe,
    ...(!state.selection.objects.has(probe.id) && {
      selection: selectObjects(withGroupMates(state.scene, stored)),
    }),
  });
  const { point, first } = jetAt(object, probe.at);
  const axisOf = (lock: Lock): Vec3 | undefined =>
    lock === 'u' || lock === 'v'
      ? normalize(first[Number(lock === 'v')])
      : lock === 'normal' && isSurface(object)
        ? evaluate(object, ...probe.at).normal
        : undefined;
  return pullStroke(editor, probe, point, at, axisOf);
}

/** Whether control points can be grabbed beside the tool's own work. */
export const grabsPoints = ({ tool, preview }: EditorState): boolean =>
  !preview && (tool === null || tool === 'inspect');

/** `undefined` where the press is an ordinary one. */
export function toolStroke(editor: Editor, at: Sample): Stroke | undefined {
  const { tool, preview } = editor.state;
  if (preview) return orbitStroke(editor);
  if (tool === null) return undefined;
  if (tool === 'pull') return pulling(editor, at) ?? orbitStroke(editor);
  return {
    ...orbitStroke(editor),
    click() {
      hoverWithTool(editor, at);
      if (tool === 'draw') addCurvePoint(editor, at);
      else if (tool !== 'inspect') cutAtProbe(editor);
    },
  };
}
