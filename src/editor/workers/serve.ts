import { messageOf } from '../../base/index.ts';
import { speak, type Language } from '../../language/index.ts';

export type TaskTable = Readonly<
  Record<string, (job: never, onProgress: (share: number) => void) => unknown>
>;
export type Reply = { readonly share: number } | { readonly result: unknown } | { readonly error: string };

interface Request {
  /** Without one, it only loads the language, and does not answer. */
  readonly name?: string;
  readonly job: never;
  readonly language: Language;
}

/** Progress is reported in steps of this share, since each report costs the page a frame. */
const PROGRESS_STEP = 0.02;

/** Answers a `Pool`'s requests, inside a worker. A result's own typed arrays are handed over, not copied. */
export function serveTasks(tasks: TaskTable): void {
  const reply = (message: Reply, transfer: Transferable[] = []): void =>
    self.postMessage(message, { transfer });
  async function handle({ name, job, language }: Request): Promise<void> {
    // A message in English is better than a Save that fails.
    await speak(language).catch(() => undefined);
    if (name === undefined) return;
    let reported = 0;
    const result = await tasks[name](job, (share) => {
      if (share >= reported + PROGRESS_STEP) reply({ share: Math.min(1, (reported = share)) });
    });
    const parts =
      ArrayBuffer.isView(result) || typeof result === 'string' ? [result] : Object.values(result ?? {});
    const arrays = parts.filter((value) => ArrayBuffer.isView(value));
    reply(
      { result },
      arrays.map(({ buffer }) => buffer as ArrayBuffer),
    );
  }
  self.addEventListener('message', ({ data }: MessageEvent<Request>) => {
    handle(data).catch((error: unknown) => reply({ error: messageOf(error) }));
  });
}
