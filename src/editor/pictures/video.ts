/** Loaded with the first video. */
import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  Quality,
  WebMOutputFormat,
} from 'mediabunny';
import { InputError } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import type { Size } from './photographer.ts';

/** MP4 where the browser can encode H.264, and otherwise WebM. `drawFrame` leaves each frame on the canvas. */
export async function encodeVideo(
  canvas: HTMLCanvasElement,
  { width, height, frames, rate }: Size & { frames: number; rate: number },
  drawFrame: (n: number) => Promise<void>,
): Promise<{ content: Blob; extension: string }> {
  if (typeof VideoEncoder === 'undefined')
    throw new InputError(
      isSecureContext
        ? tr('This browser cannot encode video.')
        : tr('Browsers encode video only on localhost or over HTTPS.'),
    );
  const codec = await getFirstEncodableVideoCodec(['avc', 'vp9', 'vp8'], { width, height });
  if (!codec)
    throw new InputError(
      tr('This browser cannot encode a video of {0} × {1} pixels. Try a smaller one.', width, height),
    );
  const format = codec === 'avc' ? new Mp4OutputFormat({ fastStart: 'in-memory' }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const source = new CanvasSource(canvas, { codec, quality: new Quality('very-high') });
  output.addVideoTrack(source, { frameRate: rate });
  try {
    await output.start();
    for (let n = 0; n < frames; n++) {
      await drawFrame(n);
      await source.add(n / rate, 1 / rate);
    }
    await output.finalize();
  } catch (error) {
    await output.cancel();
    throw error;
  }
  return {
    content: new Blob([output.target.buffer ?? ''], { type: format.mimeType }),
    extension: format.fileExtension,
  };
}
