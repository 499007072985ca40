// What a color is meant for, as far as its name tells.
import type { Side } from './nearest';

const NAMES_TEXT = /text|foreground|\bfg\b|\bink\b|label|\bon\b/;
/** In shadcn's themes, the last three have a text color of their own to go on them. */
const NAMES_BACKGROUND =
  /background|\bbg\b|surface|paper|container|card|popover|^\W*(?:color-)?(?:secondary|muted|accent)$/;
const NAMES_OTHER =
  /border|outline|\bring\b|chart|shadow|divider|scrim|input|sidebar|hover|active|disabled|inverse/;

/** What it counts against a name that it is meant for something else, as a distance in OKLab. */
export function misfit(name: string, side: Side | undefined): number {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .toLowerCase();
  const role = NAMES_TEXT.test(words) ? 'text' : NAMES_BACKGROUND.test(words) ? 'background' : undefined;
  const isForOneSurface = /\bon (?!surface|background)|\w-foreground/.test(words) && !words.includes('muted');
  return (
    (role === undefined ? 0.05 : role === side ? 0 : 0.4) +
    (NAMES_OTHER.test(words) ? 0.3 : 0) +
    (isForOneSurface ? 0.15 : 0)
  );
}
