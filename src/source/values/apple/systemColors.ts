// The colors that SwiftUI, UIKit and AppKit name, from Apple's API references and Human Interface Guidelines.
// Apple publishes no values for labels, fills and backgrounds: those agree with Flutter's CupertinoColors and with macos_ui.
import { hexColor } from '../../../color/hex';
import type { ColorValue } from '../code/model';
import { colorValue, own } from '../code/values';
import type { Evaluation } from '../evaluation';

export type ColorType = 'Color' | 'UIColor' | 'NSColor' | 'CGColor';

/** Hex; where there are two, for the light and the dark appearance. */
type Table = Readonly<Record<string, string>>;

const NEUTRAL: Table = { black: '000000', white: 'ffffff', clear: '00000000' };

const FIXED: Table = {
  ...NEUTRAL,
  darkGray: '555555',
  gray: '808080',
  lightGray: 'aaaaaa',
  red: 'ff0000',
  green: '00ff00',
  blue: '0000ff',
  cyan: '00ffff',
  yellow: 'ffff00',
  magenta: 'ff00ff',
  orange: 'ff8000',
  purple: '800080',
  brown: '996633',
};

const IOS_HUES: Table = {
  systemRed: 'ff3b30 ff453a',
  systemOrange: 'ff9500 ff9f0a',
  systemYellow: 'ffcc00 ffd60a',
  systemGreen: '34c759 30d158',
  systemMint: '00c7be 63e6e2',
  systemTeal: '30b0c7 40c8e0',
  systemCyan: '32ade6 64d2ff',
  systemBlue: '007aff 0a84ff',
  systemIndigo: '5856d6 5e5ce6',
  systemPurple: 'af52de bf5af2',
  systemPink: 'ff2d55 ff375f',
  systemBrown: 'a2845e ac8e68',
  systemGray: '8e8e93',
};

const IOS: Table = {
  ...IOS_HUES,
  systemGray2: 'aeaeb2 636366',
  systemGray3: 'c7c7cc 48484a',
  systemGray4: 'd1d1d6 3a3a3c',
  systemGray5: 'e5e5ea 2c2c2e',
  systemGray6: 'f2f2f7 1c1c1e',
  label: '000000 ffffff',
  secondaryLabel: '3c3c4399 ebebf599',
  tertiaryLabel: '3c3c434d ebebf54d',
  quaternaryLabel: '3c3c432e ebebf529',
  placeholderText: '3c3c434d ebebf54d',
  link: '007aff 0984ff',
  separator: '3c3c434a 54545899',
  opaqueSeparator: 'c6c6c8 38383a',
  systemFill: '78788033 7878805c',
  secondarySystemFill: '78788029 78788052',
  tertiarySystemFill: '7676801f 7676803d',
  quaternarySystemFill: '74748014 7676802e',
  systemBackground: 'ffffff 000000',
  secondarySystemBackground: 'f2f2f7 1c1c1e',
  tertiarySystemBackground: 'ffffff 2c2c2e',
  systemGroupedBackground: 'f2f2f7 000000',
  secondarySystemGroupedBackground: 'ffffff 1c1c1e',
  tertiarySystemGroupedBackground: 'f2f2f7 2c2c2e',
  darkText: '000000',
  lightText: 'ffffff99',
};

const MACOS: Table = {
  ...IOS_HUES,
  systemGreen: '28cd41 32d74b',
  systemMint: '00c7be 66d4cf',
  systemTeal: '59adc4 6ac4dc',
  systemCyan: '55bef0 5ac8f5',
  systemGray: '8e8e93 98989d',
  labelColor: '000000d8 ffffffd8',
  secondaryLabelColor: '0000007f ffffff8c',
  tertiaryLabelColor: '00000042 ffffff3f',
  quaternaryLabelColor: '00000019 ffffff19',
  controlTextColor: '000000d8 ffffffd8',
  textColor: '000000 ffffff',
  linkColor: '0068da 419cff',
  separatorColor: '00000019 ffffff19',
  textBackgroundColor: 'ffffff 1e1e1e',
  controlBackgroundColor: 'ffffff 1e1e1e',
};

/** `Color.red` is `UIColor.systemRed`, and not `UIColor.red`. */
const SWIFTUI: Table = {
  ...Object.fromEntries(
    Object.entries(IOS_HUES).map(([name, hex]) => [name.slice('system'.length).toLowerCase(), hex]),
  ),
  primary: IOS.label,
  secondary: IOS.secondaryLabel,
};

const TABLES: Readonly<Record<ColorType, { fixed: Table; adaptive?: Table }>> = {
  Color: { fixed: NEUTRAL, adaptive: SWIFTUI },
  UIColor: { fixed: FIXED, adaptive: IOS },
  NSColor: { fixed: FIXED, adaptive: MACOS },
  CGColor: { fixed: NEUTRAL },
};

export const isColorType = (name: string | undefined): name is ColorType => Object.hasOwn(TABLES, name ?? '');

const REMARK = 'A system color';

/** Whether one that adapts to the system's settings went into the evaluation's value. */
export const hasSystemColor = ({ remarks }: Evaluation): boolean =>
  [...remarks].some((remark) => remark.startsWith(REMARK));

export function systemColor(type: ColorType, name: string, evaluation: Evaluation): ColorValue | undefined {
  const { fixed, adaptive = {} } = TABLES[type];
  const [light, dark] = (own(fixed, name) ?? own(adaptive, name) ?? '').split(' ');
  if (!light) return undefined;
  if (!own(fixed, name))
    evaluation.remarks.add(
      `${REMARK}, as in ${type === 'NSColor' ? 'macOS 15' : 'iOS 18'}; other versions differ.`,
    );
  return colorValue(hexColor(`#${dark && evaluation.isDark() ? dark : light}`));
}
