/** A PNG that is drawn in tiles and compressed a band at a time, so that neither a canvas nor the memory limits its size. */
import type { Photographer, Size } from './photographer.ts';

const TILE = { width: 1024, height: 512 };
const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const [RGB, RGBA, FILTER_LEFT] = [2, 6, 1];

const CRC_TABLE = new Int32Array(256).map((_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
  return byte;
});
const crc32 = (bytes: Uint8Array): number =>
  ~bytes.reduce((crc, byte) => CRC_TABLE[(crc ^ byte) & 255] ^ (crc >>> 8), -1);

const bigEndian = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

function chunk(type: string, data: ArrayLike<number>): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(data.length + 12);
  bytes.set([...bigEndian(data.length), ...new TextEncoder().encode(type)]);
  bytes.set(data, 8);
  bytes.set(bigEndian(crc32(bytes.subarray(4, -4))), data.length + 8);
  return bytes;
}

async function bandAt(
  photographer: Photographer,
  size: Size,
  top: number,
  channels: number,
  onTile: () => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const [rows, stride] = [Math.min(TILE.height, size.height - top), 1 + channels * size.width];
  const band = new Uint8Array(rows * stride);
  for (let left = 0; left < size.width; left += TILE.width) {
    const width = Math.min(TILE.width, size.width - left);
    await photographer.draw({ left, top, width, height: rows }, true);
    const pixels = photographer.pixels();
    for (let row = 0; row < rows; row++) {
      let to = row * stride + 1 + channels * left;
      for (let from = 4 * width * (rows - 1 - row), end = from + 4 * width; from < end; from += 4) {
        const gain = 255 / (pixels[from + 3] || 255);
        for (let c = 0; c < channels; c++)
          band[to++] = c < 3 ? Math.min(255, Math.round(pixels[from + c] * gain)) : pixels[from + 3];
      }
    }
    onTile();
  }
  // Each byte is stored as its difference from the pixel to its left.
  for (let start = 0; start < band.length; start += stride) {
    band[start] = FILTER_LEFT;
    for (let at = start + stride - 1; at > start + channels; at--) band[at] -= band[at - channels];
  }
  return band;
}

export async function drawPng(
  photographer: Photographer,
  size: Size,
  transparent: boolean,
  onProgress?: (share: number) => void,
): Promise<Blob> {
  const tiles = Math.ceil(size.width / TILE.width) * Math.ceil(size.height / TILE.height);
  let [top, done] = [0, 0];
  const bands = new ReadableStream<BufferSource>({
    async pull(stream) {
      stream.enqueue(
        await bandAt(photographer, size, top, transparent ? 4 : 3, () => onProgress?.(++done / tiles)),
      );
      if ((top += TILE.height) >= size.height) stream.close();
    },
  });
  const parts = [
    SIGNATURE,
    chunk('IHDR', [
      ...bigEndian(size.width),
      ...bigEndian(size.height),
      8,
      transparent ? RGBA : RGB,
      0,
      0,
      0,
    ]),
    chunk('sRGB', [0]),
  ];
  const reader = bands.pipeThrough(new CompressionStream('deflate')).getReader();
  for (let next; !(next = await reader.read()).done;) parts.push(chunk('IDAT', next.value));
  return new Blob([...parts, chunk('IEND', [])], { type: 'image/png' });
}
