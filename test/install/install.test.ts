import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { npm } from '../../scripts/run.mjs';
import { packageFile } from '../../scripts/vscode/server.mjs';
import { fixture, projectFile, scratch } from '../support/files';

function assertWorksWhenInstalled(specifier: string) {
  const cwd = scratch({
    'package.json': '{}',
    'a.css': 'p { color: #777 }',
    'a.ts': "import { ink } from './b'; use(ink);",
    'b.ts': "export const ink = '#123';",
  });
  npm(['install', '--loglevel=error', specifier], { cwd });
  const huescope = (...args: string[]) =>
    JSON.parse(
      execFileSync(path.join(cwd, 'node_modules/.bin/huescope'), [...args, '--json'], {
        cwd,
        encoding: 'utf8',
      }),
    );
  for (const name of ['flag.png', 'lossless.webp', 'viewbox-only.svg'])
    assert.equal(huescope('palette', fixture(`images/${name}`)).dominant, '#d9480f', name);
  assert.equal(huescope('inspect', 'a.css').hex, '#777777ff');
  // Only a grammar can follow an import.
  assert.equal(huescope('inspect', 'a.ts').hex, '#112233ff');
}

describe('Installing', () => {
  it('the command line from npm pack works outside the checkout', () => {
    const folder = scratch();
    npm(['pack', '--loglevel=error', '--pack-destination', folder]);
    assertWorksWhenInstalled(path.join(folder, fs.readdirSync(folder)[0]));
  });

  it('the command line from the last commit works outside the checkout', () => {
    assertWorksWhenInstalled(`git+${pathToFileURL(projectFile('.'))}`);
  });

  it('the .vsix is under 9 MB, and holds only bundles, wasm, fonts, media, licenses and notices', () => {
    assert.ok(fs.statSync(packageFile()).size < 9e6);
    const files = execFileSync(projectFile('node_modules/.bin/vsce'), ['ls', '--no-dependencies'], {
      encoding: 'utf8',
    })
      .trim()
      .split('\n');
    const allowed =
      /^(?:dist\/.*\.(?:js|css|wasm|woff2)|dist\/THIRD-PARTY-NOTICES\.md|media\/\w+\.png|licenses\/.*|LICENSE|README\.md|CHANGELOG\.md|package\.json)$/;
    assert.deepEqual(
      files.filter((file) => !allowed.test(file)),
      [],
    );
    assert.match(
      fs.readFileSync(projectFile('dist/THIRD-PARTY-NOTICES.md'), 'utf8'),
      /## jimp [^]*## wasm-vips [^]*LGPL/,
    );
  });
});
