// Making a color: by the initializers of Apple's frameworks, and by those that a project adds to their types.
import { withAlpha } from '../../../color/color';
import { type AlphaOrder, parseHex } from '../../../color/hex';
import type { Binding, Lambda } from '../../syntax/code/model';
import { lastName } from '../../syntax/code/walk';
import { enter } from '../code/functions';
import type { Argument, Context, Site, Value } from '../code/model';
import { NULL, asColor, asNumber, asString, callWith, colorValue, own } from '../code/values';
import { definitionAt } from '../evaluation';
import { channelCall } from '../native/constructors';
import { assetNamed } from './assets';
import { type Declared, membersOf } from './declarations';
import { agreed } from './members';
import { type ColorType, isColorType } from './systemColors';

const SPACES: Readonly<Record<string, string>> = {
  sRGB: 'srgb',
  sRGBLinear: 'srgb-linear',
  displayP3: 'display-p3',
};
const CONVERTS = /^(?:uiColor|nsColor|cgColor|resource|)$/;
const TAKES_HEX = /^(?:hex\w*|\w+Hex|rgb(?:Value)?|)$/;

export const INTEGER_TYPE = /^U?Int\d*$/;
export const FLOAT_TYPE = /^(?:CGFloat|Double|Float)$/;

/** `Color(red:green:blue:)` and its kin, whose arguments are labeled but for a color space. */
export function byChannels(args: readonly Argument[], site: Site | undefined): Value | undefined {
  const named = args.length > 1 && !args[0].label ? own(SPACES, lastName(args[0].code)) : undefined;
  const space = named ?? (args.at(0)?.label === 'displayP3Red' ? 'display-p3' : 'srgb');
  if (args.at(0)?.label?.startsWith('calibrated'))
    site?.context.evaluation.assume('Read as sRGB. A calibrated color shows somewhat lighter.');
  return channelCall(args.slice(named ? 1 : 0), site, {
    order: '',
    scale: 1,
    space: space === 'srgb' ? undefined : space,
  });
}

function bySystem(
  type: ColorType,
  args: readonly Argument[],
  site: Site | undefined,
  context: Context,
): Value | undefined {
  const [{ label = '', value }] = args;
  const provider = args.find(({ code }) => code?.kind === 'function');
  if (provider) return asColor(callWith(provider.value(), undefined));
  if (label === 'named') return assetNamed(asString(value()), context);
  if (!CONVERTS.test(label) || (args.length > 1 && args[1].label !== 'bundle')) return byChannels(args, site);
  return asColor(value()) ?? (type === 'Color' ? assetNamed(asString(value()), context) : undefined);
}

function takes({ type = '' }: Binding, value: Value | undefined): boolean {
  if (!value || value === NULL) return true;
  if (INTEGER_TYPE.test(type)) return value.kind === 'number' && !value.isFloat;
  if (FLOAT_TYPE.test(type)) return value.kind === 'number';
  if (isColorType(type)) return value.kind === 'color';
  return type === 'String' ? value.kind === 'string' : value.kind !== 'color' && value.kind !== 'string';
}

/** The arguments under their parameters' names. Undefined unless they fit in order, label and kind. */
function fitted({ parameters }: Lambda, args: readonly Argument[]): Argument[] | undefined {
  const named: Argument[] = [];
  for (const parameter of parameters) {
    const argument = args.at(named.length);
    if (argument && argument.label === parameter.label && takes(parameter, argument.value()))
      named.push({ ...argument, label: parameter.label ?? parameter.name });
    else if (!parameter.value) return undefined;
  }
  return named.length === args.length ? named : undefined;
}

interface Initializer extends Declared {
  readonly lambda: Lambda;
  readonly args: readonly Argument[];
}

/** An initializer that hands over to one with the same labels does not mean itself. */
function ownInitializers(
  type: ColorType,
  args: readonly Argument[],
  site: Site | undefined,
  from: Context,
): Initializer[] {
  return membersOf(type, 'init', from).flatMap(({ binding, context }) => {
    const lambda = binding.value;
    if (lambda?.kind !== 'function') return [];
    const isAround =
      site?.context.file === context.file && lambda.start <= site.call.start && site.call.end <= lambda.end;
    const named = !isAround && fitted(lambda, args);
    return named ? { binding, context, lambda, args: named } : [];
  });
}

function run({ binding, context, lambda, args }: Initializer): Value | undefined {
  const color = asColor(enter(lambda.parameters, args, context)?.run(lambda));
  return (
    color && { ...color, literal: undefined, definition: definitionAt(context.file, 'init', binding.start) }
  );
}

/** By which channel an initializer takes from the top byte. */
function alphaOrderIn({ context, lambda }: Initializer): AlphaOrder | undefined {
  const topByte = /\b([ar])(?:lpha|ed)?\b(?:, \w+, \w+, \w+\))? ?[=:][^\n,=]{0,60}(?:>> ?24|0xff000000)/gi;
  const channels = new Set(
    Array.from(context.file.textOf(lambda).matchAll(topByte), ([, name]) => name.toLowerCase()),
  );
  return channels.size === 1 ? (channels.has('a') ? 'argb' : 'rgba') : undefined;
}

/** For a `hex:` initializer that cannot be followed, as one that uses a Scanner, or that a library declares. */
function byHexConvention(
  args: readonly Argument[],
  declared: readonly Initializer[],
  context: Context,
): Value | undefined {
  const [{ label = '', value, code }, ...rest] = args;
  const number = code?.kind === 'number' ? /^0x(\w{6})$/.exec(context.file.textOf(code))?.[1] : undefined;
  const digits = (asString(value()) ?? number ?? '').replace(/^#|^0x/, '');
  const order = (declared.length === 1 ? alphaOrderIn(declared[0]) : undefined) ?? context.file.alphaOrder;
  const isHex =
    TAKES_HEX.test(label) && (label !== '' || declared.length > 0 || asString(value())?.startsWith('#'));
  const color =
    isHex && (digits.length === 6 || (digits.length === 8 && order)) && parseHex(`#${digits}`, order);
  if (!color || rest.some((other) => other.label !== 'alpha' && other.label !== 'opacity')) return undefined;
  const alpha = rest.length > 0 ? asNumber(rest[0].value()) : color.alpha;
  if (alpha === undefined || alpha > 1) return undefined;
  const layout = digits.length === 6 ? 'RRGGBB' : order === 'argb' ? 'AARRGGBB' : 'RRGGBBAA';
  context.evaluation.assume(`Assumes that the initializer reads its digits as ${layout}.`);
  return colorValue(withAlpha(color, alpha));
}

export function initialize(
  type: ColorType,
  args: readonly Argument[],
  site: Site | undefined,
  from: Context,
): Value | undefined {
  if (args.length === 0) return undefined;
  const context = site?.context ?? from;
  const declared = ownInitializers(type, args, site, context);
  if (declared.length === 0) return bySystem(type, args, site, context) ?? byHexConvention(args, [], context);
  // Swift prefers an initializer that needs no defaults, and for whole numbers one that takes integers.
  const exact = declared.filter(({ lambda }) => lambda.parameters.length === args.length);
  const takesIntegers = declared.some(({ lambda }) => INTEGER_TYPE.test(lambda.parameters[0].type ?? ''));
  const system =
    exact.length === 0 && !takesIntegers && type === 'Color' && bySystem(type, args, site, context);
  return (
    system ||
    (agreed((exact.length > 0 ? exact : declared).map(run)) ?? byHexConvention(args, declared, context))
  );
}
