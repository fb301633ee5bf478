/** openNURBS's chunks, in the layout of version 5 and later. */

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

/** In a chunk's code: that a checksum follows its content. */
const HAS_CRC = 0x8000;

/** Chunks within a chunk count for nothing in its checksum, and so are kept apart from its own bytes. */
export type Content = number | { readonly nested: Uint8Array };

const bytesOf = (values: Int32Array | Float64Array): number[] => [...new Uint8Array(values.buffer)];

export const integers = (...values: number[]): number[] => bytesOf(Int32Array.from(values));
export const doubles = (...values: number[]): number[] => bytesOf(Float64Array.from(values));
export const withCount = (values: readonly number[]): number[] => integers(values.length, ...values);

function chunk(code: number, content: readonly Content[]): { nested: Uint8Array } {
  const size = content.reduce<number>(
    (sum, part) => sum + (typeof part === 'number' ? 1 : part.nested.length),
    code & HAS_CRC ? 4 : 0,
  );
  const nested = new Uint8Array(12 + size);
  nested.set(integers(code, size, 0));
  let [at, crc] = [12, -1];
  for (const part of content) {
    if (typeof part === 'number') {
      nested[at++] = part;
      crc = CRC_TABLE[(crc ^ part) & 255] ^ (crc >>> 8);
    } else {
      nested.set(part.nested, at);
      at += part.nested.length;
    }
  }
  if (code & HAS_CRC) nested.set(integers(~crc), at);
  return { nested };
}

/** A list of records, of version 1.0. */
export const table = (records: readonly (readonly Content[])[]): Content =>
  chunk(0x40008000, [0x10, ...integers(records.length), ...records.flat()]);

export const object = (classId: readonly number[], content: readonly Content[]): Uint8Array =>
  chunk(0x00027ffa, [chunk(0x0002fffb, classId), chunk(0x0002fffc, content), chunk(0x80027fff, [])]).nested;
