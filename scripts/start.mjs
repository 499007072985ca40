// Opens the demo workspace with the extension loaded.
import path from 'node:path';
import { findOnPath, npm, projectRoot, run } from './run.mjs';
import { startServer } from './vscode/server.mjs';

const demo = path.join(projectRoot, 'test', 'workspace');
const code = findOnPath('code');

if (code) {
  npm(['run', 'build']);
  run(code, ['--new-window', `--extensionDevelopmentPath=${projectRoot}`, demo]);
} else {
  npm(['run', 'package']);
  const server = await startServer({ installsPackage: true });
  console.log(
    `\nHuescope is running in VS Code at\n\n  ${server.url({ folder: demo })}\n\nPress Ctrl+C to stop it.`,
  );
}
