// Colors in running text, where most things that start with # are not colors.
import type { AlphaOrder } from '../../../color/hex';
import type { Span } from '../../../span';
import { COLOR_FUNCTION_NAMES } from '../cssVocabulary';
import { type Outline, type Reader, addCssValue } from '../model';
import { skipBrackets } from './scanning';

/** Not inside a word, URL, character reference or link target, and not the start of a longer name. */
const CANDIDATE = new RegExp(
  String.raw`(?<![\w&/#.?%$@-]|\]\(|url\(["']?)(?:#[\da-f]{3,8}(?![\w#/[-]|[.:][a-z]| ?[>{])|(?:${COLOR_FUNCTION_NAMES})\()`,
  'gi',
);
const MAX_CALL_LENGTH = 400;

/** How much text before a literal is searched for a cue. */
const CUE_LENGTH = 60;

const COLOR_CUE =
  /colou?r|background|foreground|fill|stroke|border|outline|shadow|gradient|tint|palette|swatch|accent|brand|primary|secondary|theme|solid|dashed|dotted|(?<![a-z])(?:[bf]g|hex|ink)(?![a-z])/i;
const NUMBER_CUE =
  /(?:issues?|bugs?|pr|pull|request|ticket|fix(?:e[sd])?|close[sd]?|resolve[sd]?|commit|see|order|invoice|no\.?|in)\W{0,3}$/i;
const ANCHOR_CUE = /(?:href|src|to|for|id|target)=\\?["']?$/i;
const ENGLISH_WORD =
  /^#(?:ace|add|bad|bed|bee|cab|dab|dad|def|fab|fad|fed|fee|babe|bead|beef|cafe|dead|deaf|deed|face|fade|feed|accede|beaded|bedded|decade|deface|efface|facade|(?:added|faded|faced)\d|deadbeef|cafebabe)$/i;

/** Whether hex digits might as well be a word or a number, so that only their surroundings can tell. */
export function isAmbiguousHex(hex: string): boolean {
  return ENGLISH_WORD.test(hex) || (/^#[1-9]\d{2,3}$/.test(hex) && !/^#(\d)\1\1$/.test(hex));
}

export function hasColorCue(before: string): boolean {
  return COLOR_CUE.test(before) && !NUMBER_CUE.test(before);
}

/** The text before `offset` on its line, up to CUE_LENGTH characters. */
export function textBefore(text: string, offset: number): string {
  const before = text.slice(Math.max(0, offset - CUE_LENGTH), offset);
  return before.slice(before.lastIndexOf('\n') + 1);
}

function isColorInProse(hex: string, before: string): boolean {
  if (NUMBER_CUE.test(before) || ANCHOR_CUE.test(before)) return false;
  // "Fix the color picker (#214)" has a cue, so a number or word needs one right beside it.
  if (/^#[1-9]\d{2,3}$/.test(hex) || ENGLISH_WORD.test(hex)) {
    return /(?:colou?r|background|fill|stroke)["']?\s?[:=]\s?["']?$|(?:solid|dashed|dotted|\dpx) $/i.test(
      before,
    );
  }
  if (/^#[1-9]\d+$/.test(hex)) return /^#(\d\d)\1\1$|^#(?:(\d)\2){3}$/.test(hex) || hasColorCue(before);
  return hex.length > 5 || /[`"']$/.test(before) || /^#(.)\1\1$/.test(hex) || hasColorCue(before);
}

export function addHex({ slots }: Outline, { start, end }: Span, order: AlphaOrder): void {
  slots.push({ kind: 'hex', start, end, order });
}

export function readProse(outline: Outline, span: Span, order: AlphaOrder): void {
  let resumeAt = 0;
  for (const { 0: match, index } of outline.text.slice(span.start, span.end).matchAll(CANDIDATE)) {
    const start = span.start + index;
    if (start < resumeAt) continue;
    if (match.endsWith('(')) {
      resumeAt = skipBrackets(
        outline.text,
        start + match.length - 1,
        Math.min(span.end, start + MAX_CALL_LENGTH),
      );
      addCssValue(outline, { start, end: resumeAt }, { property: 'color' });
    } else if (isColorInProse(match, textBefore(outline.text, start))) {
      addHex(outline, { start, end: start + match.length }, order);
    }
  }
}

export const proseReader: Reader = (outline, span) => readProse(outline, span, 'rgba');
