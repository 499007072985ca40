// Preloaded into a measured process. At its end, writes what it used to file descriptor 3.
import fs from 'node:fs';
import { isMainThread } from 'node:worker_threads';

/** On Linux, maxRSS starts from the parent's figure; /proc has the process's own. */
function peakKilobytes() {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))![1]);
}

if (isMainThread)
  process.on('exit', () => {
    const { user, system } = process.cpuUsage();
    fs.writeSync(3, JSON.stringify({ processor: (user + system) / 1000, megabytes: peakKilobytes() / 1024 }));
  });
