// `rgb()`, `hsl()`, `oklch()` and their like, which make a color if they can and are otherwise left for the browser.
import { clamp } from '../../../../color/color';
import {
  type Channel,
  type ColorValue,
  SPACES,
  type SpaceName,
  color,
  toSpace,
} from '../../preprocessed/color';
import { as, known, refuse } from '../../preprocessed/expect';
import { inUnit, number } from '../../preprocessed/number';
import { type Value, cssCall, itemsOf } from '../../preprocessed/value';
import type { Library } from './builtIn';

type Values = readonly (Value | undefined)[];

export const ALPHA: Channel = { name: 'alpha', min: 0, max: 1, clamps: 'both' };

export function spaceNamed(value: Value | undefined): SpaceName {
  const name = as('string', value).text.toLowerCase().replace('xyz-d65', 'xyz');
  return Object.hasOwn(SPACES, name) ? (name as SpaceName) : refuse();
}

/** A number in the range of a channel. */
export function amountOf(channel: Channel, value: Value | undefined): number {
  const amount = as('number', value);
  if (channel.name === 'hue') return inUnit(amount, 'deg') ?? amount.value;
  return amount.unit === '%' ? (amount.value * channel.max) / 100 : amount.value;
}

export function clamped({ min, max, clamps }: Channel, value: number): number {
  return clamps ? clamp(value, min, clamps === 'both' ? max : Infinity) : value;
}

/** With the hue within one turn, and whiteness and blackness within 100% together. */
export function normalized(space: SpaceName, channels: readonly number[], alpha: number): ColorValue {
  const excess = space === 'hwb' ? Math.max(1, (channels[1] + channels[2]) / 100) : 1;
  const isHue = (index: number): boolean => SPACES[space].channels[index].name === 'hue';
  return color(
    space,
    channels.map((value, index) => (isHue(index) ? ((value % 360) + 360) % 360 : value / excess)),
    alpha,
  );
}

/** Three channels and perhaps an alpha, from `1 2 3`, `1 2 3 / 4` or `list.slash(1 2 3, 4)`. */
function partsOf(value: Value): readonly Value[] {
  const items = itemsOf(value);
  if (value.type === 'list' && value.separator === '/') return [...itemsOf(items[0]), ...items.slice(1)];
  return items.flatMap((item) => (item.type === 'number' && item.slash ? item.slash : item));
}

function fromParts(space: SpaceName, parts: readonly Value[]): Value | undefined {
  if (parts.length < 3 || parts.length > 4 || parts.some(({ type }) => type !== 'number')) return undefined;
  const channels = SPACES[space].channels.map((channel, index) =>
    clamped(channel, amountOf(channel, parts[index])),
  );
  const alpha = parts.length > 3 ? amountOf(ALPHA, parts[3]) : 1;
  return [...channels, alpha].every(Number.isFinite) ? normalized(space, channels, alpha) : refuse();
}

function construct(name: string, space: SpaceName, values: Values): Value {
  const args = values.filter((value) => value !== undefined).map(known);
  const [first, alpha] = args;
  if (space === 'rgb' && args.length === 2 && first.type === 'color') {
    const { channels } = toSpace(first, 'rgb');
    if (alpha.type === 'number') return color('rgb', channels, amountOf(ALPHA, alpha));
    return cssCall(name, [...channels.map((channel) => number(channel)), alpha]);
  }
  return fromParts(space, args.length === 1 ? partsOf(first) : args) ?? cssCall(name, args);
}

function constructorOf(name: string, space: SpaceName): Library {
  const parameters = SPACES[space].channels.map((channel) => channel.name).join(', ');
  return {
    [`${name}(${parameters}, alpha)`]: (values: Values, { named }: { named: ReadonlyMap<string, Value> }) =>
      construct(name, space, [named.get('color') ?? named.get('channels'), ...values]),
  };
}

export const CONSTRUCTORS: Library = {
  ...constructorOf('rgb', 'rgb'),
  ...constructorOf('rgba', 'rgb'),
  ...constructorOf('hsl', 'hsl'),
  ...constructorOf('hsla', 'hsl'),
  ...constructorOf('hwb', 'hwb'),
  ...constructorOf('lab', 'lab'),
  ...constructorOf('lch', 'lch'),
  ...constructorOf('oklab', 'oklab'),
  ...constructorOf('oklch', 'oklch'),
  'color(description)': ([description]) => {
    const [space, ...parts] = partsOf(known(description));
    const isKnown = parts.length > 0 && space.type === 'string' && Object.hasOwn(SPACES, space.text);
    return (isKnown && fromParts(spaceNamed(space), parts)) || cssCall('color', [known(description)]);
  },
};
