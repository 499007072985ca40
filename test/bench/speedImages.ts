// The files that the speed benchmark reads, made from a set of photographs.
import fs from 'node:fs/promises';
import { projectFile } from '../support/files';
import { requirePeer } from './peers';

const sharp = requirePeer('sharp');
const TILE = { width: 1500, height: 1000 };

/** Photographs side by side near their own resolution: enlarging one would make an unrealistically easy file. */
async function mosaic(files: string[], width: number, height: number) {
  const tiles = [];
  for (let top = 0; top < height; top += TILE.height) {
    for (let left = 0; left < width; left += TILE.width) {
      const size = { width: Math.min(TILE.width, width - left), height: Math.min(TILE.height, height - top) };
      tiles.push({
        left,
        top,
        input: await sharp(files[tiles.length % files.length])
          .resize(size)
          .png({ compressionLevel: 0 })
          .toBuffer(),
      });
    }
  }
  return sharp({ create: { width, height, channels: 3, background: 'black' } })
    .composite(tiles)
    .removeAlpha();
}

const jpeg = (width: number, height: number) => async (files: string[]) =>
  (await mosaic(files, width, height)).jpeg({ quality: 90 });

const png =
  (width: number, height: number, compressionLevel = 6) =>
  async (files: string[]) =>
    (await mosaic(files, width, height)).png({ compressionLevel, adaptiveFiltering: compressionLevel > 0 });

/** By the name that `--rows` takes. `runs` is how many of each a median is taken over; without it, one cold run of ours. */
export const SPEED_IMAGES = {
  '1mp-jpeg': { label: '1 MP JPEG', make: jpeg(1224, 816), runs: { cold: 9, warm: 7 } },
  '2mp-png': { label: '2 MP PNG', make: png(1732, 1155), runs: { cold: 9, warm: 7 } },
  '24mp-jpeg': { label: '24 MP JPEG', make: jpeg(6000, 4000), runs: { cold: 3, warm: 7 } },
  '12mp-jpeg': { label: '12 MP JPEG', make: jpeg(4240, 2832), runs: { cold: 3, warm: 7 } },
  '8mp-png': { label: '8 MP PNG', make: png(3464, 2310), runs: { cold: 3, warm: 7 } },
  icon: {
    label: '128 px icon',
    make: async () => sharp(projectFile('media/icon.png')).resize(128, 128).png(),
    runs: { cold: 5, warm: 41 },
  },
  thumbnail: {
    label: '128 px photograph',
    make: async (files: string[]) =>
      sharp(files[2 % files.length])
        .resize(128, 128)
        .ensureAlpha()
        .png(),
    runs: { cold: 5, warm: 41 },
  },
  blur: {
    label: 'SVG with six large blurs',
    make: async () => ({
      toFile: (file: string) => fs.copyFile(projectFile('test/bench/large-blur.svg'), file),
    }),
    runs: undefined,
  },
  '200mb-png': { label: '70 MP PNG', make: png(10_240, 6820, 0), runs: undefined },
};
