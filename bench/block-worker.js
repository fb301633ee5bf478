/** Runs in a worker thread: the same call that the editor's workers make. */
import { fieldOf } from '../src/scene/index.ts';
import { meshField } from '../src/mesh/index.ts';

export const meshBlock = ({ source, meshing, block }) => meshField(fieldOf(source), meshing, { block });
