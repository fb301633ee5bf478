import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Upload } from '../../gallery/index.ts';
import { inLanguage, tr, type Language } from '../../language/index.ts';

/** The largest honest scene takes a few seconds. A short text can define thousands of huge equations. */
const MOST_SECONDS = 20;

export interface Question {
  readonly body: Uint8Array;
  readonly isNew: boolean;
  readonly language: Language;
}

export type Verdict = { readonly upload: Upload } | { readonly problem: string };

/** Returns a function that checks one upload at a time. `script` is the built upload-worker.ts. */
export function uploadChecker(script: string): (question: Question) => Promise<Verdict> {
  let worker: Worker | undefined;

  return async (question) => {
    worker ??= new Worker(script);
    worker.postMessage(question);
    const signal = AbortSignal.timeout(1000 * MOST_SECONDS);
    try {
      return ((await once(worker, 'message', { signal })) as [Verdict])[0];
    } catch (error) {
      void worker.terminate();
      worker = undefined;
      if (!signal.aborted && (error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY')
        throw error;
      return {
        problem: inLanguage(question.language, () =>
          tr('the scene could not be checked within the limit of {0} seconds', MOST_SECONDS),
        ),
      };
    }
  };
}
