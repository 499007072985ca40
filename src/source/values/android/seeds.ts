// Schemes that are made from a seed: by the Material color utilities, or by MaterialKolor, which wraps them.
import {
  type DynamicColor,
  Hct,
  MaterialDynamicColors,
  Scheme,
  argbFromRgb,
} from '@material/material-color-utilities';
import { toBytes } from '../../../color/color';
import { lastName } from '../../syntax/code/walk';
import { truthOf } from '../code/choices';
import type { Argument, ColorValue, Context, Value } from '../code/model';
import {
  argumentOf,
  asColor,
  colorValue,
  functionValue,
  memberAt,
  objectValue,
  own,
  tableValue,
} from '../code/values';
import type { Evaluation } from '../evaluation';
import { unpacked } from '../native/constructors';
import { SEEDED_SCHEMES } from '../seededSchemes';
import { MATERIAL_3 } from './baseline';

/** Any other argument changes the colors in a way that is not worked out. */
const UNDERSTOOD = /^(?:seedColor|isDark|isAmoled|style)$/;
const CHANGED_BY_AMOLED = /^(?:on)?(?:background|surface)$/i;

interface Recipe {
  readonly seed: ColorValue;
  /** `TonalSpot` and its kin; none for the first version of the rules, the class `Scheme`. */
  readonly style?: string;
  readonly isDark: boolean;
}

const schemeClass = (style: string): (typeof SEEDED_SCHEMES)[keyof typeof SEEDED_SCHEMES] | undefined =>
  own(
    SEEDED_SCHEMES,
    style.replace(/^[A-Z]/, (first) => first.toLowerCase()),
  );

function argbOf(source: number, { style, isDark }: Recipe, role: string): number | undefined {
  if (style === undefined) return own(Scheme[isDark ? 'dark' : 'light'](source).toJSON(), role);
  const Styled = schemeClass(style);
  const color = MaterialDynamicColors[role as keyof typeof MaterialDynamicColors] as DynamicColor;
  return Styled && color.getArgb(new Styled(Hct.fromInt(source), isDark, 0));
}

function roleOf(recipe: Recipe, role: string, evaluation: Evaluation): Value | undefined {
  if (!own(MATERIAL_3, role)) return undefined;
  const { seed, style, isDark } = recipe;
  const [red, green, blue] = toBytes(seed.color);
  const source = argbFromRgb(red, green, blue);
  const key = ['Compose seed', source, isDark, style, role].join(' ');
  const argb = evaluation.project.memo(
    key,
    () => argbOf(source, recipe, role),
    () => key.length,
  );
  if (argb === undefined) return undefined;
  evaluation.assume("Assumes Material's 2021 color rules; versions of its color utilities differ slightly.");
  return { ...colorValue(unpacked(argb)), definition: seed.definition };
}

function seededRole(args: readonly Argument[], role: string, evaluation: Evaluation): Value | undefined {
  const seed = asColor(argumentOf(args, 'seedColor', 0)?.value());
  const style = argumentOf(args, 'style');
  const styleName = style ? lastName(style.code) : 'TonalSpot';
  const isUnderstood = args.every(({ label }, index) => (label ? UNDERSTOOD.test(label) : index < 3));
  if (!seed || !isUnderstood) return undefined;
  const isDark = truthOf(argumentOf(args, 'isDark', 1)?.value()) ?? evaluation.isDark();
  const amoled = argumentOf(args, 'isAmoled', 2);
  if (isDark && amoled && truthOf(amoled.value()) !== false && CHANGED_BY_AMOLED.test(role)) return undefined;

  return roleOf({ seed, style: styleName, isDark }, role, evaluation);
}

export function seededSchemeFactory(name: string, evaluation: Evaluation): Value | undefined {
  if (!/^(?:rememberD|d)ynamicColorScheme$/.test(name)) return undefined;
  return functionValue((args) => ({
    kind: 'object',
    type: 'ColorScheme',
    member: (role) => seededRole(args, role, evaluation),
  }));
}

/** Apps copy the utilities into a package of their own, whose last part stays. */
const UTILITY_IMPORT = /^import (?:[\w.]+\.)?(?:scheme|hct|utilities)\.(Scheme\w*|Hct)\b/gm;

/** `Scheme.light(argb)`, and `SchemeTonalSpot(Hct.fromInt(argb), isDark, 0.0)` with its kin. */
export function colorUtility(name: string, { file, evaluation }: Context): Value | undefined {
  const style = /^Scheme(\w*)$/.exec(name)?.[1];
  if (name !== 'Hct' && style !== '' && !(style && schemeClass(style))) return undefined;
  if (![...file.text.matchAll(UTILITY_IMPORT)].some(([, imported]) => imported === name)) return undefined;
  const scheme = (source: Value | undefined, isDark: boolean): Value | undefined => {
    const seed = source?.kind === 'number' ? colorValue(unpacked(source.value)) : asColor(source);
    const member = (role: string): Value | undefined =>
      seed && roleOf({ seed, style: style || undefined, isDark }, role, evaluation);
    return seed && { kind: 'object', type: name, member };
  };
  if (name === 'Hct')
    return tableValue({
      fromInt: functionValue((args) =>
        objectValue((member) => (member === 'argb' ? args.at(0)?.value() : undefined)),
      ),
    });
  if (!style)
    return tableValue({
      light: functionValue((args) => scheme(args.at(0)?.value(), false)),
      dark: functionValue((args) => scheme(args.at(0)?.value(), true)),
    });
  return functionValue((args) => {
    const [source, isDark, contrast] = ['sourceColorHct', 'isDark', 'contrastLevel'].map((label, index) =>
      argumentOf(args, label, index)?.value(),
    );
    if (args.length !== 3 || contrast?.kind !== 'number' || contrast.value !== 0) return undefined;
    return scheme(memberAt(source, 'argb'), truthOf(isDark) ?? evaluation.isDark());
  });
}
