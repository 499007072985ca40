import { spawnSync } from 'node:child_process';
import { projectFile } from './files';

/** Runs the built command line. */
export function huescope(
  args: string[],
  { cwd = undefined as string | undefined, env = {}, nodeFlags = [] as string[] } = {},
) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...nodeFlags, projectFile('dist/cli.js'), ...args],
    {
      cwd,
      encoding: 'utf8',
      maxBuffer: Infinity,
      env: { PATH: process.env.PATH, ...env },
    },
  );
  return {
    status,
    stdout,
    stderr,
    json: () =>
      stdout
        .split('\n')
        .filter(Boolean)
        .map((line) => JSON.parse(line)),
  };
}
