import { applyEdits, type Edit } from './edits.ts';
import type { Scene } from './scene.ts';

/** The edits that undo or redo one gesture. Steps form stacks that share their tails. */
export interface Step {
  readonly label: string;
  readonly edits: readonly Edit[];
  readonly next: Step | null;
}

export interface History {
  readonly undo: Step | null;
  readonly redo: Step | null;
}

export const EMPTY_HISTORY: History = { undo: null, redo: null };

/** Records a gesture by its inverse. */
export function record(history: History, label: string, inverse: readonly Edit[]): History {
  return { undo: { label, edits: inverse, next: history.undo }, redo: null };
}

/** Adds to the latest step, as a held key does. */
export function extend(history: History, label: string, inverse: readonly Edit[]): History {
  const latest = history.undo;
  if (latest?.label !== label) return record(history, label, inverse);
  return { undo: { ...latest, edits: [...inverse, ...latest.edits] }, redo: null };
}

/** Takes one step back or forward, if there is one. */
export function travel(
  scene: Scene,
  history: History,
  way: keyof History,
): { scene: Scene; history: History } {
  const step = history[way];
  if (!step) return { scene, history };
  const result = applyEdits(scene, step.edits);
  const back = (next: Step | null): Step => ({ label: step.label, edits: result.inverse, next });
  return {
    scene: result.scene,
    history:
      way === 'undo'
        ? { undo: step.next, redo: back(history.redo) }
        : { undo: back(history.undo), redo: step.next },
  };
}
