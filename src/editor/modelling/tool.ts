import type { Edit, SceneObject } from '../../scene/index.ts';
import type { EditorState } from '../state.ts';
import type { Pool } from '../workers/pool.ts';
import type { Tasks } from './tasks.ts';

export type Value = number | string | boolean;

export interface Parameter {
  readonly name: string;
  readonly label: string;
  /** What it starts as. Its type is the parameter's. */
  readonly value: Value;
  /** By their labels. */
  readonly choices?: Readonly<Record<string, Value>>;
  /** Of a number. */
  readonly range?: 'whole' | 'positive';
}

/** The parameters' present values. */
export interface Values {
  number(name: string): number;
  flag(name: string): boolean;
}

export interface Outcome {
  readonly edits?: readonly Edit[];
  /** They get ids and names of their own, and end up selected. */
  readonly added?: readonly SceneObject[];
  /** Whether they join the groups that they name. */
  readonly joins?: boolean;
  /** What a person should know before accepting it. */
  readonly note?: string;
  /** Whether it may lie out of sight. */
  readonly frames?: boolean;
}

/** Runs a task in the modelling workers. */
export type Work = Pool<Tasks>['run'];

/** A modelling command. One with parameters shows its result, and waits to be accepted. */
export interface Tool {
  readonly id: string;
  /** Without the dots of a menu's entry. It names the undo step too. */
  readonly label: string;
  readonly keywords?: string;
  /** Why it cannot apply now, and what to do. */
  obstacle?(state: EditorState): string | undefined;
  parameters?(state: EditorState): Parameter[];
  /** Throws an `InputError` for what cannot be made. */
  plan(state: EditorState, values: Values, work: Work): Outcome | Promise<Outcome>;
}

export const AXIS_CHOICES = { X: 0, Y: 1, Z: 2 };
