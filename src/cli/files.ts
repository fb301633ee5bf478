import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { checkFileSize, InputError, located, messageOf } from '../base/index.ts';
import { readFile, writeFile, type Export, type WriteOptions } from '../formats/index.ts';
import type { Reading, Scene } from '../scene/index.ts';
import { withProgressBar } from './progress-bar.ts';

const REASONS: Readonly<Partial<Record<string, string>>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

function explained(doing: string, path: string, error: unknown): unknown {
  const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
  return located(`cannot ${doing} ${path}`, new InputError(reason));
}

export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    checkFileSize((await fs.stat(path)).size);
    return await fs.readFile(path);
  } catch (error) {
    throw explained('read', path, error);
  }
}

export async function readInput(path: string): Promise<Reading> {
  const bytes = await readBytes(path);
  return withProgressBar((onProgress) => readFile(path, bytes, onProgress));
}

/** Writes beside the target and then renames, so that a failure leaves an existing file as it was. */
async function writeOutput(path: string, bytes: Uint8Array): Promise<void> {
  const target = await fs.realpath(path).catch(() => path);
  const existing = await fs.stat(target).catch(() => undefined);
  const draft = join(dirname(target), `.loftline-${randomUUID()}`);
  try {
    // A pipe or a device is written to, not replaced.
    if (existing && !existing.isFile()) {
      await fs.writeFile(target, bytes);
      return;
    }
    await fs.writeFile(draft, bytes, { flag: 'wx', mode: existing?.mode });
    await fs.rename(draft, target);
  } catch (error) {
    await fs.unlink(draft).catch(() => undefined);
    throw explained('write', path, error);
  }
}

export async function writeScene(
  path: string,
  scene: Scene,
  { time, tolerance, freeForm }: WriteOptions,
): Promise<Export> {
  const written = await withProgressBar((onProgress) =>
    writeFile(path, scene, { time, tolerance, freeForm, onProgress }),
  );
  await writeOutput(path, written.bytes);
  return written;
}
