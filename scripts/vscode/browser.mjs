import fs from 'node:fs';
import { chromium } from 'playwright-core';
import { installWithApt } from '../apt.mjs';
import { findOnPath, npm } from '../run.mjs';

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

/** A headless Chromium that can reach loopback and nothing else. */
export function launchBrowser() {
  return chromium.launch({
    executablePath: ensureChromium(),
    args: [
      '--disable-background-networking',
      '--disable-quic',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}
