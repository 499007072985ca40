import { BLACK, type Color, WHITE, displayed, fromBytes, toBytes, withAlpha } from './color';
import { contrastRatio, flatten } from './contrast';

const TITLE_RATIO = 3;
const BODY_RATIO = 4.5;

/** How a translucent color lands on an opaque one: browsers round each channel, Android truncates. */
export type Compositing = 'rounded' | 'android';

export interface TextColor {
  /** Translucent white or black. */
  readonly color: Color;
  /** The opaque color that it makes on the background. It passes too. */
  readonly flattened: Color;
  readonly ratio: number;
}

export function composite(top: Color, bottom: Color, compositing: Compositing): Color {
  if (compositing === 'rounded') return displayed(flatten(top, bottom));
  const [r, g, b, alpha] = toBytes(top);
  const under = toBytes(bottom);
  const mix = (over: number, index: number): number =>
    Math.floor((over * alpha + under[index] * (255 - alpha)) / 255);
  return fromBytes(mix(r, 0), mix(g, 1), mix(b, 2));
}

function paintedRatio(foreground: Color, background: Color, compositing: Compositing): number {
  const painted = contrastRatio(composite(foreground, background, compositing), background);
  // Checkers differ on whether to round the composite, so off Android both ways must pass.
  return compositing === 'android' ? painted : Math.min(painted, contrastRatio(foreground, background));
}

/** The least alpha, 0 to 255, at which `foreground` reaches `ratio`; undefined if it fails even opaque. */
export function leastAlpha(
  foreground: Color,
  background: Color,
  ratio: number,
  compositing: Compositing = 'rounded',
): number | undefined {
  const passes = (alpha: number): boolean =>
    paintedRatio(withAlpha(foreground, alpha / 255), background, compositing) >= ratio;
  if (!passes(255)) return undefined;
  let failing = 0;
  let passing = 255;
  while (passing - failing > 1) {
    const middle = (failing + passing) >> 1;
    if (passes(middle)) passing = middle;
    else failing = middle;
  }
  return passing;
}

/** White if it can serve both title and body, otherwise black, each at the lowest alpha that passes. */
export function textColors(
  background: Color,
  compositing: Compositing,
): { title: TextColor; body: TextColor } {
  // Where white is below 4.5, black is above 4.66, so the search always succeeds.
  const ink = contrastRatio(WHITE, background) >= BODY_RATIO ? WHITE : BLACK;
  const reaching = (ratio: number): TextColor => {
    const color = withAlpha(ink, (leastAlpha(ink, background, ratio, compositing) ?? 255) / 255);
    const flattened = composite(color, background, compositing);
    return { color, flattened, ratio: contrastRatio(flattened, background) };
  };
  return { title: reaching(TITLE_RATIO), body: reaching(BODY_RATIO) };
}
