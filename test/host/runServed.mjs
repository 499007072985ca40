// Runs the in-host suite in the served VS Code. With --oldest, in the lowest version that Huescope supports.
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { projectRoot } from '../../scripts/run.mjs';
import { launchBrowser } from '../../scripts/vscode/browser.mjs';
import { startServer } from '../../scripts/vscode/server.mjs';
import { bundleSuite, createWorkspace } from './bundle.mjs';

const MOST_SILENT_SECONDS = 1200;

const suite = await bundleSuite();
const workspace = createWorkspace();
const reportFile = `${workspace}.report`;
fs.writeFileSync(reportFile, '');

const release = process.argv.includes('--oldest') ? 'oldest' : 'current';
const browser = await launchBrowser(release);
const server = await startServer({ release, env: { HUESCOPE_TEST_REPORT: reportFile } });
try {
  const page = await (
    await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] })
  ).newPage();
  const errors = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  const remote = (file) => `vscode-remote://${server.authority}${pathToFileURL(file).pathname}`;
  const payload = JSON.stringify([
    ['extensionDevelopmentPath', remote(projectRoot)],
    ['extensionTestsPath', remote(suite)],
  ]);
  await page.goto(server.url({ workspace, payload }));

  let shown = '';
  for (let heardAt = Date.now(); !/^in-host: /m.test(shown); await sleep(200)) {
    const report = fs.readFileSync(reportFile, 'utf8');
    if (report !== shown) heardAt = Date.now();
    process.stdout.write(report.slice(shown.length));
    shown = report;
    if (Date.now() - heardAt > MOST_SILENT_SECONDS * 1000)
      throw new Error(`The in-host suite did not finish.\n${errors.join('\n')}`);
  }
  process.exitCode = /^in-host: [1-9]\d* passed, 0 failed$/m.test(shown) ? 0 : 1;
} finally {
  await browser.close();
  await server.stop();
}
