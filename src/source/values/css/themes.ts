import type { Block } from '../../syntax/model';

const ROOT = String.raw`(?::root|:host|html|body|\*)`;
const SCHEME = '(dark|light)';
/** `.dark`, `.theme-dark`, `.dark-mode`, `[data-theme="dark"]`; but not `.btn-dark`. */
const SCHEME_SELECTOR = String.raw`${ROOT}?\(?(?:\.(?:theme--?|is-|vscode-|mode-)?${SCHEME}(?:-?[mM]ode|-?[tT]heme)?|\[[\w-]{1,40}=["']?${SCHEME}["']?\])\)?`;

const IS_ROOT = new RegExp(String.raw`^(?::where\(|:global\()?${ROOT}\)?(?::not\([^)]{0,80}\))?$`);
const IS_SCHEME = new RegExp(`^&?${SCHEME_SELECTOR}$`);
const UNDER_SCHEME = new RegExp(String.raw`^${SCHEME_SELECTOR}(?:\s|$)`);
const SCHEME_QUERY = /prefers-color-scheme\s*:\s*(dark|light)|^@variant (dark)$/;
/** At-rules that do not make their content conditional. */
const TRANSPARENT = /^@(?:layer|property)\b/;

const MAX_NAME_LENGTH = 60;

const schemeIn = (match: RegExpExecArray | null): string | undefined => match?.[1] ?? match?.[2];
const selectorsOf = (header: string): string[] => header.split(',').map((selector) => selector.trim());

/** The selectors and at-rules around a block's declarations, outermost first. */
export function headersOf(block: Block | undefined): string[] {
  const headers: string[] = [];
  // A template that holds rules is a stylesheet; one that holds declarations styles an element.
  for (let outer = block; outer; outer = outer.parent)
    if (outer.header || outer === block) headers.unshift(outer.header || outer.kind);
  return headers;
}

/** Where a custom property under these headers applies: undefined for everywhere, "dark", "light", or selectors. */
export function themeOfDefinition(headers: readonly string[]): string | undefined {
  // Tailwind moves a theme to the root, wherever it is written.
  if (headers.some((header) => header.startsWith('@theme'))) return undefined;
  const conditions: string[] = [];
  for (const header of headers) {
    const selectors = selectorsOf(header);
    if (TRANSPARENT.test(header) || selectors.some((selector) => IS_ROOT.test(selector))) continue;
    const scheme =
      schemeIn(SCHEME_QUERY.exec(header)) ??
      selectors.map((selector) => schemeIn(IS_SCHEME.exec(selector))).find(Boolean);
    conditions.push(scheme ?? header.replace(/\s+/g, ' '));
  }
  const name = [...new Set(conditions)].join(' ');
  return name.length > MAX_NAME_LENGTH ? `${name.slice(0, MAX_NAME_LENGTH)}…` : name || undefined;
}

/** A selector without the theme that it starts with: "dark" and `.note` for `[data-theme=dark] .note`. */
export function withoutScheme(selector: string): { scheme: string; rest: string } | undefined {
  const match = UNDER_SCHEME.exec(selector);
  const scheme = schemeIn(match);
  if (!match || !scheme) return undefined;
  const root = /^body/.test(selector) ? 'body' : ':root';
  return { scheme, rest: `${root} ${selector.slice(match[0].length)}`.trim() };
}

/** "dark" or "light" if `block` applies only then. */
export function schemeOfUse(block: Block | undefined): string | undefined {
  if (!block) return undefined;
  const schemes = new Set(selectorsOf(block.header).map((selector) => schemeIn(UNDER_SCHEME.exec(selector))));
  return (
    schemeIn(SCHEME_QUERY.exec(block.header)) ??
    (schemes.size === 1 ? [...schemes][0] : undefined) ??
    schemeOfUse(block.parent)
  );
}

/** For people: "sea dark" for `[data-theme='sea'].dark`. Any other selector stays as it is. */
export function themeName(label: string): string {
  const named = label.replace(
    /(?::root|html|body)?(?:\[data-[\w-]+=["']?([\w-]+)["']?\]|\.theme-+([\w-]+)|\.(dark)\b(?!-))/g,
    ' $1$2$3 ',
  );
  return /^[\w\s-]+$/.test(named) ? named.trim().replace(/\s+/g, ' ') : label;
}
