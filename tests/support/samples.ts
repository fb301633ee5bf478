import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

const FOLDER = resolve(import.meta.dirname, '../../../shared/samples');

/** Files from other programs. They belong to others, so they stay outside the project. */
export function readSample(context, path) {
  if (!existsSync(FOLDER)) {
    const reason = 'there is no ../shared/samples folder beside the project';
    console.log(`Skipped "${context.task.name}": ${reason}.`);
    context.skip(reason);
  }
  return readFileSync(resolve(FOLDER, path));
}

export const fixture = (name) => readFileSync(resolve(import.meta.dirname, '../fixtures', name));
