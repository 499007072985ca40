// What a string or an attribute's value holds, judged by its content and by the text before it.
import type { AlphaOrder } from '../../../color/hex';
import type { Span } from '../../../span';
import { isColorKey, isColorName } from '../cssVocabulary';
import { type Outline, addCssValue, addBlock } from '../model';
import { readBraces } from '../stylesheet/braces';
import { readClassList } from './classList';
import { addHex, hasColorCue, isAmbiguousHex, readProse, textBefore } from './prose';

const SELECTOR_CALL =
  /(?:\b(?:querySelector(?:All)?|getElementById|closest|matches|find|locator|select(?:All|_one)?|jQuery|mount|click|get|is|not|appendTo|waitForSelector|cssSelector|navigate)|\$(?:eval)?)(?:<\w+>)?\(\s*$/;
const SELECTOR_KEY =
  /(?:\b(?:id|el|ref|url|container|channel|issue|fragment|route)|Id|Url|[Ss]elector|SELECTOR|[Hh]ref|[Hh]ash|[Aa]nchor|-target)["']?\s*(?::|[!=]={0,2})\s*$|\bto=$/;
/** The name that a value is given to, also through `a ? b : c` and `a ?? b`, or as in `setProperty('color', `. */
const KEY =
  /([\w-]+)(?:["']?\]?\s*(?::|=>?)\s*\{?(?:[^,;{}()=:]{0,40}(?:\?\?|\|\||\?(?:\s*["'][^"']*["']\s*:)?))?|["']\s*,)\s*$/;
/** The name or call that a value belongs to, without what came earlier on the line. */
const OWNER = /[\w.-]+["']?\s*(?:[:=(,>]|=>)\s*[[{(]?\s*$/;
/** Owners of "#100234" and "#000" that take numbers and number formats. */
const TAKES_NUMBER = /(?<!b)order|number|reference|sku|invoice|ticket|ByText|format\b|ToString/i;
const TAKES_LABEL = /^(?:text|label|title|placeholder)\b/i;
/** Unity, MAUI and JavaFX read alpha last, though their languages mostly do not. */
const READS_ALPHA_LAST = /ParseHtmlString|FromRgba|Color\.web/;
const AFTER_ANOTHER_COLOR = /["']#[\da-f]{3,8}["'],\s*$/i;

const HOLDS_DECLARATION =
  /(?:^|[{;])\s{0,40}(?:[\w-]{0,30}color|background[\w-]{0,12}|border[\w-]{0,12}|fill|stroke|box-shadow|outline|--[\w-]{1,60})\s?:/i;
const HOLDS_TAG = /<(?!alpha-value)[a-z][\w:-]{0,40}(?:\s{1,40}[\w:@-]{1,40}=["']|>)/i;
/** Nothing else can be a color, and most strings end here. */
const WORTH_READING = /[#(:-]|\dpx |^[a-z]{3,20}$/i;

const hasColorKey = (before: string): boolean => isColorKey(KEY.exec(before)?.[1] ?? '');

function isColorString(hex: string, before: string): boolean {
  const owner = OWNER.exec(before)?.[0] ?? '';
  if (hasColorCue(owner || before) || hasColorKey(before) || AFTER_ANOTHER_COLOR.test(before)) return true;
  const isNumber =
    (/^#\d+$/.test(hex) && TAKES_NUMBER.test(owner)) ||
    (/^#00?[1-9]\d?$/.test(hex) && TAKES_LABEL.test(owner));
  return !isNumber && !isAmbiguousHex(hex);
}

/** `opening` is the offset of the quote, where the text that gives context ends. */
export function readStringContent(outline: Outline, content: Span, opening: number, order: AlphaOrder): void {
  const text = outline.text.slice(content.start, content.end);
  if (!WORTH_READING.test(text)) return;
  const before = (): string => textBefore(outline.text, opening);
  if (/^[a-z]+$/i.test(text)) {
    if (isColorName(text) && hasColorKey(before())) addCssValue(outline, content, { property: 'color' });
    return;
  }
  if (
    text.includes('#') &&
    (SELECTOR_CALL.test(before()) || SELECTOR_KEY.test(before())) &&
    !HOLDS_TAG.test(text)
  )
    return;

  if (/^#\w+$/.test(text)) {
    if (isColorString(text, before()))
      addHex(outline, content, READS_ALPHA_LAST.test(before()) ? 'rgba' : order);
  } else if (HOLDS_TAG.test(text)) {
    if (text.includes('\\"')) readProse(outline, content, 'rgba');
    else outline.embed('html', content);
  } else if (readClassList(outline, content)) return;
  else if (HOLDS_DECLARATION.test(text) && !/\\[nt"']/.test(text)) {
    readBraces(outline, content, 'css', text.includes('{') ? undefined : addBlock(outline, 'style', content));
  } else if (
    /^(?:var|[\w-]*gradient)\(/.test(text) ||
    (/^[\d.]+(?:px|r?em)? /.test(text) && hasColorKey(before()))
  ) {
    addCssValue(outline, content, { property: 'color' });
  } else readProse(outline, content, order);
}
