import { type ParseArgsConfig, parseArgs } from 'node:util';
import { InputError } from '../inputError';

export const EXIT = { done: 0, checkFailed: 1, badInput: 2 } as const;

export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

export interface Command {
  run(args: string[]): ExitStatus | Promise<ExitStatus>;
}

type Options = NonNullable<ParseArgsConfig['options']>;
type Config<Own extends Options> = {
  args: string[];
  options: Own & { json: { type: 'boolean' } };
  allowPositionals: true;
};

/** Every command takes `--json`. */
export function readArguments<const Own extends Options>(
  args: string[],
  options: Own,
): ReturnType<typeof parseArgs<Config<Own>>> {
  try {
    return parseArgs<Config<Own>>({
      args,
      options: { ...options, json: { type: 'boolean' } },
      allowPositionals: true,
    });
  } catch (error) {
    // Node's first sentence names the option; the rest is advice on dashes.
    throw new InputError(`${(error as Error).message.split(/\.\s/)[0]}. See "huescope --help".`);
  }
}

export function oneOf<Choice extends string>(
  flag: string,
  value: string,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((candidate) => candidate === value.toLowerCase());
  if (!choice) throw new InputError(`${flag} must be one of ${choices.join(', ')}, not "${value}".`);
  return choice;
}

export function wholeNumber(flag: string, value: string, min: number, max: number): number {
  if (/^\d+$/.test(value) && Number(value) >= min && Number(value) <= max) return Number(value);
  throw new InputError(`${flag} must be a whole number from ${min} to ${max}, not "${value}".`);
}
