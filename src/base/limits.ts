import { formatCount, tr } from '../language/index.ts';
import { InputError } from './input-error.ts';

const MEGABYTE = 1024 * 1024;

export const LIMITS = {
  fileBytes: 256 * MEGABYTE,
  messageBytes: 16 * MEGABYTE,
  netPoints: 1_048_576,
  /** In one CAD file, once its assemblies are placed. */
  faces: 200_000,
  scenePoints: 20_000_000,
  degree: 15,
  fieldText: 200_000,
  nesting: 500,
  fieldNodes: 1_000_000,
  gridCells: 1024,
  triangles: 20_000_000,
  /** Normals multiply four lengths, and mesh files hold float32: both overflow not far above this. */
  magnitude: 1e30,
} as const;

/** Call this before the file is loaded. */
export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  const size = formatCount(Math.ceil(bytes / MEGABYTE));
  throw new InputError(
    tr('the file has {0} MB, past the limit of {1} MB', size, LIMITS.fileBytes / MEGABYTE),
  );
}
