import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ImageService } from '../../src/image/imageService';
import { projectFile, scratch } from '../support/files';
import { median, ms, printTable, timings } from './measure';
import { photographSets } from './photographs';
import { SPEED_IMAGES } from './speedImages';

const PEERS = ['node-vibrant', 'colorthief'];
const WARM_CONTENDERS = ['Huescope', ...PEERS, 'sharp', 'Huescope android'];
const ROWS = [...Object.keys(SPEED_IMAGES), 'options', 'activation'];

const built = (name: string) => path.join(__dirname, `${name}.js`);

/** Without NODE_OPTIONS, NODE_EXTRA_CA_CERTS and the like, which add their own time to every start. */
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));

function runNode(...args: string[]) {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ['--require', built('reportUsage'), ...args], {
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
  });
  const wall = performance.now() - start;
  if (status !== 0) throw new Error(`node ${args.join(' ')} ended with status ${status}.`);
  return { wall, ...JSON.parse(output[3]!), printed: JSON.parse(output[1]!) };
}

const runHuescope = (file: string) => runNode(projectFile('dist/cli.js'), 'palette', file, '--json');

const usage = ({ wall, processor, megabytes }) =>
  `${ms(wall)} (${ms(processor)}), ${megabytes.toFixed(0)} MB`;

/** The contenders take turns, so that other work on the machine slows them alike. */
function coldCells(file: string, runs: number) {
  const rounds = Array.from({ length: runs }, () => [
    runHuescope(file),
    ...PEERS.map((name) => runNode(built('peerProcess'), name, file)),
  ]);
  const [ours, ...peers] = rounds[0].map((_, index) => {
    const of = (measure: string) => median(rounds.map((round) => round[index][measure]));
    return { wall: of('wall'), processor: of('processor'), megabytes: of('megabytes') };
  });
  const ratio = (measure: string) =>
    (ours[measure] / Math.min(...peers.map((peer) => peer[measure]))).toFixed(2);
  return [...[ours, ...peers].map(usage), `${ratio('wall')} (${ratio('processor')})`];
}

function warmCells(file: string, runs: number) {
  const results = WARM_CONTENDERS.map((name) => runNode(built('contender'), name, file, String(runs)));
  const [ours, ...peers] = results.slice(0, PEERS.length + 1).map(({ printed }) => printed);
  return [
    ...results.map(({ printed, megabytes }) => `${ms(printed.warm)}, ${megabytes.toFixed(0)} MB`),
    (ours.warm / Math.min(...peers.map(({ warm }) => warm))).toFixed(2),
    ms(ours.held),
  ];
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
    `\nLoading the activation bundle: ${ms(median(Array.from({ length: 9 }, () => runNode('-e', script).printed)))}`,
  );
}

async function main() {
  const rows = process.env.HUESCOPE_ROWS?.split(',') ?? ROWS;
  const unknown = rows.find((row) => !ROWS.includes(row));
  if (unknown) throw new Error(`No row "${unknown}"; there are ${ROWS.join(', ')}.`);
  const [{ files }] = photographSets();
  const folder = scratch();
  const fileOf = async (row: string) => {
    const file = path.join(folder, row);
    if (!fs.existsSync(file)) await (await SPEED_IMAGES[row].make(files)).toFile(file);
    return file;
  };

  const cold = [['', 'Huescope', ...PEERS, 'Of the faster peer']];
  const warm = [['', ...WARM_CONTENDERS, 'Of the faster peer', 'Event loop held']];
  for (const row of rows.filter((name) => name in SPEED_IMAGES)) {
    const { label, runs } = SPEED_IMAGES[row];
    const file = await fileOf(row);
    const title = `${label}, ${(fs.statSync(file).size / 2 ** 20).toFixed(2)} MB`;
    cold.push([title, ...(runs ? coldCells(file, runs.cold) : [usage(runHuescope(file)), '', '', ''])]);
    if (runs && !process.env.HUESCOPE_COLD_ONLY) warm.push([title, ...warmCells(file, runs.warm)]);
  }
  if (cold.length > 1) printTable('Cold: a whole process, its processor time, and its peak memory', cold);
  if (warm.length > 1) printTable('Warm, and peak memory', warm);
  if (rows.includes('options')) await changeOptions(await fileOf('24mp-jpeg'));
  if (rows.includes('activation')) loadActivationBundle();
}

void main();
