import { InputError } from '../../base/index.ts';
import { language, tr } from '../../language/index.ts';
import type { Reply, TaskTable } from './serve.ts';

export class Cancelled extends Error {
  override name = 'Cancelled';
}

/** A cancelled task gets this long to end by itself. Ending its worker loses the code that it has compiled. */
const GRACE_MS = 250;

export interface TaskOptions {
  readonly signal?: AbortSignal;
  /** Goes before the tasks that wait. */
  readonly urgent?: boolean;
  readonly onProgress?: (share: number) => void;
}

interface Task extends TaskOptions {
  readonly message: object;
  resolve(result: never): void;
  reject(reason: Error): void;
}

/** Workers that are started as they are needed, each with one task at a time. */
export class Pool<Tasks extends TaskTable> {
  readonly size: number;
  private readonly create: () => Worker;
  private readonly idle: Worker[] = [];
  private readonly waiting: Task[] = [];
  private busy = 0;

  constructor(create: () => Worker, size: number) {
    this.create = create;
    this.size = size;
  }

  /** Rejects with `Cancelled` as soon as the signal is aborted. */
  run<Name extends keyof Tasks>(
    name: Name,
    job: Parameters<Tasks[Name]>[0],
    options: TaskOptions = {},
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    return new Promise((resolve, reject) => {
      const cancel = (): void => reject(new Cancelled(tr('Cancelled.')));
      if (options.signal?.aborted) cancel();
      options.signal?.addEventListener('abort', cancel);
      this.waiting[options.urgent ? 'unshift' : 'push']({
        ...options,
        message: { name, job, language: language() },
        resolve,
        reject,
      });
      this.dispatch();
    });
  }

  /** Starts a worker early, so that it still works after the server has gone. */
  warm(): void {
    if (this.idle.length + this.busy > 0) return;
    const worker = this.create();
    worker.onerror = () => this.idle.splice(0);
    worker.postMessage({ language: language() });
    this.idle.push(worker);
  }

  private dispatch(): void {
    for (let task; this.busy < this.size && (task = this.waiting.shift());)
      if (!task.signal?.aborted) this.start(task);
  }

  private start(task: Task): void {
    const worker = this.idle.pop() ?? this.create();
    let timer: number | undefined;
    const overdue = (): void => void (timer = window.setTimeout(() => release(false), GRACE_MS));
    const release = (healthy: boolean): void => {
      clearTimeout(timer);
      task.signal?.removeEventListener('abort', overdue);
      worker.onmessage = worker.onerror = null;
      if (healthy) this.idle.push(worker);
      else worker.terminate();
      this.busy--;
      this.dispatch();
    };
    task.signal?.addEventListener('abort', overdue);
    worker.onerror = () => {
      release(false);
      task.reject(new InputError(tr('A worker did not start. Check that the server still runs.')));
    };
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ('share' in data) {
        if (!task.signal?.aborted) task.onProgress?.(data.share);
        return;
      }
      release(true);
      if ('error' in data) task.reject(new InputError(data.error));
      else task.resolve(data.result as never);
    };
    this.busy++;
    worker.postMessage(task.message);
  }
}
