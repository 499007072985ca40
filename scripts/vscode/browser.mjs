import fs from 'node:fs';
import path from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { installWithApt } from '../apt.mjs';
import { findOnPath, installInCache, npm } from '../run.mjs';

function findChromium() {
  const named = ['chromium', 'chromium-browser', 'google-chrome'].map(findOnPath);
  const candidates = [
    process.env.HUESCOPE_CHROMIUM,
    ...named,
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    chromium.executablePath(),
  ];
  return candidates.find((file) => file && fs.existsSync(file));
}

function installChromium() {
  if (!installWithApt(['chromium', 'fonts-liberation']))
    npm(['exec', '--', 'playwright-core', 'install', 'chromium']);
  const found = findChromium();
  if (!found) throw new Error('Chromium was not found. Install it, or set HUESCOPE_CHROMIUM to its path.');
  return found;
}

/** The path of a Chromium, which is installed if there is none. */
export function ensureChromium() {
  return findChromium() ?? installChromium();
}

/** The Chromium of desktop VS Code 1.90. npm has it for one system only; it needs the libraries of a current one. */
function oldestChromium() {
  const current = ensureChromium();
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    console.log(`Chromium 122 is available for Linux on x64 only, so ${current} stands in for it.`);
    return current;
  }
  const folder = installInCache('chromium-122', { '@sparticuz/chromium': '122.0.0' }, (cache) => {
    const packed = fs.readFileSync(path.join(cache, 'node_modules/@sparticuz/chromium/bin/chromium.br'));
    fs.writeFileSync(path.join(cache, 'chromium'), brotliDecompressSync(packed), { mode: 0o755 });
  });
  return path.join(folder, 'chromium');
}

/**
 * A headless Chromium that can reach loopback and nothing else.
 * @param {import('./install.mjs').Release} release Of the VS Code that it is to show.
 */
export function launchBrowser(release = 'current') {
  return chromium.launch({
    executablePath: release === 'oldest' ? oldestChromium() : ensureChromium(),
    args: [
      '--disable-background-networking',
      '--disable-quic',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}
