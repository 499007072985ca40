// An Android nine-patch has a frame of one pixel whose marks say how it stretches. The frame is never drawn.
import type { Raster } from '../palette/sampling/raster';
import type { DecodedImage } from './decoders/decoder';
import { cropped } from './rasters';

/** As RGBA: black marks, red optical bounds, and the white that may stand for clear. */
const FRAME_COLORS = [0x000000ff, 0xff0000ff, 0xffffffff];
const [MARK] = FRAME_COLORS;

/** A nine-patch taken from a built app keeps its name but has lost its frame. */
function hasFrame({ width, height, channels, scan }: Raster): boolean {
  let marked = false;
  let clean = true;
  scan((row, y) => {
    const step = y === 0 || y === height - 1 ? 1 : width - 1;
    for (let at = 0; at < row.length; at += step * channels) {
      const alpha = channels === 4 ? row[at + 3] : 255;
      const rgba = ((row[at] << 24) | (row[at + 1] << 16) | (row[at + 2] << 8) | alpha) >>> 0;
      marked ||= y === 0 && rgba === MARK;
      clean &&= alpha === 0 || FRAME_COLORS.includes(rgba);
    }
  });
  return marked && clean;
}

export function withoutGuides(image: DecodedImage): DecodedImage {
  const { info } = image;
  if (Math.min(info.width, info.height) < 3) return image;
  if (!hasFrame(image.raster()))
    return {
      ...image,
      info: { ...info, notes: [...info.notes, 'Nine-patch: no valid guides, so every pixel counts.'] },
    };
  const size = { width: info.width - 2, height: info.height - 2 };
  return {
    info: { ...info, ...size, notes: [...info.notes, 'Nine-patch: the guides are left out.'] },
    raster: () => cropped(image.raster(), { x: 1, y: 1, ...size }),
  };
}
