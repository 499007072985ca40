// The MaterialKolor library, which makes a Compose scheme from a seed with the Material color utilities.
import {
  type DynamicColor,
  Hct,
  MaterialDynamicColors,
  argbFromRgb,
} from '@material/material-color-utilities';
import { toBytes } from '../../../color/color';
import { lastName } from '../../syntax/code/walk';
import { truthOf } from '../code/choices';
import type { Argument, Value } from '../code/model';
import { argumentOf, asColor, colorValue, functionValue, own } from '../code/values';
import type { Evaluation } from '../evaluation';
import { unpacked } from '../native/constructors';
import { SEEDED_SCHEMES } from '../seededSchemes';
import { MATERIAL_3 } from './baseline';

/** Any other argument changes the colors in a way that is not worked out. */
const UNDERSTOOD = /^(?:seedColor|isDark|isAmoled|style)$/;
const CHANGED_BY_AMOLED = /^(?:on)?(?:background|surface)$/i;

function seededRole(args: readonly Argument[], role: string, evaluation: Evaluation): Value | undefined {
  const seed = asColor(argumentOf(args, 'seedColor', 0)?.value());
  const style = argumentOf(args, 'style');
  const styleName = style
    ? lastName(style.code).replace(/^[A-Z]/, (first) => first.toLowerCase())
    : 'tonalSpot';
  const Scheme = own(SEEDED_SCHEMES, styleName);
  const isUnderstood = args.every(({ label }, index) => (label ? UNDERSTOOD.test(label) : index < 3));
  if (!seed || !Scheme || !isUnderstood || !own(MATERIAL_3, role)) return undefined;
  const isDark = truthOf(argumentOf(args, 'isDark', 1)?.value()) ?? evaluation.isDark();
  const amoled = argumentOf(args, 'isAmoled', 2);
  if (isDark && amoled && truthOf(amoled.value()) !== false && CHANGED_BY_AMOLED.test(role)) return undefined;

  evaluation.assume("Assumes Material's 2021 color rules; versions of MaterialKolor differ slightly.");
  const [red, green, blue] = toBytes(seed.color);
  const source = argbFromRgb(red, green, blue);
  const color = MaterialDynamicColors[role as keyof typeof MaterialDynamicColors] as DynamicColor;
  const key = ['Compose seed', source, isDark, styleName, role].join(' ');
  const compute = (): number => color.getArgb(new Scheme(Hct.fromInt(source), isDark, 0));
  return {
    ...colorValue(unpacked(evaluation.project.memo(key, compute, () => key.length))),
    definition: seed.definition,
  };
}

export function seededSchemeFactory(name: string, evaluation: Evaluation): Value | undefined {
  if (!/^(?:rememberD|d)ynamicColorScheme$/.test(name)) return undefined;
  return functionValue((args) => ({
    kind: 'object',
    type: 'ColorScheme',
    member: (role) => seededRole(args, role, evaluation),
  }));
}
