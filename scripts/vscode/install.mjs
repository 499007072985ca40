// Installs a real VS Code (workbench and Node extension host) from the npm package code-server.
import fs from 'node:fs';
import path from 'node:path';
import { installInCache, npm } from '../run.mjs';

/** Each release runs only on the Node that it was built for. */
const RELEASES = {
  current: { codeServer: '4.139.1', node: '24' },
  oldest: { codeServer: '4.90.3', node: '20.9.0' },
};

const NATIVE_MODULES = ['@vscode/spdlog', '@vscode/native-watchdog', 'native-watchdog', '@parcel/watcher'];

/**
 * The oldest release would download the program behind file search from GitHub; the current one has it from npm.
 * @param {string} vscode
 */
function borrowRipgrep(vscode) {
  const current = path.resolve(
    installVsCode('current').serverMain,
    '../../node_modules/@vscode/ripgrep-universal/bin',
  );
  fs.cpSync(
    path.join(current, `${process.platform}-${process.arch}`),
    path.join(vscode, 'node_modules/@vscode/ripgrep/bin'),
    { recursive: true },
  );
}

/** @typedef {keyof typeof RELEASES} Release */

/**
 * @param {Release} release `oldest` is the lowest version that `engines.vscode` allows.
 * @returns {{ node: string, serverMain: string }}
 */
export function installVsCode(release) {
  const { codeServer, node } = RELEASES[release];
  const vscodeIn = (/** @type {string} */ folder) => path.join(folder, 'node_modules/code-server/lib/vscode');
  const folder = installInCache(`code-server-${codeServer}`, { 'code-server': codeServer, node }, (cache) => {
    const vscode = vscodeIn(cache);
    npm(['rebuild', 'node'], { cwd: cache });
    for (const cwd of [vscode, path.join(vscode, 'extensions')]) {
      npm(['install', '--omit=dev', '--ignore-scripts', '--legacy-peer-deps', '--loglevel=error'], { cwd });
    }
    const present = NATIVE_MODULES.filter((name) => fs.existsSync(path.join(vscode, 'node_modules', name)));
    npm(['rebuild', ...present], { cwd: vscode });
    if (release === 'oldest') borrowRipgrep(vscode);
  });
  return {
    node: path.join(folder, 'node_modules/node/bin', process.platform === 'win32' ? 'node.exe' : 'node'),
    serverMain: path.join(vscodeIn(folder), 'out/server-main.js'),
  };
}
