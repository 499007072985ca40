// `Colors` and `CupertinoColors`, from Flutter's material/colors.dart and cupertino/colors.dart.
import { hexColor } from '../../../color/hex';
import type { ColorValue, Value } from '../code/model';
import { asColor, colorValue, functionValue, objectValue, own } from '../code/values';
import type { Evaluation } from '../evaluation';
import { MATERIAL_PALETTE } from '../materialPalette';
import { argb, colorMember, swatchValue } from './color';

/** The alpha of `black87` and its kin, which is not always the nearest byte to the percentage. */
const ALPHAS = {
  black: { '': 0xff, 87: 0xdd, 54: 0x8a, 45: 0x73, 38: 0x61, 26: 0x42, 12: 0x1f },
  white: { '': 0xff, 70: 0xb3, 60: 0x99, 54: 0x8a, 38: 0x62, 30: 0x4d, 24: 0x3d, 12: 0x1f, 10: 0x1a },
};
const EXTRA_GREYS = { 350: '#d6d6d6', 850: '#303030' };

/** By its name in `Colors`. */
export function materialColor(name: string): ColorValue | undefined {
  if (name === 'transparent') return argb(0);
  const plain = /^(black|white)(\d*)$/.exec(name);
  if (plain) {
    const alpha = own<number>(plain[1] === 'black' ? ALPHAS.black : ALPHAS.white, plain[2]);
    return alpha === undefined ? undefined : argb((alpha << 24) | (plain[1] === 'black' ? 0 : 0xffffff));
  }
  const isAccent = name.endsWith('Accent');
  const hue = own(MATERIAL_PALETTE, name.replace(/Accent$/, '')) ?? {};
  const shades = name === 'grey' ? { ...hue, ...EXTRA_GREYS } : hue;
  const shade = (key: string): ColorValue | undefined => {
    const hex = own(shades, isAccent ? `A${key}` : key);
    return hex === undefined ? undefined : colorValue(hexColor(hex));
  };
  const primary = shade(isAccent ? '200' : '500');
  return primary && swatchValue(primary, objectValue(shade));
}

/** Light and dark, at the base elevation and normal contrast. */
const CUPERTINO: Readonly<Record<string, readonly [light: number, dark?: number]>> = {
  white: [0xffffffff],
  black: [0xff000000],
  transparent: [0],
  lightBackgroundGray: [0xffe5e5ea],
  extraLightBackgroundGray: [0xffefeff4],
  darkBackgroundGray: [0xff171717],
  inactiveGray: [0xff999999, 0xff757575],
  systemBlue: [0xff007aff, 0xff0a84ff],
  systemGreen: [0xff34c759, 0xff30d158],
  systemMint: [0xff00c7be, 0xff63e6e2],
  systemIndigo: [0xff5856d6, 0xff5e5ce6],
  systemOrange: [0xffff9500, 0xffff9f0a],
  systemPink: [0xffff2d55, 0xffff375f],
  systemBrown: [0xffa2845e, 0xffac8e68],
  systemPurple: [0xffaf52de, 0xffbf5af2],
  systemRed: [0xffff3b30, 0xffff453a],
  systemTeal: [0xff5ac8fa, 0xff64d2ff],
  systemCyan: [0xff32ade6, 0xff64d2ff],
  systemYellow: [0xffffcc00, 0xffffd60a],
  systemGrey: [0xff8e8e93],
  systemGrey2: [0xffaeaeb2, 0xff636366],
  systemGrey3: [0xffc7c7cc, 0xff48484a],
  systemGrey4: [0xffd1d1d6, 0xff3a3a3c],
  systemGrey5: [0xffe5e5ea, 0xff2c2c2e],
  systemGrey6: [0xfff2f2f7, 0xff1c1c1e],
  label: [0xff000000, 0xffffffff],
  secondaryLabel: [0x993c3c43, 0x99ebebf5],
  tertiaryLabel: [0x4c3c3c43, 0x4cebebf5],
  quaternaryLabel: [0x2d3c3c43, 0x28ebebf5],
  systemFill: [0x33787880, 0x5b787880],
  secondarySystemFill: [0x28787880, 0x51787880],
  tertiarySystemFill: [0x1e767680, 0x3d767680],
  quaternarySystemFill: [0x14747480, 0x2d767680],
  placeholderText: [0x4c3c3c43, 0x4cebebf5],
  systemBackground: [0xffffffff, 0xff000000],
  secondarySystemBackground: [0xfff2f2f7, 0xff1c1c1e],
  tertiarySystemBackground: [0xffffffff, 0xff2c2c2e],
  systemGroupedBackground: [0xfff2f2f7, 0xff000000],
  secondarySystemGroupedBackground: [0xffffffff, 0xff1c1c1e],
  tertiarySystemGroupedBackground: [0xfff2f2f7, 0xff2c2c2e],
  separator: [0x493c3c43, 0x99545458],
  opaqueSeparator: [0xffc6c6c8, 0xff38383a],
  link: [0xff007aff, 0xff0984ff],
};

const ALIASES = {
  activeBlue: 'systemBlue',
  activeGreen: 'systemGreen',
  activeOrange: 'systemOrange',
  destructiveRed: 'systemRed',
};

/** A CupertinoDynamicColor. Until it is resolved, its methods work on the light color. */
export function dynamicColor(
  light: Value | undefined,
  dark: Value | undefined,
  evaluation: Evaluation,
): ColorValue | undefined {
  const shown = asColor(evaluation.isDark() ? dark : light);
  const members = { color: light, darkColor: dark, resolveFrom: functionValue(() => shown) };
  return (
    shown && {
      ...shown,
      literal: undefined,
      member: (name) =>
        own(members, name) ?? (light?.kind === 'color' ? colorMember(light, name) : undefined),
    }
  );
}

export function cupertinoColor(name: string, evaluation: Evaluation): ColorValue | undefined {
  const pair = own(CUPERTINO, own(ALIASES, name) ?? name);
  return pair && dynamicColor(argb(pair[0]), argb(pair[1] ?? pair[0]), evaluation);
}
