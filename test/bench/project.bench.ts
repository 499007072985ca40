// What a project costs, through the protocol against the built server. The processor times need Linux.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { huescope } from '../support/cli';
import { eventually } from '../support/eventually';
import { scratch } from '../support/files';
import { type LanguageServer, positionIn, startLanguageServer } from '../support/languageServer';
import { randomNumbers } from '../support/random';
import { Workbench } from '../support/workbench';
import { median, ms, percentile, printTable, timings } from './measure';
import { KINDS, type Kind, sampleProject } from './sampleProject';

const SIZES = [500, 5000];
const HOVERS_OF_A_KIND = 500;
const FILES_OF_A_KIND = 10;
const MILLISECONDS_A_TICK = 10;

type Sample = { folder: string; files: Record<string, string> };

const random = randomNumbers();
const start = ({ folder }: Sample) =>
  startLanguageServer(folder, { initializationOptions: { richHovers: true } });

function processorTime({ pid }: LanguageServer) {
  const fields = fs.readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
  return (Number(fields[11]) + Number(fields[12])) * MILLISECONDS_A_TICK;
}

const memory = ({ pid }: LanguageServer) =>
  `${Math.round(Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)], { encoding: 'utf8' })) / 1024)} MB`;

function hoverOnName(server: LanguageServer, { files }: Sample, { pathOf, names }: Kind, index: number) {
  const text = files[pathOf(index)];
  const uses = [...text.matchAll(names)];
  return server.hover(pathOf(index), positionIn(text, uses[Math.floor(random() * uses.length)].index + 2));
}

/** From starting the process to the first answer; then at other names, in files that are opened on the way. */
async function hoverRow(sample: Sample, kind: Kind) {
  const began = performance.now();
  const server = await start(sample);
  await server.open(kind.pathOf(0));
  const answer = await hoverOnName(server, sample, kind, 0);
  const cold = `${ms(performance.now() - began)} (${ms(processorTime(server))})`;
  const inNewFile = await timings(FILES_OF_A_KIND - 1, async (index) => {
    await server.open(kind.pathOf(index + 1));
    await hoverOnName(server, sample, kind, index + 1);
  });
  const later = await timings(HOVERS_OF_A_KIND, (index) =>
    hoverOnName(server, sample, kind, index % FILES_OF_A_KIND),
  );
  const used = memory(server);
  await server.stop();
  if (!answer) process.exitCode = 1;
  return [
    kind.label,
    answer ? cold : 'NOT READ',
    ms(median(inNewFile)),
    ms(median(later)),
    ms(percentile(later, 0.99)),
    used,
  ];
}

/** One server for every language: a workspace check, then edits that each bring a new name, and a hover after each. */
async function workingDay(sample: Sample) {
  const server = await start(sample);
  for (const kind of KINDS) {
    await server.open(kind.pathOf(0));
    await hoverOnName(server, sample, kind, 0);
  }
  const rows = [['Memory after a hover in each language', memory(server)]];
  const edit = async (count: number) => {
    const times = await timings(count, async (index) => {
      const kind = KINDS[index % KINDS.length];
      const text = sample.files[kind.pathOf(0)];
      await server.edit(
        kind.pathOf(0),
        text + text.slice(-400).replaceAll('tone', `typed${random().toString(36).slice(2)}`),
      );
      await hoverOnName(server, sample, kind, 0);
    });
    return `${memory(server)}; ${ms(median(times))}`;
  };
  rows.push(['Memory after 200 edits; an edit and a hover', await edit(200)]);
  for (const total of ['1,200', '2,200']) rows.push([`After ${total}`, await edit(1000)]);
  const before = processorTime(server);
  const [time] = await timings(1, server.check);
  rows.push(
    ['Workspace check (processor)', `${ms(time)} (${ms(processorTime(server) - before)})`],
    ['Memory after it', memory(server)],
  );
  await server.stop();
  const [commandLine] = await timings(1, () => {
    const { status, stderr } = huescope(['check', '--json', '.'], { cwd: sample.folder });
    if (status !== 1) throw new Error(`The check should find failures, but ended with ${status}. ${stderr}`);
  });
  return [...rows, ['`huescope check`', ms(commandLine)]];
}

/** As VS Code reports it: loading the code and running `activate`. */
async function activation() {
  const workbench = await Workbench.start();
  try {
    await workbench.open();
    await workbench.openFile('web/Badge.jsx');
    await workbench.hover('#999', 'Fails AA');
    await workbench.command('Developer: Show Running Extensions');
    const row = workbench.page.locator('.runtime-extensions-editor .monaco-list-row', {
      hasText: 'Huescope',
    });
    return await eventually(async () => /Activation: (\d+)/.exec(await row.innerText())![1]);
  } finally {
    await workbench.stop();
  }
}

async function main() {
  for (const size of SIZES) {
    const files = sampleProject(size);
    const sample = { files, folder: scratch(files) };
    const title = `${size} source files, ${(Object.values(files).join('').length / 1e6).toFixed(1)} MB`;
    const rows = [
      ['Name', 'Cold start (processor)', 'In a new file', 'Later, median', 'Later, p99', 'Memory'],
    ];
    for (const kind of KINDS) rows.push(await hoverRow(sample, kind));
    printTable(`Hovers in ${title}`, rows);
    printTable(`A working day in ${title}`, [['Step', 'Cost'], ...(await workingDay(sample))]);
  }
  console.log(`\nActivation: ${await activation()} ms`);
}

void main();
