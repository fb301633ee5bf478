/** Checks uploads on a thread of its own, so that a heavy scene keeps no other visitor waiting for a page. */
import { parentPort } from 'node:worker_threads';
import { messageOf } from '../../base/index.ts';
import { readUpload } from '../../gallery/index.ts';
import { speak } from '../../language/index.ts';
import type { Question, Verdict } from './upload-checker.ts';

const answer = (verdict: Verdict): void => parentPort?.postMessage(verdict);

parentPort?.on('message', ({ body, isNew, language }: Question) => {
  speak(language)
    .then(() => answer({ upload: readUpload(body, isNew) }))
    .catch((error: unknown) => answer({ problem: messageOf(error) }));
});
