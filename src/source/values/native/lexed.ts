// The color constructors of languages that are read without a syntax tree, from their API references.
import type { Argument, ObjectValue, Platform, Value } from '../code/model';
import { asNumber, functionValue, own, tableValue } from '../code/values';
import { type Signature, channelCall, packedCall, scaleByType } from './constructors';

const platformOf = (globals: Readonly<Record<string, Value>>): Platform => ({
  global: ({ name }) => own(globals, name),
});

const byChannels = (signatureOf: (args: readonly Argument[]) => Signature): ObjectValue =>
  functionValue((args, site) => channelCall(args, site, signatureOf(args)));

const rgbaByType = byChannels((args) => ({ order: 'rgba', scale: scaleByType(args), suffix: 'f' }));

/** System.Drawing, WPF, MAUI and Unity. */
export const csharp = platformOf({
  Color32: rgbaByType,
  Color: {
    ...byChannels((args) => ({
      order: 'rgba',
      scale: args.some(({ value }) => (asNumber(value()) ?? 0) > 1) ? scaleByType(args) : 1,
      suffix: 'f',
    })),
    ...tableValue({
      FromRgb: rgbaByType,
      FromRgba: rgbaByType,
      FromArgb: functionValue((args, site) =>
        args.length === 1
          ? packedCall(args, site)
          : channelCall(args, site, { order: args.length === 3 ? 'rgb' : 'argb', scale: 255 }),
      ),
    }),
  },
});

export const qml = platformOf({
  Qt: tableValue(
    Object.fromEntries(
      ['rgba', 'hsla', 'hsva'].map((order) => [order, byChannels(() => ({ order, scale: 1 }))]),
    ),
  ),
});

/** `[UIColor colorWithRed:green:blue:alpha:]` and its kin, whose arguments are always labeled. */
export const objectiveC: Platform = {
  global: ({ name }) =>
    name.startsWith('colorWith')
      ? byChannels(() => ({
          order: '',
          scale: 1,
          space: name.includes('DisplayP3') ? 'display-p3' : undefined,
        }))
      : undefined,
};
