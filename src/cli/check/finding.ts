// A failure as plain data, which outlives its file's syntax, passes between threads, and which every report is made from.
import fs from 'node:fs';
import path from 'node:path';
import type { Level } from '../../color/contrast';
import { toHex, toHex8 } from '../../color/hex';
import { projectPath } from '../../disk/fileSystem';
import { type Failure, describeFailure } from '../../source/check';
import type { Fix } from '../../source/fixes/nearest';
import { foldersAround } from '../../source/project/paths';
import type { SourceFile } from '../../source/syntax/sourceFile';

/** In characters, on each side of a color. A minified page is one line. */
const EXCERPT_REACH = 60;

/** What a failure is known by, wherever its line has moved. */
export interface Identity {
  /** See `repositoryPath`. */
  readonly file: string;
  readonly foreground: string;
  readonly background: string;
  readonly origin: string;
  /** The line that it is on. It only tells apart failures that are otherwise the same. */
  readonly code: string;
}

export interface Finding extends Pick<Failure, 'theme' | 'required'> {
  readonly pair: Pick<Failure['pair'], 'foreground' | 'background' | 'ratio' | 'origin'>;
  /** As the user spelled it. */
  readonly file: string;
  /** From 1, in UTF-16 units; the end is exclusive. */
  readonly region: Readonly<Record<'startLine' | 'startColumn' | 'endLine' | 'endColumn', number>>;
  readonly identity: Identity;
  readonly fixes: readonly Fix[];
  readonly message: string;
}

let repositoryRoot: string | undefined;

/** From the root of the repository, or else the current folder; the same on every platform. */
export function repositoryPath(file: string): string {
  repositoryRoot ??= foldersAround(`${projectPath('.')}/`).find((folder) => fs.existsSync(`${folder}/.git`));
  const root = repositoryRoot === undefined ? '.' : `${repositoryRoot}/`;
  return path.relative(root, file).split(path.sep).join('/').normalize();
}

const onOneLine = (text: string): string => text.replace(/\s+/g, ' ').trim().normalize();

function identityOf(file: string, { text }: SourceFile, { span, pair }: Failure): Identity {
  const before = text.slice(Math.max(0, span.start - EXCERPT_REACH), span.start).split(/[\r\n]/);
  const [after] = text.slice(span.start, span.start + EXCERPT_REACH).split(/[\r\n]/);
  return {
    file: repositoryPath(file),
    foreground: toHex8(pair.foreground),
    background: toHex8(pair.background),
    origin: onOneLine(pair.origin),
    code: onOneLine(`${before.at(-1)}${after}`),
  };
}

/** The same after a formatter has changed spaces or quotes. */
export function keyOf({ file, foreground, background, origin }: Identity): string {
  return JSON.stringify([file, foreground, background, origin.replace(/[\s'"]/g, '')]);
}

export function findingOf(file: string, source: SourceFile, failure: Failure, level: Level): Finding {
  const { lines } = source;
  const { span, pair, theme, required } = failure;
  const fixes = failure.fixes();
  const fix = fixes.at(0);
  const advice = fix ? ` Try ${fix.edit?.text ?? toHex(fix.color)} for the ${fix.role}.` : '';
  return {
    file,
    region: {
      startLine: lines.lineAt(span.start),
      startColumn: lines.columnAt(span.start),
      endLine: lines.lineAt(span.end),
      endColumn: lines.columnAt(span.end),
    },
    identity: identityOf(file, source, failure),
    pair: {
      foreground: pair.foreground,
      background: pair.background,
      ratio: pair.ratio,
      origin: pair.origin,
    },
    theme,
    required,
    fixes,
    message: `${describeFailure(failure, level)}${advice}`,
  };
}
