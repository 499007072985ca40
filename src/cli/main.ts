import { isMainThread } from 'node:worker_threads';
import { version } from '../../package.json';
import { InputError } from '../inputError';
import { type Command, EXIT, type ExitStatus } from './command';
import { HELP } from './help';
import { print, printError } from './output';

/** Loaded on demand, so that one command does not pay for another's start-up. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['palette', () => import('./commands/palette')],
  ['contrast', () => import('./commands/contrast')],
  ['blend', () => import('./commands/blend')],
  ['check', () => import('./commands/check')],
  ['inspect', () => import('./commands/inspect')],
  ['lsp', () => import('./commands/lsp')],
]);

async function main(args: string[]): Promise<ExitStatus> {
  const wantsHelp = args.length === 0 || args[0] === 'help' || args.includes('--help') || args.includes('-h');
  if (wantsHelp || args[0] === '--version') {
    print(wantsHelp ? HELP : version);
    return EXIT.done;
  }
  const at = args.findIndex((arg) => arg !== '--json');
  const load = COMMANDS.get(args[at]);
  if (!load)
    throw new InputError(`"${args.at(at)}" is not a command; use one of ${[...COMMANDS.keys()].join(', ')}.`);
  return (await load()).run(args.toSpliced(at, 1));
}

if (isMainThread) {
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', () => process.exit());

  main(process.argv.slice(2)).then(
    (status) => (process.exitCode = status),
    (error: unknown) => {
      printError(error);
      process.exitCode = EXIT.badInput;
    },
  );
} else void import('./check/thread').then(({ helpCheck }) => helpCheck());
