// ColorScheme.fromSeed. Flutter uses the 2021 spec of the Material color utilities, which is their default.
import { type DynamicColor, Hct, MaterialDynamicColors } from '@material/material-color-utilities';
import { lockedVersion } from '../../project/dartPackages';
import type { Context, Value } from '../code/model';
import { asColor, asNumber, asString, numberValue, own, stringValue } from '../code/values';
import { SEEDED_SCHEMES } from '../seededSchemes';
import { argb, packed } from './color';
import { type Options, isDark, orElse } from './options';

/** Roles that the utilities have under another name. */
const RENAMED = { onInverseSurface: 'inverseOnSurface', surfaceTint: 'primary' };

/** Versions of Dart's utilities. Flutter 3.22, which reworked the roles, came with 0.8. */
const FIRST_WITH_THESE_ROLES = 8;
/** Up to 0.11, which Flutter had until 3.41, the text on a light container is of tone 10 and not 30. */
const FIRST_WITH_TONE_30 = 12;

/** `role` must be one of ColorScheme's. */
export function seededRole(options: Options, role: string, { evaluation, file }: Context): Value | undefined {
  const seed = asColor(options('seedColor'));
  const dark = isDark(options('brightness'));
  const contrast = asNumber(orElse(options('contrastLevel'), () => numberValue(0)));
  const variant = asString(orElse(options('dynamicSchemeVariant'), () => stringValue('tonalSpot')))?.replace(
    /.*\./,
    '',
  );
  const Scheme = own(SEEDED_SCHEMES, variant ?? '');
  if (!seed || dark === undefined || contrast === undefined || !Scheme) return undefined;

  const { project } = evaluation;
  const version = lockedVersion(project, file.path, 'material_color_utilities') ?? Infinity;
  if (version < FIRST_WITH_THESE_ROLES)
    evaluation.assume(
      'Assumes Flutter 3.22 or later, though pubspec.lock is from an older one, whose seeded colors differ.',
    );
  const isOnContainer = !dark && /^on\w+Container$/.test(role);
  const isOld = isOnContainer && version < FIRST_WITH_TONE_30;
  if (isOld && (contrast !== 0 || /fidelity|content|monochrome/.test(variant ?? ''))) return undefined;
  const source = packed(seed.color);
  const compute = (): number => {
    const scheme = new Scheme(Hct.fromInt(source), dark, contrast);
    const color = MaterialDynamicColors[
      (own(RENAMED, role) ?? role) as keyof typeof MaterialDynamicColors
    ] as DynamicColor;
    return isOld ? color.palette(scheme).tone(10) : color.getArgb(scheme);
  };
  const key = ['flutter seed', source, dark, contrast, variant, role, isOld].join(' ');
  return { ...argb(project.memo(key, compute, () => key.length)), definition: seed.definition };
}
