import type { Editor } from '../editor.ts';
import { Cancelled, type TaskOptions } from './pool.ts';

/** Long work that a person asked for. It runs one after the other, shows its progress, and can be cancelled. */
export class Jobs {
  private readonly editor: Editor;
  private queue = Promise.resolve();
  private running?: AbortController;

  constructor(editor: Editor) {
    this.editor = editor;
  }

  inTurn(work: () => Promise<void>): Promise<void> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  run(label: string, work: (options: TaskOptions) => Promise<void>): Promise<void> {
    return this.inTurn(async () => {
      this.running = new AbortController();
      this.editor.set({ job: { label, share: null } });
      try {
        await work({
          signal: this.running.signal,
          onProgress: (share) => this.editor.set({ job: { label, share } }),
        });
      } catch (error) {
        if (!(error instanceof Cancelled || this.running.signal.aborted)) throw error;
      } finally {
        this.editor.set({ job: null });
      }
    });
  }

  cancel(): void {
    this.running?.abort();
  }

  async settled(): Promise<void> {
    for (let last; last !== this.queue;) await (last = this.queue);
  }
}
