import { type ColorData, ColorNotation, color as evaluate } from '@csstools/css-color-parser';
import { isWhiteSpaceOrCommentNode, parseListOfComponentValues } from '@csstools/css-parser-algorithms';
import { tokenize } from '@csstools/css-tokenizer';
import * as spaces from 'colorjs.io/fn';
import { type Color, clamp, displayed } from './color';
import { parseHex } from './hex';

export interface CssColor {
  /** Clipped to sRGB channel by channel and rounded to 8 bits, as browsers do on an sRGB screen. */
  readonly color: Color;
  /** Before that rounding, where it matters: for further arithmetic. */
  readonly precise?: Color;
  /** Whether the value as written lies outside sRGB. */
  readonly clipped: boolean;
}

/** The parser recurses on parentheses, so input is bounded. Real colors stay far below this. */
const MAX_LENGTH = 2000;

/** Under half an 8-bit step: what rounding a coordinate to a few digits can cause. */
const GAMUT_TOLERANCE = 0.5 / 255;

const SPACE_OF_NOTATION: Record<ColorNotation, spaces.ColorSpace> = {
  [ColorNotation.HEX]: spaces.sRGB,
  [ColorNotation.RGB]: spaces.sRGB,
  [ColorNotation.sRGB]: spaces.sRGB,
  [ColorNotation.Linear_sRGB]: spaces.sRGB_Linear,
  [ColorNotation.HSL]: spaces.HSL,
  [ColorNotation.HWB]: spaces.HWB,
  [ColorNotation.Lab]: spaces.Lab,
  [ColorNotation.LCH]: spaces.LCH,
  [ColorNotation.OKLab]: spaces.OKLab,
  [ColorNotation.OKLCH]: spaces.OKLCH,
  [ColorNotation.Display_P3]: spaces.P3,
  [ColorNotation.Linear_Display_P3]: spaces.P3_Linear,
  [ColorNotation.A98_RGB]: spaces.A98RGB,
  [ColorNotation.ProPhoto_RGB]: spaces.ProPhoto,
  [ColorNotation.Rec2020]: spaces.REC_2020,
  [ColorNotation.XYZ_D50]: spaces.XYZ_D50,
  [ColorNotation.XYZ_D65]: spaces.XYZ_D65,
};

/** A project writes few colors many times, and parsing one takes about 30 microseconds. */
const MAX_REMEMBERED = 2000;
const MAX_REMEMBERED_LENGTH = 100;
const remembered = new Map<string, CssColor | undefined>();

/** Reads one CSS color of any syntax that needs no context (no `var()`, `currentcolor` or system color). */
export function parseCssColor(text: string): CssColor | undefined {
  const css = text.trim();
  if (css.startsWith('#') || css.length > MAX_REMEMBERED_LENGTH) return parse(css);
  if (remembered.size >= MAX_REMEMBERED) remembered.clear();
  // The key is a copy, as a slice of a string keeps its whole file alive.
  if (!remembered.has(css)) remembered.set([...css].join(''), parse(css));
  return remembered.get(css);
}

function parse(css: string): CssColor | undefined {
  if (css.startsWith('#')) {
    const color = parseHex(css);
    return color && { color, clipped: false };
  }
  const data = css.length <= MAX_LENGTH && evaluateText(css);
  if (!data || typeof data.alpha !== 'number') return undefined;

  // `none` arrives as NaN and counts as zero. Plain rgb() clamps as it is parsed, so it is never out of gamut.
  const isPlainRgb = data.colorNotation === ColorNotation.RGB;
  const [x, y, z] = data.channels.map((channel) => (isPlainRgb ? clamp(channel || 0) : channel || 0));
  const [r, g, b] = SPACE_OF_NOTATION[data.colorNotation]
    .to(spaces.sRGB, [x, y, z])
    .map((channel) => channel || 0);
  const precise = { r: clamp(r), g: clamp(g), b: clamp(b), alpha: clamp(data.alpha || 0) };
  return {
    color: displayed(precise),
    precise,
    clipped: [r, g, b].some((channel) => Math.abs(channel - clamp(channel)) > GAMUT_TOLERANCE),
  };
}

function evaluateText(css: string): ColorData | false {
  let malformed = false;
  const onParseError = (): void => {
    malformed = true;
  };
  try {
    const nodes = parseListOfComponentValues(tokenize({ css }, { onParseError }), { onParseError }).filter(
      (node) => !isWhiteSpaceOrCommentNode(node),
    );
    return !malformed && nodes.length === 1 && evaluate(nodes[0]);
  } catch {
    // The parser throws on nesting beyond its own limit.
    return false;
  }
}

/** A color's coordinates in the space of that CSS name, such as `oklch` or `display-p3`. A gray's hue is 0. */
export function coordinatesIn(name: string, { r, g, b }: Color): number[] | undefined {
  const space = (SPACE_OF_NOTATION as Partial<Record<string, spaces.ColorSpace>>)[
    name === 'xyz' ? 'xyz-d65' : name
  ];
  return space && spaces.sRGB.to(space, [r, g, b]).map((value) => value || 0);
}

/** What a person types or a shell passes on: any CSS color, or hex digits without the `#`. */
export function parseTypedColor(text: string): Color | undefined {
  return parseCssColor(text)?.color ?? parseHex(`#${text.trim()}`);
}
