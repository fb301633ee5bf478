import type { Bounds } from '../base/index.ts';
import { DEFAULT_BOUNDS, type Meshing } from '../mesh/index.ts';
import type { KeyTime } from './keys.ts';
import { DEFAULT_LOOK } from './look.ts';
import type { ObjectBase } from './scene.ts';

/** With `null`, the object finds its own. */
export interface MeshSettings extends Omit<Required<Meshing>, 'bounds' | 'cells'> {
  readonly bounds: Bounds | null;
  readonly cells: number | null;
}

/** What equations, shapes and blobs have in common. */
export interface FieldBase extends ObjectBase {
  readonly meshing: MeshSettings;
  readonly innerColor: string;
  readonly opacity: number;
  readonly edges: boolean;
}

export interface ParameterKey extends KeyTime {
  readonly values: Readonly<Record<string, number>>;
}

/** What equations and shapes have in common. */
export interface TextBase extends FieldBase {
  /** Always readable. */
  readonly source: string;
  /** Text that is being worked on and cannot be read yet. */
  readonly draft: string | null;
  readonly keys: readonly ParameterKey[];
  /** Whether it is shown by casting rays at it, and not by its mesh. */
  readonly exact: boolean;
}

export const DEFAULT_MESHING: Required<Meshing> = {
  bounds: DEFAULT_BOUNDS,
  cells: 96,
  mesher: 'cubes',
  clip: 'box',
  cap: false,
  refinement: null,
  budget: null,
};

export const FIELD_DEFAULTS = {
  group: null,
  hidden: false,
  look: DEFAULT_LOOK,
  color: '#e8a04c',
  innerColor: '#5d8fd6',
  opacity: 1,
  edges: false,
  keys: [],
};

export type Details<Kind extends FieldBase> = Pick<Kind, 'id' | 'name'> &
  Partial<Omit<Kind, 'kind' | 'source' | 'meshing'>> & { meshing?: Partial<Kind['meshing']> };

export const cubeBounds = (reach: number): Bounds => ({
  min: [-reach, -reach, -reach],
  max: [reach, reach, reach],
});
