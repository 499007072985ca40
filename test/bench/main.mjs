// npm run bench [-- --only speed,quality,hover,project,swatches,blend] [FOLDER...]. Prints Markdown tables.
// For speed, --rows NAME,... chooses rows, and --cold leaves out the warm table.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import * as esbuild from 'esbuild';
import { installInCache, projectRoot, run } from '../../scripts/run.mjs';

const PEERS = { 'node-vibrant': '4.0.4', colorthief: '3.5.0', sharp: '0.35.6' };

const { values, positionals } = parseArgs({
  options: { only: { type: 'string' }, rows: { type: 'string' }, cold: { type: 'boolean' } },
  allowPositionals: true,
});
/** These drive VS Code or its server, whose helpers cannot be bundled. */
const UNBUNDLED = ['blend', 'project', 'swatches'];

const source = path.join(projectRoot, 'test', 'bench');
const built = path.join(projectRoot, 'out', 'bench');
const benches = fs.readdirSync(source).flatMap((file) => /^(\w+)\.bench\.ts$/.exec(file)?.[1] ?? []);

// Bundled as the product is, so that no loader's time or memory is measured.
await esbuild.build({
  entryPoints: [
    ...benches.filter((name) => !UNBUNDLED.includes(name)).map((name) => `${name}.bench.ts`),
    'contender.ts',
    'peerProcess.ts',
    'reportUsage.ts',
  ].map((file) => path.join(source, file)),
  outdir: built,
  bundle: true,
  platform: 'node',
  target: 'node20.9',
  mainFields: ['module', 'main'],
  alias: { 'web-tree-sitter': './node_modules/web-tree-sitter/web-tree-sitter.cjs' },
});

const env = {
  ...process.env,
  HUESCOPE_PEERS: installInCache('bench-peers', PEERS),
  HUESCOPE_ROWS: values.rows,
  HUESCOPE_COLD_ONLY: values.cold ? '1' : undefined,
};
const folders = positionals.map((folder) => path.resolve(process.env.INIT_CWD ?? '.', folder));
console.log(`${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node ${process.version}`);
for (const name of values.only?.split(',') ?? benches) {
  if (!benches.includes(name)) throw new Error(`No benchmark "${name}"; there are ${benches.join(', ')}.`);
  const script = UNBUNDLED.includes(name)
    ? ['--import=tsx', path.join(source, `${name}.bench.ts`)]
    : [path.join(built, `${name}.bench.js`)];
  run(process.execPath, ['--expose-gc', ...script, ...folders], { env });
}
