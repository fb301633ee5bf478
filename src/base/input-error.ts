/** Bad input, or a value past a limit. The message is for the user: it names the cause and the place. */
export class InputError extends Error {
  override name = 'InputError';
}

/** Puts `place` in front of an input error's message. Other errors pass unchanged. */
export function located(place: string, error: unknown): unknown {
  return error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
}

/** Runs `work`, and puts `place` in front of any input error that it throws. */
export function within<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw located(place, error);
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
