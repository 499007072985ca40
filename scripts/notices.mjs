import fs from 'node:fs';
import path from 'node:path';
import { projectRoot } from './run.mjs';

const INTRODUCTION = `# Third-party notices

Huescope includes the packages below. The files in dist/vips are the unmodified build of the wasm-vips package and
may be replaced by any compatible build. They contain libvips and other libraries under the GNU LGPL, whose text is
in the licenses folder. Their sources and build scripts are at the address given for wasm-vips.

dist/jpeg-turbo.wasm is the unmodified build of libjpeg-turbo from the @cwasm/jpeg-turbo package. This software is
based in part on the work of the Independent JPEG Group. The TurboJPEG API is under the license in
licenses/libjpeg-turbo.txt.

dist/svg/index_bg.wasm is the unmodified build of @resvg/resvg-wasm. It is under the Mozilla Public License 2.0, whose
text is in the licenses folder, and its source is at https://github.com/yisibl/resvg-js.`;

/** @param {string} folder */
function noticeOf(folder) {
  const read = (/** @type {string} */ file) =>
    fs.readFileSync(path.join(projectRoot, folder, file), 'utf8').trim();
  const { name, version, license, homepage } = JSON.parse(read('package.json'));
  const texts = fs
    .readdirSync(path.join(projectRoot, folder))
    .filter((file) => /^(licen[cs]e|notice|third-party)/i.test(file))
    .map(read);
  return [`## ${name} ${version}`, [license, homepage].filter(Boolean).join(', '), ...texts].join('\n\n');
}

/**
 * The license of every package that went into the bundles.
 * @param {string[]} inputs The bundler's source files, relative to the project.
 */
export function thirdPartyNotices(inputs) {
  const folders = inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
  return `${[INTRODUCTION, ...[...new Set([...folders, 'node_modules/wasm-vips', 'node_modules/@fontsource/arimo'])].sort().map(noticeOf)].join('\n\n')}\n`;
}
