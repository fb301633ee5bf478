/**
 * The editor in a headset or in Cardboard. Only `Headset` is part of the first load. A session changes the
 * scene through the editor's own gestures and actions, and however it ends, what was held is committed.
 */
export { Headset, headsetObstacle } from './headset.ts';
