/** Hexadecimal digits that nobody can guess. Unlike `randomUUID`, this works over plain HTTP too. */
export const randomName = (digits = 32): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(digits)), (byte) => (byte % 16).toString(16)).join('');
