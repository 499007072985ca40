// Palette error: the OKLab distance, times 100, from each pixel of a 400 px copy to its nearest of 16 swatches.
import fs from 'node:fs';
import { QuantizerCelebi } from '@material/material-color-utilities';
import { pack } from '../../src/color/color';
import { NO_FILTERS } from '../../src/color/filters';
import { nearestPoint, oklabPoints, squaredDistance } from '../../src/color/oklab';
import { ImageService } from '../../src/image/imageService';
import { projectFile } from '../support/files';
import { percentile, printTable } from './measure';
import { PEER_EXTRACTORS, requirePeer } from './peers';
import { photographSets } from './photographs';

const sharp = requirePeer('sharp');
const images = new ImageService({ workerFile: projectFile('dist/imageWorker.js') });

const extract = async (bytes: Buffer, options) =>
  (
    await images.using(
      async () => bytes,
      (image) => image.run('palette', options),
    )
  ).palette;
const swatchesOf = async (bytes: Buffer, options) =>
  (await extract(bytes, options)).swatches.map(({ hex }) => parseInt(hex.slice(1), 16));
const packed =
  (extractor) =>
  async ({ small }) =>
    (await extractor(small)).map(([r, g, b]) => pack(r, g, b));

const QUANTIZERS = {
  Huescope: ({ small }) => swatchesOf(small, { preset: 'default' }),
  'Huescope, from the full-size file': ({ original }) => swatchesOf(original, { preset: 'default' }),
  "Material's Celebi": ({ pixels }) =>
    [
      ...QuantizerCelebi.quantize(
        pixels.map((rgb) => (rgb | 0xff000000) >>> 0),
        16,
      ).keys(),
    ].map((argb) => argb & 0xffffff),
  'Huescope android, filter off': ({ small }) =>
    swatchesOf(small, { preset: 'android', filters: NO_FILTERS }),
  colorthief: packed(PEER_EXTRACTORS.colorthief()),
  'node-vibrant': packed(PEER_EXTRACTORS['node-vibrant']()),
};

async function load(file: string) {
  const small = await sharp(file)
    .rotate()
    .resize(400, 400, { fit: 'inside' })
    .flatten()
    .toColorspace('srgb')
    .png()
    .toBuffer();
  const raw = await sharp(small).raw().toBuffer();
  const pixels = Array.from({ length: raw.length / 3 }, (_, i) =>
    pack(raw[i * 3], raw[i * 3 + 1], raw[i * 3 + 2]),
  );
  return { original: fs.readFileSync(file), small, pixels };
}

function errorOf(pixels: number[], swatches: number[]) {
  const [points, centers] = [oklabPoints(pixels), oklabPoints(swatches)];
  const distances = pixels.map(
    (_, i) =>
      100 * Math.sqrt(squaredDistance(points, i * 3, centers, nearestPoint(centers, points, i * 3) * 3)),
  );
  return { mean: average(distances), p99: percentile(distances, 0.99) };
}

const average = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

async function main() {
  for (const { name, files } of photographSets()) {
    const photographs = await Promise.all(files.map(load));
    const rows = [['', 'Mean', '99th percentile']];
    for (const [label, quantize] of Object.entries(QUANTIZERS)) {
      const errors = [];
      for (const photograph of photographs)
        errors.push(errorOf(photograph.pixels, await quantize(photograph)));
      rows.push([
        label,
        ...['mean', 'p99'].map((key) => average(errors.map((error) => error[key])).toFixed(2)),
      ]);
    }
    printTable(`Palette error on ${files.length} photographs of ${name}`, rows);
    for (const preset of ['default', 'android']) {
      let filled = 0;
      for (const { original } of photographs)
        filled += (await extract(original, { preset })).profiles.filter(({ swatch }) => swatch).length;
      console.log(`Profiles filled by ${preset}: ${filled} of ${files.length * 6}`);
    }
  }
  images.dispose();
}

void main();
