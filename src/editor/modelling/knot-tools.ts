/** Tools that work at one knot, or at a picked place. */
import { memoLatest, rounded } from '../../base/index.ts';
import { counted, tr } from '../../language/index.ts';
import { freeName, listedNames, mirrorOf, type Edit, type SplineObject } from '../../scene/index.ts';
import {
  directionsOf,
  innerKnots,
  moveKnot,
  multiplicityOf,
  type Direction,
  type Surface,
} from '../../spline/index.ts';
import { findSpline, selectedSplines, visibleSplines } from '../derived.ts';
import type { Editor } from '../editor.ts';
import type { EditorState, Knot } from '../state.ts';
import { deviationNote } from './notes.ts';
import {
  leadingSplines,
  mirroredObject,
  posesOf,
  reshaped,
  restructured,
  twinOf,
  withPoses,
} from './reshape.ts';
import type { Outcome, Tool, Work } from './tool.ts';

/** Which object it is does not change within a gesture. */
let known: { inputs: unknown[]; id: string | undefined } = { inputs: [], id: undefined };

/** The object whose knots the knot bars show: the only one selected, twins counting as one, or else that of the active point. */
export function knotOwner(state: EditorState): SplineObject | undefined {
  const { selection, history, isolated } = state;
  const inputs = [selection.objects, selection.active?.id, history, isolated];
  if (inputs.some((input, n) => input !== known.inputs[n])) {
    const leading = selectedSplines(state).length <= 2 ? leadingSplines(state) : [];
    known = { inputs, id: leading.length === 1 ? leading[0].id : selection.active?.id };
  }
  return known.id === undefined ? undefined : findSpline(visibleSplines(state), known.id);
}

const distinctKnots = memoLatest(
  (knots: Surface['knots'], degree: Surface['degree'], size: Surface['size']): Knot[] =>
    directionsOf({ degree, size }).flatMap((d) =>
      [...new Set(innerKnots({ knots, degree, size }, d))].map((t) => ({ d, t })),
    ),
);

export const knotsOf = ({ knots, degree, size }: Surface): Knot[] => distinctKnots(knots, degree, size);

/** The knot that was chosen in a knot bar, while it exists. */
export function chosenKnot(state: EditorState): Knot | undefined {
  const owner = state.knot && knotOwner(state);
  return owner ? knotsOf(owner).find(({ d, t }) => d === state.knot?.d && t === state.knot.t) : undefined;
}

export const knotName = ({ d, t }: Knot): string => `${'uv'[d]} = ${rounded(t, 5)}`;

export const movedKnot = (state: EditorState, object: SplineObject, { d, t }: Knot, to: number): Edit[] =>
  reshaped(
    state,
    object,
    posesOf(object).map((pose) => moveKnot(pose, d, t, to)),
  );

/** `plan` gets the object as it is when the tool's turn comes. */
function toolOn(
  id: string,
  label: string,
  plan: (state: EditorState, object: SplineObject, work: Work) => Promise<Outcome>,
): Tool {
  return {
    id: label,
    label,
    plan(state, _, work) {
      const object = findSpline(state.scene.objects, id);
      return object ? plan(state, object, work) : {};
    },
  };
}

export const insertingKnots = (id: string, knots: readonly Knot[]): Tool =>
  toolOn(id, tr('Insert a knot'), (state, object, work) =>
    restructured(state, work, () => knots.map((knot) => ({ kind: 'insert', ...knot })), [object]),
  );

/** The pieces form a group, and their shared edges stay welded. */
async function splitAt(
  state: EditorState,
  object: SplineObject,
  knots: readonly Knot[],
  work: Work,
): Promise<Outcome> {
  const jobs = Array.from({ length: 2 ** knots.length }, (_, piece) => ({
    poses: posesOf(object),
    changes: knots.map((knot, k) => ({
      kind: (piece >> k) & 1 ? ('keep-end' as const) : ('keep-start' as const),
      ...knot,
    })),
  }));
  const [first, ...others] = (await work('restructure', jobs)).results;
  const [twin, { symmetry }] = [twinOf(state, object), state.scene];
  const group =
    object.group ??
    freeName(
      object.name,
      listedNames({ ...state.scene, objects: state.scene.objects.filter((other) => other !== object) }),
    );
  const pieces = others.map((poses, n) => ({
    ...withPoses(object, poses),
    group,
    name: `${object.name} ${n + 2}`,
  }));
  const images =
    twin && symmetry
      ? pieces.map((piece, n) => ({
          ...mirroredObject(piece, mirrorOf(symmetry)),
          name: `${twin.name} ${n + 2}`,
        }))
      : [];
  return {
    edits: [...reshaped(state, object, first), { op: 'set', id: object.id, values: { group } }],
    added: [...pieces, ...images],
    joins: true,
  };
}

/** What a click does with the tools that insert a knot and that split. */
export function cutAtProbe(editor: Editor): void {
  const { probe, tool } = editor.state;
  const object = probe && findSpline(visibleSplines(editor.state), probe.id);
  if (!object) return;
  const knots = cutDirections(editor.state, object).map((d) => ({ d, t: probe.at[d] }));
  const cut =
    tool === 'split'
      ? toolOn(object.id, tr('Split'), (state, own, work) => splitAt(state, own, knots, work))
      : insertingKnots(object.id, knots);
  editor.workbench.apply(cut).catch((error: unknown) => editor.report(error));
}

export const cutDirections = ({ cut }: EditorState, surface: Surface): readonly Direction[] =>
  directionsOf(surface).length === 1 ? [0] : cut === 'both' ? [0, 1] : [cut === 'u' ? 0 : 1];

function needsInnerKnot(state: EditorState): string | undefined {
  const owner = knotOwner(state);
  return !owner
    ? tr('Select one surface or curve.')
    : knotsOf(owner).length === 0
      ? tr('It has no inner knot.')
      : undefined;
}

const needsChosenKnot = (state: EditorState): string | undefined =>
  needsInnerKnot(state) ??
  (chosenKnot(state) ? undefined : tr("Click a knot in the inspector's Knots folder."));

/** A list of more knots than this is of no use. The chosen one is always in it. */
const MOST_LISTED = 200;

function onChosen(
  state: EditorState,
  plan: (object: SplineObject, knot: Knot) => Outcome | Promise<Outcome>,
  knot = chosenKnot(state),
): Outcome | Promise<Outcome> {
  const owner = knotOwner(state);
  return owner && knot ? plan(owner, knot) : {};
}

export const KNOT_TOOLS: readonly Tool[] = [
  {
    id: 'surface.raise-knot',
    label: tr('Repeat the knot'),
    keywords: 'multiplicity crease sharp raise',
    obstacle(state) {
      const [owner, knot] = [knotOwner(state), chosenKnot(state)];
      const full = owner && knot && multiplicityOf(owner.knots[knot.d], knot.t) >= owner.degree[knot.d];
      return full
        ? tr('It stands {0}, and so is a crease already.', counted(owner.degree[knot.d], 'time'))
        : needsChosenKnot(state);
    },
    plan: (state, values, work) =>
      onChosen(state, ({ id }, knot) => insertingKnots(id, [knot]).plan(state, values, work)),
  },
  {
    id: 'surface.split-at-knot',
    label: tr('Split at the knot'),
    obstacle: needsChosenKnot,
    plan: (state, _, work) => onChosen(state, (object, knot) => splitAt(state, object, [knot], work)),
  },
  {
    id: 'surface.remove-knot',
    label: tr('Remove a knot'),
    keywords: 'delete multiplicity lower',
    obstacle: needsInnerKnot,
    parameters(state) {
      const owner = knotOwner(state);
      const knots = owner ? knotsOf(owner) : [];
      const value = Math.max(0, knots.indexOf(chosenKnot(state) ?? knots[0]));
      const listed = [...knots.entries()].filter(([n]) => Math.abs(n - value) < MOST_LISTED / 2);
      return [
        {
          name: 'knot',
          label: tr('Knot'),
          value,
          choices: Object.fromEntries(listed.map(([n, knot]) => [knotName(knot), n])),
        },
      ];
    },
    plan(state, values, work) {
      const owner = knotOwner(state);
      const remove = async (object: SplineObject, knot: Knot): Promise<Outcome> => {
        const result = await restructured(state, work, () => [{ kind: 'remove', ...knot }], [object]);
        return { ...result, note: deviationNote(state, result.deviation) };
      };
      return onChosen(state, remove, owner && knotsOf(owner)[values.number('knot')]);
    },
  },
];
