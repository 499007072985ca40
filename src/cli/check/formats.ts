import { toHex8 } from '../../color/hex';
import { chip, plain, print, printJson } from '../output';
import type { Finding } from './finding';
import type { Reporter } from './reporter';
import { sarifReporter } from './sarif';

function printText({ file, region, pair, message }: Finding): void {
  const place = `${plain(file)}:${region.startLine}:${region.startColumn}`;
  print(`${place}: ${chip(pair.background, pair.foreground)}${plain(message)}`);
}

function printJsonLine({ file, region, pair, fixes, required, theme }: Finding): void {
  const suggestionFor = (side: string): string | null => {
    const fix = fixes.find(({ role }) => role === side);
    return fix ? toHex8(fix.color) : null;
  };
  printJson({
    file,
    line: region.startLine,
    column: region.startColumn,
    foreground: toHex8(pair.foreground),
    background: toHex8(pair.background),
    ratio: pair.ratio.min,
    suggestion: suggestionFor('text'),
    backgroundSuggestion: suggestionFor('background'),
    required,
    theme: theme ?? null,
    origin: pair.origin,
  });
}

/** A workflow command of GitHub Actions. The log shows only its message, which therefore repeats the place. */
function printAnnotation({ identity: { file }, region, message }: Finding): void {
  const { startLine, startColumn, endLine, endColumn } = region;
  const properties = [
    `file=${file.replace(/[%\r\n:,]/g, encodeURIComponent)}`,
    `line=${startLine}`,
    `endLine=${endLine}`,
    // The runner takes columns only within one line.
    ...(startLine === endLine ? [`col=${startColumn}`, `endColumn=${endColumn}`] : []),
    'title=Low contrast',
  ];
  const text = plain(`${file}:${startLine}:${startColumn}: ${message}`).replaceAll('%', '%25');
  print(`::error ${properties.join(',')}::${text}`);
}

export const FORMATS = {
  text: () => ({ isForProgram: false, report: printText }),
  json: () => ({ isForProgram: true, report: printJsonLine }),
  github: () => ({ isForProgram: false, report: printAnnotation }),
  sarif: sarifReporter,
} satisfies Record<string, () => Reporter>;

export const FORMAT_NAMES = Object.keys(FORMATS) as (keyof typeof FORMATS)[];
