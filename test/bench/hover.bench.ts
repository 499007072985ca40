// A hover is reading the file (once for each version), finding the color, and writing the Markdown with its fix.
import { colorHover } from '../../src/editor/code/hover/colorHover';
import { DefinitionIndex } from '../../src/source/definitionIndex';
import { SourceDocument } from '../../src/source/document';
import { colorAt } from '../../src/source/inspect';
import { randomNumbers } from '../support/random';
import { median, ms, percentile, printTable, timings } from './measure';

const random = randomNumbers();
const hex = () =>
  `#${Math.floor(random() * 2 ** 24)
    .toString(16)
    .padStart(6, '0')}`;
const index = new DefinitionIndex();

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

function hover(document: SourceDocument) {
  const offset = document.text.indexOf('color:', random() * (document.text.length - 200)) + 8;
  return colorHover(colorAt(document, offset, index.lookup)!, {
    level: 'aa',
    backgrounds: [],
    pinned: undefined,
    editTarget: (span) => span,
  });
}

const read = (text: string, path = 'a.css') => new SourceDocument({ text, path });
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

async function hostileText() {
  const pieces = [
    'a{',
    '(',
    '"',
    '/*',
    '#{',
    '${',
    '`${',
    '<a ',
    'a:',
    ' ',
    '#',
    'rgb(',
    'url(',
    'color:',
    '/[',
    'Color(',
    '-',
    'text-[',
    '$a:$a;',
    '--a:1;',
    '\n',
  ];
  let worst = { time: 0, label: '' };
  for (const path of [
    'a.css',
    'a.scss',
    'a.sass',
    'a.html',
    'a.md',
    'a.tsx',
    'a.yaml',
    'a.kt',
    'res/values/a.xml',
    'a.txt',
  ]) {
    for (const piece of pieces) {
      for (const start of ['', 'a{color:', '<a class="bg-white ', '"color: ']) {
        const text = start + piece.repeat(100_000 / piece.length);
        const [time] = await timings(1, () => colorAt(read(text, path), 50_000, index.lookup));
        if (time > worst.time) worst = { time, label: `${JSON.stringify(start + piece)}... in ${path}` };
      }
    }
  }
  console.log(
    `\nSlowest of 100 kB of one repeated token, in every reader: ${ms(worst.time)} (${worst.label})`,
  );
}

async function memoryOverEdits() {
  const text = stylesheet(400);
  const heapAfter = async (edits: number) => {
    await timings(edits, (edit) => {
      const edited = `${text}:root{--edit-${edit}:red}`;
      index.set('open.css', edited);
      hover(read(edited));
    });
    globalThis.gc!();
    return (process.memoryUsage().heapUsed / 2 ** 20).toFixed(1);
  };
  console.log(
    `\nHeap: ${await heapAfter(100)} MB after 100 edits, ${await heapAfter(1000)} MB after 1,000 more`,
  );
}

async function main() {
  printTable('Hover', [
    ['File', 'First', 'After an edit', 'Later, median', 'Later, p99'],
    await hoverRow('Minified CSS, in a cold process', minified(14_000)),
    await hoverRow('Minified CSS, ten times that', minified(140_000)),
    await hoverRow('10,000 lines', stylesheet(2000)),
  ]);
  await hostileText();
  await memoryOverEdits();
}

void main();
