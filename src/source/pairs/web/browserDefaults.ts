// What a browser's own stylesheet gives an element (HTML, "Rendering"; Chromium's values for controls).
import { BLACK, WHITE } from '../../../color/color';
import { hexColor } from '../../../color/hex';
import type { Element, Style } from '../model';
import { fixedPaint } from '../paints';
import type { WebNode } from './nodes';

export interface Defaults extends Pick<Style, 'color' | 'background' | 'isBold'> {
  readonly fontSize?: string;
}

const heading = (size: number): Defaults => ({ fontSize: `${size}em`, isBold: true });
const control = (background: string): Defaults => ({
  color: fixedPaint(BLACK),
  background: fixedPaint(hexColor(background)),
  fontSize: '13.333px',
  isBold: false,
});
const [SMALLER, BOLD, FIELD, BUTTON] = [
  { fontSize: 'smaller' },
  { isBold: true },
  control('#fff'),
  control('#efefef'),
];

const BY_TAG = new Map<string, Defaults>(
  Object.entries({
    h1: heading(2),
    h2: heading(1.5),
    h3: heading(1.17),
    h4: heading(1),
    h5: heading(0.83),
    h6: heading(0.67),
    b: BOLD,
    strong: BOLD,
    th: BOLD,
    small: SMALLER,
    sub: SMALLER,
    sup: SMALLER,
    button: BUTTON,
    input: FIELD,
    textarea: FIELD,
    select: FIELD,
    mark: { color: fixedPaint(BLACK), background: fixedPaint(hexColor('#ff0')) },
    dialog: { color: fixedPaint(BLACK), background: fixedPaint(WHITE) },
  }),
);
const LINK = { color: fixedPaint(hexColor('#00e')) };

/** `reset` is the version of Tailwind that takes away those of headings, links and controls. Version 3 leaves a field white. */
export function defaultsOf({ tag, attributes, pseudo }: WebNode, reset: 3 | 4 | undefined): Defaults {
  const isButton = tag === 'input' && /^(?:submit|button|reset)$/.test(attributes.get('type') ?? '');
  if (pseudo) return {};
  if (reset === 3 && BY_TAG.get(tag) === FIELD && !isButton) return { background: FIELD.background };
  if (reset && /^(?:h\d|a|button|input|textarea|select)$/.test(tag)) return {};
  if (isButton) return BUTTON;
  return (tag === 'a' && attributes.has('href') ? LINK : BY_TAG.get(tag)) ?? {};
}

/** What is behind a page that paints nothing. */
export function canvas(isDark: boolean): Element {
  const [color, background] = isDark ? [WHITE, hexColor('#121212')] : [BLACK, WHITE];
  return {
    label: "the browser's default",
    style: { color: fixedPaint(color), background: fixedPaint(background) },
    content: 'none',
    isPage: true,
    parent: () => undefined,
    children: () => [],
  };
}
