// node test/apps/axe.mjs FOLDER: how many of the color pairs that axe-core fails in a static site does `check` report?
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { projectRoot } from '../../scripts/run.mjs';
import { launchBrowser } from '../../scripts/vscode/browser.mjs';

const MAX_PAGES = 40;
const TOLERANCE = 2;

const folder = path.resolve(process.argv[2]);
const bytesOf = (hex) =>
  hex
    .slice(1)
    .match(/../g)
    .map((pair) => parseInt(pair, 16));

const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
// The site's own scripts are not run.
await page.route('**/*', (route) => {
  const request = route.request();
  if (request.resourceType() === 'script' || !request.url().startsWith('file:')) return route.abort();
  if (request.resourceType() !== 'document') return route.continue();
  const html = fs.readFileSync(new URL(request.url()), 'utf8');
  return route.fulfill({
    contentType: 'text/html',
    body: html.replace(/<script\b[^]*?<\/script>|\son\w+=(?:"[^"]*"|'[^']*')/gi, ''),
  });
});
const failing = new Map();
const pages = fs
  .readdirSync(folder, { recursive: true })
  .filter((file) => /\.html$/.test(file) && !/node_modules|vendor/.test(file));
for (const file of pages.sort().slice(0, MAX_PAGES)) {
  await page.goto(pathToFileURL(path.join(folder, file)).href);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    globalThis.axe.run({ runOnly: ['color-contrast'], iframes: false }),
  );
  for (const { any, target } of violations.flatMap(({ nodes }) => nodes)) {
    const { fgColor, bgColor } = any[0].data;
    if (fgColor && bgColor)
      failing.set(`${fgColor} on ${bgColor}`, {
        bytes: [fgColor, bgColor].flatMap(bytesOf),
        place: `${file} ${target}`,
      });
  }
}
await browser.close();

const { stdout } = spawnSync(
  process.execPath,
  [path.join(projectRoot, 'dist/cli.js'), 'check', '.', '--json'],
  { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 },
);
const reports = stdout
  .split('\n')
  .filter(Boolean)
  .map((line) => {
    const report = JSON.parse(line);
    const [text, behind] = [report.foreground, report.background].map(bytesOf);
    const shown = [0, 1, 2].map((i) => (text[i] * text[3] + behind[i] * (255 - text[3])) / 255);
    return { ...report, bytes: [...shown, ...behind.slice(0, 3)] };
  });
const isSame = (first, second) =>
  first.bytes.every((byte, i) => Math.abs(byte - second.bytes[i]) <= TOLERANCE);
const missed = [...failing].filter(([, pair]) => !reports.some((report) => isSame(pair, report)));
const others = reports.filter((report) => ![...failing.values()].some((pair) => isSame(pair, report)));
for (const [name, { place }] of missed) console.log(`missed ${name}  ${place}`);
for (const { file, line, foreground, background, origin } of others)
  console.log(`only ours ${foreground} on ${background}  ${file}:${line} from ${origin}`);
console.log(
  `${failing.size - missed.length} of ${failing.size} failing pairs found; ${reports.length} reports, ${others.length} of them not axe-core's`,
);
