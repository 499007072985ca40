// What Material derives from a color scheme, as its ColorScheme.kt and Colors.kt do.
import { withAlpha } from '../../../color/color';
import { toHex8 } from '../../../color/hex';
import type { Value } from '../code/model';
import { asColor, asNumber, functionValue, memberAt } from '../code/values';
import { over } from './colors';

/** In the order in which `contentColorFor` tries them. */
const BACKGROUNDS = {
  ColorScheme:
    `primary secondary tertiary background error primaryContainer secondaryContainer tertiaryContainer
    errorContainer inverseSurface surface surfaceVariant surfaceBright surfaceContainer surfaceContainerHigh
    surfaceContainerHighest surfaceContainerLow surfaceContainerLowest`.split(/\s+/),
  Colors: 'primary primaryVariant secondary secondaryVariant background surface error'.split(' '),
};

/** The role of the text on a background's role. */
export function contentRoleOf(role: string): string | undefined {
  if (!BACKGROUNDS.ColorScheme.includes(role) && !BACKGROUNDS.Colors.includes(role)) return undefined;
  if (role === 'inverseSurface') return 'inverseOnSurface';
  const base = role.replace(/(?<=^surface)(?!Variant).*|(?<=ary)Variant$/, '');
  return `on${base[0].toUpperCase()}${base.slice(1)}`;
}

/** Unknown for a color that is no role: the content then keeps the color that it inherits. */
export function contentColorFor(scheme: Value | undefined, background: Value | undefined): Value | undefined {
  if (scheme?.kind !== 'object' || background?.kind !== 'color') return undefined;
  for (const role of scheme.type === 'Colors' ? BACKGROUNDS.Colors : BACKGROUNDS.ColorScheme) {
    const candidate = asColor(memberAt(scheme, role));
    if (!candidate) return undefined;
    if (toHex8(candidate.color) === toHex8(background.color))
      return memberAt(scheme, contentRoleOf(role) ?? '');
  }
  return undefined;
}

function surfaceAt(scheme: Value, elevation: number | undefined): Value | undefined {
  const [surface, tint] = ['surface', 'surfaceTint'].map((role) => asColor(memberAt(scheme, role)));
  if (elevation === 0) return surface;
  if (!surface || !tint || elevation === undefined || elevation < 0) return undefined;
  return over(withAlpha(tint.color, (4.5 * Math.log(elevation + 1) + 2) / 100), surface.color);
}

export function schemeMethod(scheme: Value, name: string): Value | undefined {
  if (name === 'contentColorFor') return functionValue(([color]) => contentColorFor(scheme, color?.value()));
  return name === 'surfaceColorAtElevation'
    ? functionValue(([elevation]) => surfaceAt(scheme, asNumber(elevation?.value())))
    : undefined;
}
