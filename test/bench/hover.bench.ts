// A hover is reading the file (once for each version), finding the color, and writing the Markdown with its fix.
import { startParsersFrom } from '../../src/disk/parsers';
import { RICH } from '../../src/lsp/markup';
import { colorHover } from '../../src/server/hover/colorHover';
import { checkFile } from '../../src/source/check';
import { colorAt, literalColors } from '../../src/source/inspect';
import { Project } from '../../src/source/project/project';
import { projectFile } from '../support/files';
import { randomNumbers } from '../support/random';
import { ROOT, memoryFiles, workspace } from '../support/source';
import { HOSTILE_PATHS, hostileTexts } from './hostileTexts';
import { median, ms, percentile, printTable, timings } from './measure';

const random = randomNumbers();
const hex = () =>
  `#${Math.floor(random() * 2 ** 24)
    .toString(16)
    .padStart(6, '0')}`;
const project = new Project({ roots: [ROOT], fileSystem: memoryFiles({}) });

/** Five lines a rule; a third use variables that have a light and a dark value. */
function stylesheet(rules: number) {
  const tokens = () => Array.from({ length: 200 }, (_, i) => `--c${i}: ${hex()};`).join(' ');
  const value = (rule: number) => [hex(), `var(--c${rule % 200})`, `oklch(0.6 0.1 ${rule % 360})`][rule % 3];
  const body = Array.from(
    { length: rules },
    (_, rule) =>
      `.rule-${rule} a:hover {\n  color: ${value(rule)};\n  background: ${hex()};\n  margin: 0 auto;\n}\n`,
  );
  return `:root { ${tokens()} }\n.dark { ${tokens()} }\n${body.join('')}`;
}

function hover(document) {
  const offset = document.text.indexOf('color:', random() * (document.text.length - 200)) + 8;
  return colorHover(colorAt(project, document, offset)!, {
    markup: RICH,
    locate: ({ path, line }) => ({ uri: path, line }),
    level: 'aa',
    backgrounds: [],
    pinned: undefined,
    editTarget: () => ({ uri: document.path, range: { start: { line: 0, character: 0 } } }),
  });
}

function read(text: string) {
  project.open({ text, path: `${ROOT}/a.css` });
  return project.source(`${ROOT}/a.css`);
}

const minified = (rules: number) => stylesheet(rules).replace(/\s*([{};:])\s*/g, '$1');

async function hoverRow(label: string, text: string) {
  let document;
  const [first] = await timings(1, () => hover((document = read(text))));
  const later = await timings(2000, () => hover(document));
  const afterEdit = await timings(9, () => hover(read(text)));
  return [
    `${label} (${(text.length / 1e6).toFixed(2)} MB)`,
    ms(first),
    ms(median(afterEdit)),
    ms(median(later)),
    ms(percentile(later, 0.99)),
  ];
}

/** A hover, the swatches and the check together, in processor time. */
function hostileRow(path: string) {
  let worst = { time: 0, label: '' };
  for (const { label, text } of hostileTexts(path)) {
    const before = process.cpuUsage();
    const { project, file } = workspace(path, text);
    colorAt(project, file, text.length >> 1);
    literalColors(project, file);
    checkFile(project, file, 'aa');
    const { user, system } = process.cpuUsage(before);
    if ((user + system) / 1000 > worst.time) worst = { time: (user + system) / 1000, label };
  }
  return [path, ms(worst.time), worst.label];
}

async function main() {
  await startParsersFrom(projectFile('dist'));
  printTable('Hover', [
    ['File', 'First', 'After an edit', 'Later, median', 'Later, p99'],
    await hoverRow('Minified CSS, in a cold process', minified(14_000)),
    await hoverRow('Minified CSS, ten times that', minified(140_000)),
    await hoverRow('10,000 lines', stylesheet(2000)),
  ]);
  printTable('Hostile text', [['File', 'Slowest', 'On'], ...HOSTILE_PATHS.map(hostileRow)]);
}

void main();
