import { createRequire } from 'node:module';
import { InputError } from '../../inputError';
import { type Command, EXIT, readArguments } from '../command';

/** Clients add these by themselves. */
const FLAGS = { stdio: { type: 'boolean' }, clientProcessId: { type: 'string' } } as const;

/** The server is a bundle of its own, which reads its transport from the arguments and ends the process when told to. */
export const run: Command['run'] = async (args) => {
  if (readArguments(args, FLAGS).positionals.length > 0)
    throw new InputError(
      'huescope lsp takes no files: an editor starts it, and talks to it on standard input and output.',
    );
  process.argv.push('--stdio');
  createRequire(__filename)('./server.js');
  return EXIT.done;
};
