const WIDTH = 30;

/** Runs `work` with a bar on standard error, if that is a terminal. */
export async function withProgressBar<T>(
  work: (onProgress?: (share: number) => void) => T | Promise<T>,
): Promise<T> {
  if (!process.stderr.isTTY) return work();
  let shown = -1;
  try {
    return await work((share) => {
      const percent = Math.min(100, Math.floor(100 * share));
      if (percent === shown) return;
      shown = percent;
      process.stderr.write(`\r[${'#'.repeat((WIDTH * percent) / 100).padEnd(WIDTH)}] ${percent}%`);
    });
  } finally {
    process.stderr.write('\r\x1b[K');
  }
}
