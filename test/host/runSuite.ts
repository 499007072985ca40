import fs from 'node:fs';
import Mocha from 'mocha';

/** A served VS Code sends the host's console to the browser, so the runner names a file to report to. */
const { HUESCOPE_TEST_REPORT: reportFile, HUESCOPE_TEST_GREP: grep } = process.env;

const report = (line: string) =>
  reportFile ? fs.appendFileSync(reportFile, `${line}\n`) : console.log(line);

function reporter(runner: Mocha.Runner) {
  runner.on('pass', (test) => report(`  ✔ ${test.fullTitle()}`));
  runner.on('fail', (test, error) => report(`  ✘ ${test.fullTitle()}\n${error.stack}`));
}

export function runSuite(loadTests: () => void) {
  const mocha = new Mocha({ reporter: reporter as never, timeout: 240_000, forbidPending: true, grep });
  mocha.suite.emit('pre-require', globalThis, 'in-host', mocha);
  loadTests();
  return new Promise<void>((resolve, reject) => {
    const runner = mocha.run((failures) => {
      report(`in-host: ${runner.stats?.passes} passed, ${failures} failed`);
      if (failures > 0 || !runner.stats?.passes) reject(new Error('The in-host suite failed.'));
      else resolve();
    });
  });
}
