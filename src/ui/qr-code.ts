import { tr } from '../language/index.ts';
import { h } from './dom.ts';

/** Scanners need this many light modules around the code. */
const QUIET_ZONE = 4;

/** One pixel per module, for the style sheet to enlarge. The encoder loads on first use. */
export async function qrCode(text: string): Promise<HTMLCanvasElement> {
  const { size, data } = (await import('uqr')).encode(text, { ecc: 'M', border: QUIET_ZONE });
  const canvas = h('canvas', {
    class: 'qr-code',
    width: size,
    height: size,
    role: 'img',
    'aria-label': tr('QR code of {0}', text),
  });
  const pixels = data.flat().flatMap((dark) => (dark ? [0, 0, 0, 255] : [255, 255, 255, 255]));
  canvas.getContext('2d')?.putImageData(new ImageData(Uint8ClampedArray.from(pixels), size), 0, 0);
  return canvas;
}
