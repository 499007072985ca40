// node test/apps/sample.mjs KIND FOLDER [COUNT]: draws color uses from an app, and prints what Huescope reads at each.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { projectRoot } from '../../scripts/run.mjs';
import { SEARCHES } from './uses.mjs';

const [kind, folder, count = '40'] = process.argv.slice(2);
if (!Object.hasOwn(SEARCHES, kind) || !folder)
  throw new Error(`Give one of ${Object.keys(SEARCHES).join(', ')}, and an app's folder.`);
const NOT_THE_APP =
  /(?:^|\/)(?:\.|node_modules\/|dist\/|build\/|vendor\/|Pods\/|docs?\/|(?:__)?tests?(?:__)?\/)|\.(?:min|d|test|spec|stories)\./i;
const COMMENT = /^\s*(?:\/\/|\/?\*|<!--|\{\/\*)/;

const uses = fs
  .readdirSync(folder, { recursive: true })
  .map((file) => file.split(path.sep).join('/'))
  .filter(
    (file) =>
      SEARCHES[kind].files.test(file) &&
      !NOT_THE_APP.test(file) &&
      fs.statSync(path.join(folder, file)).isFile(),
  )
  .sort()
  .flatMap((file) => {
    const text = fs.readFileSync(path.join(folder, file), 'utf8').replace(/^\ufeff/, '');
    return [...text.matchAll(new RegExp(SEARCHES[kind].pattern, 'dgm'))].flatMap(
      ({ indices: [, [start, end]] }) => {
        const before = text.slice(0, start).split('\n');
        return COMMENT.test(before.at(-1))
          ? []
          : { file, start, end, line: before.length, text: text.slice(start, end) };
      },
    );
  });

// Park and Miller's generator, with a fixed seed.
let state = 20_261;
const drawn = uses
  .map((use) => ({ ...use, order: (state = (state * 48_271) % 2_147_483_647) }))
  .sort((a, b) => a.order - b.order)
  .slice(0, Number(count));

const colors = execFileSync(
  process.execPath,
  [path.join(projectRoot, 'dist/cli.js'), 'inspect', '--json', ...new Set(drawn.map(({ file }) => file))],
  { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 30 },
)
  .split('\n')
  .filter(Boolean)
  .map((line) => JSON.parse(line));

let read = 0;
for (const { file, start, end, line, text } of drawn) {
  const color = colors.find((found) => found.file === file && found.start >= start && found.start < end);
  const values = color?.variants?.map(({ name, hex }) => `${name}=${hex}`).join(' ') ?? color?.hex;
  const origin = color?.definition && `from ${path.basename(color.definition.file)}:${color.definition.line}`;
  const parts = color
    ? [color.text !== text && `«${color.text.replace(/\s+/g, ' ')}»`, values, origin, ...color.notes]
    : [];
  console.log(
    `${color ? '+' : '-'} ${file}:${line}  ${text.slice(0, 80)}  ${parts.filter(Boolean).join(' ')}`,
  );
  if (color) read++;
}
console.log(`${read} of ${drawn.length} read, from ${uses.length} uses`);
