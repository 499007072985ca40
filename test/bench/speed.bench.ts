import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ImageService } from '../../src/image/imageService';
import { projectFile, scratch } from '../support/files';
import { median, ms, printTable, timings } from './measure';
import { requirePeer } from './peers';
import { photographSets } from './photographs';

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

const runNode = (...args: string[]) => JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));

function compare(label: string, file: string, runs: number) {
  const names = ['Huescope', 'node-vibrant', 'colorthief', 'sharp', 'Huescope android'];
  const results = names.map((name) =>
    runNode(path.join(__dirname, 'contender.js'), name, file, String(runs)),
  );
  const [ours, vibrant, thief, floor] = results;
  printTable(`${label}, ${(fs.statSync(file).size / 2 ** 20).toFixed(2)} MB`, [
    ['', 'Warm', 'Cold', 'Peak memory'],
    ...results.map(({ warm, cold, megabytes }, i) => [
      names[i],
      ms(warm),
      ms(cold),
      `${megabytes.toFixed(0)} MB`,
    ]),
  ]);
  const speedup = Math.min(vibrant.warm, thief.warm) / ours.warm;
  console.log(
    `\n${speedup.toFixed(1)}x the faster peer; ${(ours.warm / floor.warm).toFixed(1)}x sharp's time; event loop held at most ${ms(ours.held)}`,
  );
}

async function changeOptions(file: string) {
  const images = new ImageService({ workerFile: projectFile('dist/imageWorker.js') });
  let reads = 0;
  const image = images.open(async () => (reads++, fs.readFileSync(file)));
  await image.run('palette', { preset: 'default' });
  await image.run('preview', undefined);
  const region = (step: number, width: number) => ({ x: 100 + step, y: 100, width, height: (width * 2) / 3 });
  const changes = {
    '8 to 16 colors': (step) => ({ colors: 8 + step }),
    '256 colors': () => ({ colors: 256 }),
    Filters: () => ({ filters: { skinTones: true, nearWhite: true, ignored: ['#9eb7d3'] } }),
    'Large region': (step) => ({ region: region(step, 4500) }),
    'Small region': (step) => ({ region: region(step, 600) }),
    'Preset android': () => ({ preset: 'android' }),
    'Preset go': () => ({ preset: 'go' }),
    'Preset flutter': () => ({ preset: 'flutter' }),
    'Preset flutter, large region': (step) => ({ preset: 'flutter', region: region(step, 4500) }),
  };
  const rows = [['Change', 'Median', 'Slowest']];
  for (const [label, change] of Object.entries(changes)) {
    const times = await timings(9, (step) => image.run('palette', { preset: 'default', ...change(step) }));
    rows.push([label, ms(median(times)), ms(Math.max(...times))]);
  }
  printTable(`Options on the open 24 MP JPEG (read ${reads} time)`, rows);
  images.dispose();
}

function loadActivationBundle() {
  // Loading defines functions and calls nothing of VS Code's, so an empty module can stand in for timing.
  const script = `const Module = require('module'), load = Module._load;
    Module._load = (name, ...rest) => (name === 'vscode' ? {} : load(name, ...rest));
    const start = performance.now(); require(${JSON.stringify(projectFile('dist/extension.js'))}); console.log(performance.now() - start);`;
  console.log(
    `\nLoading the activation bundle: ${ms(median(Array.from({ length: 9 }, () => runNode('-e', script))))}`,
  );
}

async function main() {
  const [{ files }] = photographSets();
  const folder = scratch();
  const save = async (name: string, image) => (
    await image.toFile(path.join(folder, name)),
    path.join(folder, name)
  );
  const largest = await save('24.jpg', (await mosaic(files, 6000, 4000)).jpeg({ quality: 90 }));
  compare('24 MP JPEG', largest, 7);
  compare('12 MP JPEG', await save('12.jpg', (await mosaic(files, 4240, 2832)).jpeg({ quality: 90 })), 7);
  compare('8 MP PNG', await save('8.png', (await mosaic(files, 3464, 2310)).png()), 7);
  compare(
    '128 px icon',
    await save('icon.png', sharp(projectFile('media/icon.png')).resize(128, 128).png()),
    41,
  );
  compare(
    '128 px photograph',
    await save(
      'small.png',
      sharp(files[2 % files.length])
        .resize(128, 128)
        .ensureAlpha()
        .png(),
    ),
    41,
  );
  await changeOptions(largest);
  loadActivationBundle();
}

void main();
