import { InputError } from '../../base/index.ts';
import type { Export } from '../../formats/index.ts';
import type { Reading } from '../../scene/index.ts';
import type { Reply, Request } from './file-worker.ts';

export class Cancelled extends Error {
  override name = 'Cancelled';
}

/** Runs one request at a time in a worker. Cancelling ends the worker, whatever it is doing. */
export class FileJobs {
  private worker?: Worker;
  private abort?: () => void;

  run<Task extends Request>(
    request: Task,
    onProgress: (share: number) => void,
  ): Promise<Task['task'] extends 'read' ? Reading : Export>;
  run(request: Request, onProgress: (share: number) => void): Promise<Reading | Export> {
    const worker = this.start();
    return new Promise<Reading | Export>((resolve, reject) => {
      const stop = (reason: Error): void => {
        worker.terminate();
        this.worker = undefined;
        reject(reason);
      };
      this.abort = () => stop(new Cancelled('Cancelled.'));
      worker.onerror = () =>
        stop(
          new InputError(`${request.name}: the file reader did not start. Check that the server still runs.`),
        );
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if ('share' in data) onProgress(data.share);
        else if ('error' in data) reject(new InputError(data.error));
        else resolve(data.result);
      };
      worker.postMessage(request);
    }).finally(() => (this.abort = undefined));
  }

  cancel(): void {
    this.abort?.();
  }

  /** Starting early means that Save still works after the server has gone. */
  start(): Worker {
    if (!this.worker) {
      this.worker = new Worker(new URL('./file-worker.ts', import.meta.url), { type: 'module' });
      this.worker.onerror = () => (this.worker = undefined);
    }
    return this.worker;
  }
}
