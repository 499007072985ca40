// Fits an export to the file and the place that it is inserted in.
import { InputError } from '../../../inputError';
import { extensionOf } from '../../../paths';
import type { Span } from '../../../span';
import { TEXT_FORMATS, type TextFormatName } from '../formats';
import type { Group } from '../groups';
import { lineOf, touches } from './blocks';
import { placeInCode } from './code';
import { placeInLines } from './lines';
import { placeInScript, placeInTokens } from './objects';
import { type Edit, type Layout, type Place, around, editFor } from './place';
import { placeInResources } from './resources';
import { placeInStylesheet, styleElementAt, styleTemplateAt } from './stylesheets';

export interface Destination extends Layout {
  readonly fileName: string;
  /** VS Code's. */
  readonly languageId: string;
  readonly text: string;
  readonly selection: Span;
}

export interface Insertion {
  /** In order, by offsets in the text as it was. They may touch, and never overlap. */
  readonly edits: readonly Edit[];
  /** The first and the last line of the colors afterward, counted from 1. */
  readonly firstLine: number;
  readonly lastLine: number;
  readonly note?: string;
}

/** Language ids and extensions. */
const KINDS = {
  css: 'css pcss postcss tailwindcss',
  scss: 'scss',
  sass: 'sass',
  less: 'less',
  markup: 'html htm vue svelte astro svg php handlebars hbs razor cshtml erb ejs twig njk liquid jinja',
  script: 'javascript js mjs cjs jsx javascriptreact typescript ts mts cts tsx typescriptreact',
  json: 'json jsonc json5 tokens',
  xml: 'xml',
  kotlin: 'kotlin kt kts',
  dart: 'dart',
  swift: 'swift',
  gpl: 'gpl',
  prose: 'plaintext markdown mdx',
};

type Kind = keyof typeof KINDS;

const STYLE_FORMATS = ['css', 'tailwind', 'scss'] as const;

/** The first is the one to suggest. */
const FORMATS_FOR: Record<Exclude<Kind, 'prose'>, readonly TextFormatName[]> = {
  css: STYLE_FORMATS,
  scss: STYLE_FORMATS,
  sass: STYLE_FORMATS,
  less: STYLE_FORMATS,
  markup: STYLE_FORMATS,
  script: ['tailwind', 'css'],
  json: ['tokens'],
  xml: ['android'],
  kotlin: ['compose'],
  dart: ['flutter'],
  swift: ['swiftui'],
  gpl: ['gpl'],
};

/** VS Code calls SVG "xml", and Kotlin "plaintext" until an extension knows better; the file's name then decides. */
function kindOf({ fileName, languageId }: Destination): Kind | undefined {
  const [byId, byName] = [languageId, extensionOf(fileName)].map((name) =>
    (Object.keys(KINDS) as Kind[]).find((kind) => KINDS[kind].split(' ').includes(name)),
  );
  return languageId === 'plaintext' || languageId === 'xml' ? (byName ?? byId) : (byId ?? byName);
}

function placeFor(
  destination: Destination,
  text: string,
  offset: number,
  format: TextFormatName,
  group: Group,
): Place {
  const { fileName } = destination;
  const kind = kindOf(destination);
  if (!kind) throw new InputError(`No export is written in the language of ${fileName}. Use Copy instead.`);
  const misfit = (): InputError =>
    new InputError(
      `The format ${TEXT_FORMATS[format].label} does not fit ${fileName}. Choose ${TEXT_FORMATS[kind === 'prose' ? format : FORMATS_FOR[kind][0]].label}, or use Copy.`,
    );
  if (kind !== 'prose' && !FORMATS_FOR[kind].includes(format)) throw misfit();
  const styleFormat = STYLE_FORMATS.find((name) => name === format) ?? 'css';
  switch (kind) {
    case 'prose':
    case 'gpl':
      return placeInLines(text, offset, format, group);
    case 'json':
      return placeInTokens(text, offset, group);
    case 'xml':
      return placeInResources(text, offset, group);
    case 'kotlin':
    case 'dart':
    case 'swift':
      return placeInCode(text, offset, kind, group, destination);
    case 'markup':
      return placeInStylesheet(text, offset, styleElementAt(text, offset), styleFormat, group);
    case 'script': {
      if (format === 'tailwind') return placeInScript(text, offset, group, fileName);
      const template = styleTemplateAt(text, offset);
      if (!template) throw misfit();
      return placeInStylesheet(text, offset, template, styleFormat, group);
    }
    default:
      return placeInStylesheet(text, offset, { dialect: kind }, styleFormat, group);
  }
}

/** A property's comma counts as part of it, though few would select it. */
function withItsComma(destination: Destination): Span {
  const { text, selection } = destination;
  const hasProperties = ['json', 'script'].includes(kindOf(destination) ?? '');
  const lacksComma = hasProperties && selection.start < selection.end && text[selection.end] === ',';
  return lacksComma ? { ...selection, end: selection.end + 1 } : selection;
}

/** Removing anything less than whole statements would break the code around it. */
function holdsWholeMembers({ block, members, source }: Place, { start, end }: Span): boolean {
  return [start, end].every(
    (offset) => touches(block, offset) && !around(members, offset) && !around(source.comments, offset),
  );
}

/** Takes edits of the text without `removed` to the text with it, and adds the removal. */
function withRemoval(edits: readonly Edit[], removed: Span): Edit[] {
  const restored = (offset: number): number =>
    offset > removed.start ? offset + removed.end - removed.start : offset;
  const moved = edits.map(({ start, end, text }) => ({ start: restored(start), end: restored(end), text }));
  const isCovered = moved.some(({ start, end }) => start <= removed.start && removed.end <= end);
  return isCovered || removed.start === removed.end ? moved : [...moved, { ...removed, text: '' }];
}

/** Throws an InputError where the colors would make broken or dead code. */
export function planInsertion(destination: Destination, format: TextFormatName, group: Group): Insertion {
  const { text, fileName } = destination;
  const selection = withItsComma(destination);
  const place = (within: string, offset: number): Place =>
    placeFor(destination, within, offset, format, group);
  const isReplaced =
    selection.start < selection.end &&
    (!(text.slice(0, selection.start) + text.slice(selection.end)).trim() ||
      holdsWholeMembers(place(text, selection.start), selection));
  const removed = isReplaced ? selection : { start: selection.end, end: selection.end };
  const rest = text.slice(0, removed.start) + text.slice(removed.end);
  const found = place(rest, removed.start);
  if (found.clash)
    throw new InputError(
      `${fileName} already has ${found.clash}. Change the prefix, or select the old colors to replace them.`,
    );

  const main = editFor(found, destination);
  const others = found.edits ?? [];
  const before = others.filter(({ start }) => start <= main.start).map((edit) => edit.text);
  const above =
    rest.slice(0, main.start) + before.join('') + main.text.slice(0, -main.text.trimStart().length);
  const firstLine = lineOf(above, above.length);
  return {
    edits: withRemoval([...others, main], removed).sort((a, b) => a.start - b.start),
    firstLine,
    lastLine: firstLine + found.lines.length - 1,
    note: found.note,
  };
}
