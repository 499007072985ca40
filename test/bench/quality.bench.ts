// The default palette on 400 px copies of photographs. docs/performance.md defines the measures.
import { QuantizerCelebi } from '@material/material-color-utilities';
import { pack, unpack } from '../../src/color/color';
import { hueDifference } from '../../src/color/hsl';
import { nearestPoint, oklabDistance, oklabPoints, squaredDistance, toOklch } from '../../src/color/oklab';
import { ImageService } from '../../src/image/imageService';
import { projectFile } from '../support/files';
import { randomNumbers } from '../support/random';
import { percentile, printTable } from './measure';
import { PEER_EXTRACTORS, requirePeer } from './peers';
import { photographSets } from './photographs';

const sharp = requirePeer('sharp');
const { Vibrant } = requirePeer('node-vibrant/node');
const images = new ImageService({ workerFile: projectFile('dist/imageWorker.js') });
// Celebi starts from random clusters.
Math.random = randomNumbers(1);

const rgbOf = ({ hex }: { hex: string }) => parseInt(hex.slice(1), 16);
const chromaOf = (rgb: number) => toOklch(unpack(rgb))[1];
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

async function paletteOf(bytes: Buffer, colors: number) {
  const { palette } = await images.using(
    async () => bytes,
    (image) => image.run('palette', { preset: 'default', colors }),
  );
  return { swatches: palette.swatches.map(rgbOf), profiles: palette.profiles };
}

function errorOf(points: Float64Array, swatches: number[]) {
  const centers = oklabPoints(swatches);
  const distances = Array.from({ length: points.length / 3 }, (_, i) =>
    Math.sqrt(squaredDistance(points, i * 3, centers, nearestPoint(centers, points, i * 3) * 3)),
  );
  return { mean: sum(distances) / distances.length, p99: percentile(distances, 0.99) };
}

/** The middles of the 30° sectors in which pixels of chroma 0.1 cover 0.1% of the image. */
function huesOf(pixels: number[]) {
  const sectors = new Array(12).fill(0);
  for (const [, chroma, hue] of pixels.map((rgb) => toOklch(unpack(rgb))))
    if (chroma >= 0.1) sectors[Math.floor(hue / 30)]++;
  return sectors.flatMap((count, sector) => (count >= pixels.length / 1000 ? sector * 30 + 15 : []));
}

async function measure(file: string) {
  const bytes = await sharp(file)
    .rotate()
    .resize(400, 400, { fit: 'inside' })
    .flatten()
    .toColorspace('srgb')
    .png()
    .toBuffer();
  const raw = await sharp(bytes).raw().toBuffer();
  const all = Array.from({ length: raw.length / 3 }, (_, i) => raw.readUIntBE(i * 3, 3));
  const celebi = (count: number) =>
    [
      ...QuantizerCelebi.quantize(
        all.map((rgb) => 0xff000000 + rgb),
        count,
      ).keys(),
    ].map((argb) => argb & 0xffffff);
  const pixels = all.filter((_, i) => i % 3 === 0);
  const points = oklabPoints(pixels);
  const peerError = async (name: keyof typeof PEER_EXTRACTORS) =>
    errorOf(
      points,
      (await PEER_EXTRACTORS[name]()(bytes)).map(([r, g, b]) => pack(r, g, b)),
    );

  const { swatches, profiles } = await paletteOf(bytes, 16);
  const five = (await paletteOf(bytes, 5)).swatches;
  const vibrants = profiles.slice(0, 3).map(({ swatch }) => swatch && chromaOf(rgbOf(swatch)));
  const rival = (await Vibrant.from(bytes).quality(1).getPalette()).Vibrant;
  const hues = huesOf(pixels);
  const shown = swatches.map((rgb) => toOklch(unpack(rgb))).filter(([, chroma]) => chroma >= 0.07);
  const mostChroma = Math.max(...celebi(40).map(chromaOf));
  return {
    hues: hues.length,
    missed: hues.filter((hue) => shown.every((swatch) => Math.abs(hueDifference(swatch[2], hue)) > 30))
      .length,
    vibrant: rival?.population ? [vibrants[1] ?? 0, chromaOf(rgbOf(rival))] : [0, 0],
    dull: vibrants.filter((chroma) => chroma !== undefined && chroma < 0.05).length,
    reach: mostChroma === 0 ? 1 : Math.min(1, Math.max(...five.map(chromaOf)) / mostChroma),
    twins: five.filter((rgb, i) =>
      five.slice(0, i).some((other) => oklabDistance(unpack(rgb), unpack(other)) < 0.03),
    ).length,
    errors: {
      Huescope: errorOf(points, swatches),
      Celebi: errorOf(points, celebi(16)),
      colorthief: await peerError('colorthief'),
      'node-vibrant': await peerError('node-vibrant'),
    },
  };
}

function summaryOf(rows: Awaited<ReturnType<typeof measure>>[]): Record<string, string> {
  const total = (pick: (row: (typeof rows)[number]) => number) => sum(rows.map(pick));
  const errors = (name: string) =>
    ['mean', 'p99']
      .map((key) =>
        (total((row) => row.errors[name][key]) / total((row) => row.errors.Celebi[key])).toFixed(2),
      )
      .join(', ');
  return {
    'Hues missed': `${total((row) => row.missed)} of ${total((row) => row.hues)}`,
    'Vibrant chroma': (total((row) => row.vibrant[0]) / total((row) => row.vibrant[1])).toFixed(2),
    'Dull vibrants': String(total((row) => row.dull)),
    'Reach of five': (total((row) => row.reach) / rows.length).toFixed(2),
    'Twins in five': String(total((row) => row.twins)),
    'Error: mean, p99': errors('Huescope'),
    "colorthief's error": errors('colorthief'),
    "node-vibrant's error": errors('node-vibrant'),
  };
}

async function main() {
  const sets = photographSets();
  const summaries: Record<string, string>[] = [];
  for (const { files } of sets) {
    const rows = [];
    for (const file of files) rows.push(await measure(file));
    summaries.push(summaryOf(rows));
  }
  printTable('Palette quality', [
    ['', ...sets.map(({ name, files }) => `${name}, ${files.length}`)],
    ...Object.keys(summaries[0]).map((label) => [label, ...summaries.map((summary) => summary[label])]),
  ]);
  images.dispose();
}

void main();
