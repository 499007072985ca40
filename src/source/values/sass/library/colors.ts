// `sass:color`, and the older functions that only have global names.
import { clamp } from '../../../../color/color';
import {
  type Channel,
  type ColorValue,
  SPACES,
  type SpaceName,
  color,
  isLegacy,
  mixInRgb,
  sameColor,
  toSpace,
} from '../../preprocessed/color';
import { as, known, refuse } from '../../preprocessed/expect';
import { number } from '../../preprocessed/number';
import { type Value, bool, cssCall, itemsOf, string } from '../../preprocessed/value';
import { type Library, given } from './builtIn';
import { ALPHA, amountOf, normalized, spaceNamed } from './constructors';
import { mixInSpace } from './mixing';

type Body = Library['()'];
type Change = (old: number, channel: Channel) => number;

function legacy(value: Value | undefined): ColorValue {
  return isLegacy(as('color', value).space) ? as('color', value) : refuse();
}

/** The compiler refuses what is out of range. */
function within(value: Value | undefined, min: number, max: number): number {
  const amount = as('number', value).value;
  return amount >= min - 1e-11 && amount <= max + 1e-11 ? amount : refuse();
}

const shareOf = (weight: Value | undefined, fallback: number): number =>
  weight ? within(weight, 0, 100) / 100 : fallback;

/** Changes channels in `space`, and gives the color back in its own. */
function changed(value: ColorValue, space: SpaceName, changes: ReadonlyMap<string, Change>): ColorValue {
  const all = [...SPACES[space].channels, ALPHA];
  if ([...changes.keys()].some((key) => !all.some(({ name }) => name === key))) refuse();
  const results = [...toSpace(value, space).channels, value.alpha].map((old, index) => {
    const result = changes.get(all[index].name)?.(old, all[index]);
    return result === undefined ? old : Number.isFinite(result) ? result : refuse();
  });
  return toSpace(normalized(space, results.slice(0, 3), results[3]), value.space);
}

/** A legacy color is changed in whichever legacy space has the named channels. */
function spaceFor(value: ColorValue, names: readonly string[]): SpaceName {
  if (!isLegacy(value.space) || names.every((name) => name === 'alpha')) return value.space;
  const hasAll = (space: SpaceName): boolean =>
    names.every(
      (name) => name === 'alpha' || SPACES[space].channels.some((channel) => channel.name === name),
    );
  return (['rgb', 'hsl', 'hwb'] as const).find(hasAll) ?? refuse();
}

const updater =
  (update: (amount: Value, old: number, channel: Channel) => number): Body =>
  ([first], { named, positional }) => {
    const value = positional.length > 1 ? refuse() : as('color', first);
    const amounts = [...named].filter(
      ([name, amount]) => name !== 'color' && name !== 'space' && given(amount),
    );
    const changes = new Map(
      amounts.map(([name, amount]): [string, Change] => [
        name,
        (old, channel) => update(amount, old, channel),
      ]),
    );
    const space = given(named.get('space'));
    return changed(value, space ? spaceNamed(space) : spaceFor(value, [...changes.keys()]), changes);
  };

/** A channel that is clamped does not leave its range, or go further out of it. */
function adjusted(amount: Value, old: number, channel: Channel): number {
  const { min, max, clamps } = channel;
  const sum = old + (channel === ALPHA ? as('number', amount).value : amountOf(channel, amount));
  return clamps ? clamp(sum, Math.min(old, min), clamps === 'both' ? Math.max(old, max) : Infinity) : sum;
}

function scaled(amount: Value, old: number, { name, min, max }: Channel): number {
  const factor =
    name === 'hue' || as('number', amount).unit !== '%' ? refuse() : within(amount, -100, 100) / 100;
  return old + Math.max(0, factor > 0 ? max - old : old - min) * factor;
}

const one = (name: string, change: Change): Map<string, Change> => new Map([[name, change]]);

function shifter(name: string, sign: 1 | -1): Body {
  return ([value, amount]) => {
    const change: Change = (old, { max }) => clamp(old + sign * within(amount, 0, max), 0, max);
    return changed(legacy(value), name === 'alpha' ? legacy(value).space : 'hsl', one(name, change));
  };
}

function channelOf(value: ColorValue, space: SpaceName, name: string): Value {
  if (name === 'alpha') return number(value.alpha);
  const index = SPACES[space].channels.findIndex((channel) => channel.name === name);
  const amount = index < 0 ? refuse() : toSpace(value, space).channels[index] || 0;
  if (!/ness$|^saturation$/.test(name)) return number(amount, name === 'hue' ? 'deg' : '');
  return number((amount * 100) / SPACES[space].channels[index].max, '%');
}

function getter(space: SpaceName, name: string): Body {
  return ([value]) => {
    const amount = as('number', channelOf(legacy(value), space, name));
    return space === 'rgb' ? number(Math.round(amount.value + 1e-11)) : amount;
  };
}

/** Given anything but a color, it is CSS's filter of the same name. */
function orFilter(name: string, body: Body): Body {
  return (values, ...rest) =>
    values.length === 1 && values[0]?.type !== 'color'
      ? cssCall(name, [known(values[0])])
      : body(values, ...rest);
}

function inverse(value: ColorValue, space: SpaceName): ColorValue {
  const old = toSpace(value, space).channels;
  const channels = SPACES[space].channels.map(({ name, min, max }, index) => {
    if (name === 'hue') return old[index] + 180;
    if (space === 'hwb') return old[3 - index];
    return name === 'saturation' || name === 'chroma' ? old[index] : min + max - old[index];
  });
  return normalized(space, channels, value.alpha);
}

const spaceOr = (space: Value | undefined, fallback: SpaceName): SpaceName =>
  given(space) ? spaceNamed(space) : fallback;

export const COLOR: Library = {
  'adjust(color)': updater(adjusted),
  'scale(color)': updater(scaled),
  'change(color)': updater((amount, _, channel) => amountOf(channel, amount)),
  'mix(color1, color2, weight, method)': ([first, second, weight, method]) => {
    if (!given(method)) return mixInRgb(legacy(first), legacy(second), shareOf(weight, 0.5));
    const [space, ...arc] = itemsOf(known(method));
    const turn = arc.length > 0 ? as('string', arc[0]).text : undefined;
    return mixInSpace(as('color', first), as('color', second), shareOf(weight, 0.5), spaceNamed(space), turn);
  },
  'invert(color, weight, space)': orFilter('invert', ([first, weight, space]) => {
    const [value, share] = [as('color', first), shareOf(weight, 1)];
    if (!given(space)) return toSpace(mixInRgb(inverse(legacy(value), 'rgb'), value, share), value.space);
    return toSpace(
      mixInSpace(value, inverse(value, spaceNamed(space)), 1 - share, spaceNamed(space)),
      value.space,
    );
  }),
  'complement(color, space)': ([value, space]) =>
    changed(
      given(space) ? as('color', value) : legacy(value),
      spaceOr(space, 'hsl'),
      one('hue', (hue) => hue + 180),
    ),
  'grayscale(color)': orFilter('grayscale', ([first]) => {
    const value = as('color', first);
    return isLegacy(value.space)
      ? changed(
          value,
          'hsl',
          one('saturation', () => 0),
        )
      : changed(
          value,
          'oklch',
          one('chroma', () => 0),
        );
  }),
  'channel(color, channel, space)': ([value, name, space]) =>
    channelOf(as('color', value), spaceOr(space, as('color', value).space), as('string', name).text),
  'to-space(color, space)': ([value, space]) => toSpace(as('color', value), spaceNamed(space)),
  'to-gamut(color, space, method)': ([first, name, method]) => {
    const value = as('color', first);
    const space = spaceOr(name, value.space);
    if (/^(?:ok)?l|^xyz/.test(space)) return value;
    const { channels } = toSpace(value, space);
    const clipped = color(
      space,
      SPACES[space].channels.map(({ min, max }, i) => clamp(channels[i], min, max)),
      value.alpha,
    );
    if (sameColor(clipped, toSpace(value, space))) return value;
    return as('string', method).text === 'clip' ? toSpace(clipped, value.space) : refuse();
  },
  'space(color)': ([value]) => string(as('color', value).space),
  'is-legacy(color)': ([value]) => bool(isLegacy(as('color', value).space)),
  'same(color1, color2)': ([a, b]) =>
    bool(sameColor(toSpace(as('color', a), 'xyz'), toSpace(as('color', b), 'xyz'))),
  'red(color)': getter('rgb', 'red'),
  'green(color)': getter('rgb', 'green'),
  'blue(color)': getter('rgb', 'blue'),
  'hue(color)': getter('hsl', 'hue'),
  'saturation(color)': getter('hsl', 'saturation'),
  'lightness(color)': getter('hsl', 'lightness'),
  'whiteness(color)': getter('hwb', 'whiteness'),
  'blackness(color)': getter('hwb', 'blackness'),
  'alpha(color)': ([value]) => number(as('color', value).alpha),
  'opacity(color)': orFilter('opacity', ([value]) => number(as('color', value).alpha)),
};

export const GLOBAL_COLOR: Library = {
  'lighten(color, amount)': shifter('lightness', 1),
  'darken(color, amount)': shifter('lightness', -1),
  'saturate(color, amount)': orFilter('saturate', shifter('saturation', 1)),
  'desaturate(color, amount)': shifter('saturation', -1),
  'opacify(color, amount)': shifter('alpha', 1),
  'fade-in(color, amount)': shifter('alpha', 1),
  'transparentize(color, amount)': shifter('alpha', -1),
  'fade-out(color, amount)': shifter('alpha', -1),
  'adjust-hue(color, degrees)': ([value, degrees]) =>
    changed(
      legacy(value),
      'hsl',
      one('hue', (hue, channel) => hue + amountOf(channel, degrees)),
    ),
};
