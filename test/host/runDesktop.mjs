// Runs the in-host suite in desktop VS Code, which @vscode/test-electron downloads.
import { runTests } from '@vscode/test-electron';
import { projectRoot } from '../../scripts/run.mjs';
import { bundleSuite, createWorkspace } from './bundle.mjs';

await runTests({
  extensionDevelopmentPath: projectRoot,
  extensionTestsPath: await bundleSuite(),
  launchArgs: [createWorkspace(), '--disable-extensions', '--disable-workspace-trust'],
});
