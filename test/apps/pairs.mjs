// node test/apps/pairs.mjs FOLDER: the share of an app's text colors that have a pair.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { projectRoot } from '../../scripts/run.mjs';

const { stdout } = spawnSync(
  process.execPath,
  [path.join(projectRoot, 'dist/cli.js'), 'inspect', '.', '--json'],
  { cwd: process.argv[2], encoding: 'utf8', maxBuffer: 2 ** 30 },
);
const texts = stdout
  .split('\n')
  .filter(Boolean)
  .map((line) => JSON.parse(line))
  .filter(({ role, file }) => role === 'text' && !file.includes('.min.'));
const share = (has) => `${Math.round((100 * texts.filter(has).length) / texts.length)}%`;
console.log(
  `${texts.length} text colors: ${share(({ pair }) => pair)} with a pair, ${share(({ pair }) => pair?.certain)} certain`,
);
