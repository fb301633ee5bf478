import * as v from 'valibot';
import { InputError } from '../base/index.ts';
import { tr } from '../language/index.ts';
import type { Easing } from './file-types.ts';
import { EASINGS, type KeyTime } from './keys.ts';
import { DURATION_RANGE } from './scene.ts';
import { between, keyword } from './schema.ts';

/** What the keys of every kind of object have in a file. */
export const keyEntries = {
  time: between({ min: 0, max: DURATION_RANGE.max }),
  easing: v.optional(keyword(Object.keys(EASINGS) as Easing[]), 'ease-in-out'),
};

export function checkKeyOrder(keys: readonly KeyTime[]): void {
  const k = keys.findIndex(({ time }, n) => n > 0 && time <= keys[n - 1].time);
  if (k > 0)
    throw new InputError(
      tr(
        'keys[{0}]: its time is {1}, after {2}; the times of keys must increase',
        k,
        keys[k].time,
        keys[k - 1].time,
      ),
    );
}
