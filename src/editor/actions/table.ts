import type { Action } from './action.ts';
import { ANALYSIS_ACTIONS } from './analysis.ts';
import { ANIMATION_ACTIONS } from './animation.ts';
import { BLOB_ACTIONS } from './blobs.ts';
import { COMPARE_ACTIONS } from './compare.ts';
import { EDIT_ACTIONS } from './edit.ts';
import { EQUATION_ACTIONS } from './equation.ts';
import { EXAMPLE_ACTIONS } from './examples.ts';
import { FILE_ACTIONS } from './file.ts';
import { HEADSET_ACTIONS } from './headset.ts';
import { MODELLING_ACTIONS, TOOL_KEY_ACTIONS } from './modelling.ts';
import { OBJECT_ACTIONS } from './object.ts';
import { PAGE_ACTIONS } from './page.ts';
import { SELECT_ACTIONS } from './select.ts';
import { SHARING_ACTIONS } from './sharing.ts';
import { SOLID_ACTIONS } from './solids.ts';
import { STEREO_ACTIONS } from './stereo.ts';
import { STUDIO_ACTIONS } from './studio.ts';
import { VIEW_ACTIONS } from './view.ts';

/** Where two actions share a shortcut, the first that is enabled gets it. */
export const ACTIONS: readonly Action[] = [
  ...TOOL_KEY_ACTIONS,
  ...FILE_ACTIONS,
  ...SHARING_ACTIONS,
  ...EXAMPLE_ACTIONS,
  ...BLOB_ACTIONS,
  ...EDIT_ACTIONS,
  ...SELECT_ACTIONS,
  ...OBJECT_ACTIONS,
  ...MODELLING_ACTIONS,
  ...ANALYSIS_ACTIONS,
  ...EQUATION_ACTIONS,
  ...COMPARE_ACTIONS,
  ...SOLID_ACTIONS,
  ...VIEW_ACTIONS,
  ...STUDIO_ACTIONS,
  ...STEREO_ACTIONS,
  ...HEADSET_ACTIONS,
  ...ANIMATION_ACTIONS,
  ...PAGE_ACTIONS,
];

const byId = new Map(ACTIONS.map((action) => [action.id, action]));
export const actionById = (id: string): Action | undefined => byId.get(id);

export function requireAction(id: string): Action {
  const action = actionById(id);
  if (!action) throw new Error(`There is no action ${id}`);
  return action;
}
