import { InputError } from '../../inputError';
import { countFile, describeTally, emptyTally } from '../../tally';
import { counted } from '../../wording';
import { Baseline, assertReplaceable, writeBaseline } from '../check/baseline';
import { checkFiles } from '../check/checkFiles';
import type { Identity } from '../check/finding';
import { FORMATS, FORMAT_NAMES } from '../check/formats';
import { planCheck } from '../check/plan';
import type { Reporter } from '../check/reporter';
import { describeBaseline } from '../check/summary';
import { type Command, EXIT, oneOf, readArguments } from '../command';
import { plain, print, printAside } from '../output';
import { ALPHA_ORDER_FLAG, WorkspaceSettings } from '../settings';
import { openProject } from '../sources';

const FLAGS = {
  level: { type: 'string' },
  exclude: { type: 'string', multiple: true },
  format: { type: 'string' },
  baseline: { type: 'string' },
  'write-baseline': { type: 'string' },
  ...ALPHA_ORDER_FLAG,
} as const;

function reporterFor({ format, json }: { format?: string; json?: boolean }): Reporter {
  const name = oneOf('--format', format ?? (json ? 'json' : 'text'), FORMAT_NAMES);
  if (json && name !== 'json') throw new InputError(`Give either --json or --format ${name}, not both.`);
  return FORMATS[name]();
}

export const run: Command['run'] = async (args) => {
  const { values, positionals: targets } = readArguments(args, FLAGS);
  const { baseline: readFrom, 'write-baseline': writeTo } = values;
  if (targets.length === 0) throw new InputError('Give at least one file or folder: huescope check PATH...');
  if (readFrom !== undefined && writeTo !== undefined)
    throw new InputError('Give either --baseline or --write-baseline, not both.');
  const reporter = reporterFor(values);
  const baseline = readFrom === undefined ? undefined : await Baseline.read(readFrom);
  if (writeTo !== undefined) await assertReplaceable(writeTo);
  const project = await openProject();
  const settings = new WorkspaceSettings(project, values);
  const { files, leftOut } = planCheck(project, settings, targets, values.exclude ?? []);

  const tally = { ...emptyTally(), leftOut };
  const recorded: Identity[] = [];
  const unchecked = await checkFiles(project, files, ({ findings, ...counts }) => {
    const fresh = baseline?.newAmong(findings) ?? findings;
    countFile(tally, { ...counts, failing: fresh.length });
    for (const finding of fresh) {
      if (writeTo === undefined) reporter.report(finding);
      else recorded.push(finding.identity);
    }
  });
  reporter.finish?.(tally, unchecked);

  const say = reporter.isForProgram ? printAside : print;
  if (tally.checked > 0 || unchecked.length === 0) {
    say(describeTally(tally, baseline && 'new failing pair'));
    for (const line of baseline ? describeBaseline(baseline, targets, unchecked) : []) say(line);
  }
  if (writeTo === undefined)
    return unchecked.length > 0 ? EXIT.badInput : tally.failing > 0 ? EXIT.checkFailed : EXIT.done;
  if (unchecked.length > 0)
    throw new InputError(`${writeTo} was not written, because it would lack the files above.`);
  await writeBaseline(writeTo, recorded);
  say(`Wrote ${counted(recorded.length, 'known failure')} to ${plain(writeTo)}.`);
  return EXIT.done;
};
