import type { Place } from '../misreading.ts';

export type Relation = '=' | '<' | '<=' | '>' | '>=';

/** An equation as it was understood. A chain is flat, so that a long sum does not nest. */
export type Expression =
  | { readonly type: 'number'; readonly value: number }
  | { readonly type: 'name'; readonly name: string; readonly place: Place }
  | { readonly type: 'negation'; readonly operand: Expression }
  | { readonly type: 'chain'; readonly operands: Expression[]; readonly signs: string[] }
  | {
      readonly type: 'comparison';
      readonly operands: Expression[];
      readonly signs: Relation[];
      readonly place: Place;
    }
  | { readonly type: 'logic'; readonly operands: Expression[]; readonly sign: 'and' | 'or' }
  | {
      readonly type: 'call';
      readonly name: string;
      readonly builtin: boolean;
      readonly operands: Expression[];
      readonly place: Place;
    };
