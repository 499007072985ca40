// Hides strings and comments, so that the brackets and words in them count for nothing.
import type { Span } from '../../../span';

export interface Masked {
  readonly text: string;
  /** As long as the text, with its line ends. A comment is spaces, and a string is all quotation marks. */
  readonly mask: string;
  readonly comments: readonly Span[];
  readonly strings: readonly Span[];
}

interface StringSyntax {
  /** Sticky. */
  readonly opening: RegExp;
  /** Absent where the opening is the whole string. */
  readonly closing?: (opening: string) => string;
  readonly isRaw?: boolean;
  /** What starts code inside it; its last character is the bracket. */
  readonly interpolation?: string;
}

interface Lexicon {
  readonly lineComments?: boolean;
  readonly nestedComments?: boolean;
  readonly strings: readonly StringSyntax[];
}

const same = (opening: string): string => opening;
const QUOTED = { opening: /["']/y, closing: same };
const CSS_STRINGS = [
  { ...QUOTED, interpolation: '#{' },
  { opening: /url\((?:[^"'()\\\n]|\\.)*\)|\\./iy },
  { opening: /[#@$]\{/y, closing: () => '}' },
];

const LEXICONS = {
  css: { strings: [QUOTED, CSS_STRINGS[1]] },
  preprocessed: { lineComments: true, strings: CSS_STRINGS },
  json: { lineComments: true, strings: [QUOTED] },
  script: {
    lineComments: true,
    strings: [
      // After a letter, a quote is an apostrophe in JSX text.
      { opening: /(?<!\w)["']/y, closing: same },
      { opening: /`/y, closing: same, interpolation: '${' },
      {
        opening:
          /(?=\/)(?<=(?:[(,=:[!&|?;]|=>|\breturn)\s{0,80})\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y,
      },
    ],
  },
  kotlin: {
    lineComments: true,
    nestedComments: true,
    strings: [
      { opening: /"""/y, closing: same, isRaw: true, interpolation: '${' },
      { opening: /["'`]/y, closing: same, interpolation: '${' },
    ],
  },
  dart: {
    lineComments: true,
    nestedComments: true,
    strings: [
      { opening: /\br(?:"""|'''|["'])/y, closing: (opening) => opening.slice(1), isRaw: true },
      { opening: /"""|'''|["']/y, closing: same, interpolation: '${' },
    ],
  },
  swift: {
    lineComments: true,
    nestedComments: true,
    strings: [
      { opening: /#+(?:"""|["/])/y, closing: (opening) => [...opening].reverse().join(''), isRaw: true },
      { opening: /"""|"/y, closing: same, interpolation: '\\(' },
    ],
  },
} satisfies Record<string, Lexicon>;

export type LexiconName = keyof typeof LEXICONS;

/** Strings in deeper interpolations are read as text, which bounds the recursion. */
const MAX_DEPTH = 50;

export function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

export const blanked = (text: string, filler = ' '): string => text.replace(/[^\r\n]/g, filler);

/** Each method takes the offset where something may start, and gives the offset after it. */
class Skipper {
  constructor(
    private readonly text: string,
    private readonly lexicon: Lexicon,
  ) {}

  comment(start: number): number | undefined {
    const { text, lexicon } = this;
    if (lexicon.lineComments && text.startsWith('//', start))
      return start + (matchAt(/[^\r\n]*/y, text, start)?.length ?? 0);
    if (!text.startsWith('/*', start)) return undefined;
    const marks = lexicon.nestedComments ? /\/\*|\*\//g : /\*\//g;
    marks.lastIndex = start + 2;
    for (let depth = 1, mark; (mark = marks.exec(text));) {
      depth += mark[0] === '/*' ? 1 : -1;
      if (depth === 0) return marks.lastIndex;
    }
    return Infinity;
  }

  string(start: number, depth = 0): number | undefined {
    const { text } = this;
    for (const { opening, closing, isRaw, interpolation } of this.lexicon.strings) {
      const opened = matchAt(opening, text, start);
      if (!opened) continue;
      let at = start + opened.length;
      if (!closing) return at;
      const mark = closing(opened);
      const endsWithLine = mark === '"' || mark === "'";
      while (at < text.length) {
        // Kotlin's raw string may end in more quotes than three.
        if (text.startsWith(mark, at) && !(mark === '"""' && isRaw && text[at + 3] === '"'))
          return at + mark.length;
        if (endsWithLine && /[\r\n]/.test(text[at])) return at;
        if (interpolation && depth < MAX_DEPTH && text.startsWith(interpolation, at))
          at = this.brackets(at + interpolation.length - 1, depth + 1);
        else at += text[at] === '\\' && !isRaw ? 2 : 1;
      }
      return Infinity;
    }
    return undefined;
  }

  private brackets(open: number, depth: number): number {
    const { text } = this;
    for (let at = open, count = 0; at < text.length;) {
      if ('({'.includes(text[at])) count++;
      if (')}'.includes(text[at]) && --count === 0) return at + 1;
      at = this.comment(at) ?? this.string(at, depth) ?? at + 1;
    }
    return Infinity;
  }
}

/** Outside `region` the mask is blank. A comment or string that never ends has `Infinity` as its end. */
export function masked(
  text: string,
  name: LexiconName,
  region: Span = { start: 0, end: text.length },
): Masked {
  const skipper = new Skipper(text.slice(0, region.end), LEXICONS[name]);
  const [comments, strings]: Span[][] = [[], []];
  const parts = [blanked(text.slice(0, region.start))];
  let copied = region.start;
  for (let start = copied; start < region.end; start++) {
    const commentEnd = skipper.comment(start);
    const end = commentEnd ?? skipper.string(start);
    if (end === undefined) continue;
    (commentEnd ? comments : strings).push({ start, end });
    const hidden = text.slice(start, Math.min(end, region.end));
    parts.push(text.slice(copied, start), commentEnd ? blanked(hidden) : '"'.repeat(hidden.length));
    copied = start + hidden.length;
    start = copied - 1;
  }
  parts.push(text.slice(copied, region.end), blanked(text.slice(region.end)));
  return { text, mask: parts.join(''), comments, strings };
}
