import type { Block } from '../model';

const ROOT = String.raw`(?::root|:host|html|body|\*)`;
const SCHEME = '(dark|light)';
/** `.dark`, `.theme-dark`, `.dark-mode`, `[data-theme="dark"]`; but not `.btn-dark`. */
const SCHEME_SELECTOR = String.raw`${ROOT}?\(?(?:\.(?:theme-|is-|vscode-)?${SCHEME}(?:-mode|-theme)?|\[[\w-]{1,40}=["']?${SCHEME}["']?\])\)?`;

const IS_ROOT = new RegExp(String.raw`^${ROOT}(?::not\([^)]{0,80}\))?$`);
const IS_SCHEME = new RegExp(`^&?${SCHEME_SELECTOR}$`);
const UNDER_SCHEME = new RegExp(String.raw`^${SCHEME_SELECTOR}(?:\s|$)`);
const SCHEME_QUERY = /prefers-color-scheme\s*:\s*(dark|light)/;
/** At-rules that do not make their content conditional. */
const TRANSPARENT = /^@(?:layer|theme|property)\b/;

const MAX_NAME_LENGTH = 60;

const schemeIn = (match: RegExpExecArray | null): string | undefined => match?.[1] ?? match?.[2];
const selectorsOf = (header: string): string[] => header.split(',').map((selector) => selector.trim());

export function isScheme(variant: string | undefined): boolean {
  return variant === 'dark' || variant === 'light';
}

/** Where a custom property defined in `block` applies: undefined for everywhere, "dark", "light", or selectors. */
export function themeOfDefinition(block: Block | undefined): string | undefined {
  const conditions: string[] = [];
  for (let outer = block; outer; outer = outer.parent) {
    const selectors = selectorsOf(outer.header);
    if (TRANSPARENT.test(outer.header) || selectors.some((selector) => IS_ROOT.test(selector))) continue;
    const scheme =
      schemeIn(SCHEME_QUERY.exec(outer.header)) ??
      selectors.map((selector) => schemeIn(IS_SCHEME.exec(selector))).find(Boolean);
    conditions.unshift(scheme ?? (outer.header.replace(/\s+/g, ' ') || outer.kind));
  }
  const name = [...new Set(conditions)].join(' ');
  return name.length > MAX_NAME_LENGTH ? `${name.slice(0, MAX_NAME_LENGTH)}…` : name || undefined;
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
