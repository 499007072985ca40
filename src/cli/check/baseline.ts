// The failures that a team knows of, and lets pass until it gets to them.
import fs from 'node:fs/promises';
import path from 'node:path';
import * as v from 'valibot';
import { InputError, messageOf } from '../../inputError';
import { validate } from '../../palette/optionsSchema';
import { decodeText } from '../../source/project/decodeText';
import { asObject } from '../../source/project/json';
import { parseJsonc } from '../../source/project/jsonc';
import { Lines } from '../../source/syntax/lines';
import { readBytes } from '../files';
import { type Finding, type Identity, keyOf } from './finding';

const MARK = 'huescopeBaseline';
const VERSION = 1;

const text = v.pipe(v.string('must be text'), v.normalize());
const hex = v.pipe(text, v.toLowerCase(), v.regex(/^#[\da-f]{8}$/, 'must be #rrggbbaa'));
const entrySchema = v.object(
  { file: text, foreground: hex, background: hex, origin: text, code: text },
  'is missing or malformed',
);

function parseBaseline(content: string): Identity[] {
  if (/^<{7} /m.test(content)) throw new InputError('It has an unresolved merge conflict.');
  const { value, errorAt } = parseJsonc(content);
  if (errorAt !== undefined)
    throw new InputError(`Line ${new Lines(content).lineAt(errorAt)} is not valid JSON.`);
  const json = asObject(value);
  if (typeof json[MARK] !== 'number') throw new InputError('It is not a Huescope baseline.');
  if (json[MARK] !== VERSION) throw new InputError('It is from another version of Huescope.');
  return validate(v.array(entrySchema, 'must be a list'), json.failures, 'failures');
}

export class Baseline {
  /** How many failures it has let pass. */
  matched = 0;
  /** By file, the entries that no failure has used up. */
  private readonly unused = new Map<string, Identity[]>();

  private constructor(entries: readonly Identity[]) {
    for (const entry of entries) {
      const inFile = this.unused.get(entry.file) ?? [];
      inFile.push(entry);
      this.unused.set(entry.file, inFile);
    }
  }

  static async read(file: string): Promise<Baseline> {
    try {
      return new Baseline(parseBaseline(decodeText(await readBytes(file))));
    } catch (error) {
      throw new InputError(`${file}: ${messageOf(error)} Make a baseline with --write-baseline.`);
    }
  }

  /** Those of one file's failures that are new. An entry excuses one failure, first of all one whose line reads the same. */
  newAmong(failures: readonly Finding[]): readonly Finding[] {
    let open = failures;
    const file = open.at(0)?.identity.file ?? '';
    for (const keyFor of [(entry: Identity) => keyOf(entry) + entry.code, keyOf]) {
      const byKey = new Map<string, Identity[]>();
      for (const entry of this.unused.get(file) ?? [])
        byKey.set(keyFor(entry), [...(byKey.get(keyFor(entry)) ?? []), entry]);
      open = open.filter(({ identity }) => !byKey.get(keyFor(identity))?.pop());
      this.unused.set(file, [...byKey.values()].flat());
    }
    this.matched += failures.length - open.length;
    return open;
  }

  /** The entries that no failure has matched, in files of which this run can tell. */
  stale(isCovered: (file: string) => boolean): Identity[] {
    return [...this.unused].flatMap(([file, entries]) => (isCovered(file) ? entries : []));
  }
}

/** A forgotten argument, as in `--write-baseline a.css b.css`, must not cost a source file. */
export async function assertReplaceable(file: string): Promise<void> {
  const content = await fs.readFile(file).then(decodeText, () => '');
  if (content.trim() && !content.includes(`"${MARK}"`))
    throw new InputError(`${file}: It is not a Huescope baseline, so it is not replaced.`);
}

/** One failure to a line, in an order that no locale or line number bears on, so that a diff shows what changed. */
export async function writeBaseline(file: string, entries: readonly Identity[]): Promise<void> {
  const lines = entries.map((entry) => `\n    ${JSON.stringify(entry)}`).sort();
  try {
    await fs.mkdir(path.dirname(file), { recursive: true });
    await fs.writeFile(file, `{\n  "${MARK}": ${VERSION},\n  "failures": [${lines.join(',')}\n  ]\n}\n`);
  } catch (error) {
    throw new InputError(`${file}: The baseline could not be written (${messageOf(error)}).`);
  }
}
