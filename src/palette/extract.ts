import { type Rect, areaOf, boundsOf, clipRect, formatRect } from '../color/bitmap';
import { type Color, displayed, unpack } from '../color/color';
import { keepTest } from '../color/filters';
import { hexColor, toHex, toHex8 } from '../color/hex';
import { fromHsl, toHsl } from '../color/hsl';
import { type TextColor, textColors } from '../color/textColors';
import { InputError } from '../inputError';
import type { EffectiveOptions, Palette, PaletteOptions, Profile, Swatch, SwatchText } from './palette';
import { PRESETS, type Preset } from './presets';
import type { WeightedColor } from './sampling/colorCounts';
import type { PaletteImage } from './sampling/overview';
import { type Choice, createChooser } from './scoring';
import { PROFILE_KEYS, type ProfileKey, STANDARD_TARGETS } from './targets';

/** Beyond this many samples a palette no longer changes, while memory grows. Flutter's count needs none. */
const MOST_SAMPLES = 2000 * 2000;

function regionIn(image: PaletteImage, region: Rect): Rect {
  const clipped = clipRect(region, image);
  if (clipped) return clipped;
  throw new InputError(
    `The region ${formatRect(region)} lies outside the image, which is ${image.width} × ${image.height}.`,
  );
}

function withPresetValues(image: PaletteImage, options: PaletteOptions): EffectiveOptions {
  const preset = PRESETS[options.preset];
  return {
    ...options,
    colors: options.colors ?? preset.colors,
    sampleArea: options.sampleArea ?? preset.sampleArea,
    region: options.region && regionIn(image, options.region),
    filters: { ...preset.filters, ...options.filters },
  };
}

function quantize(image: PaletteImage, options: EffectiveOptions): WeightedColor[] {
  const preset = PRESETS[options.preset];
  const region = options.region ?? boundsOf(image);
  const everyPixel = options.preset === 'default' ? MOST_SAMPLES : areaOf(image);
  const sampleArea = Math.min(options.sampleArea || Infinity, everyPixel);
  const request = {
    region,
    colors: options.colors,
    sampleArea,
    keep: keepTest(options.filters, preset.scoring.precision),
  };
  const colors = preset.quantize(image, request);
  if (colors) return colors;
  // A sample can miss a speck on a clear canvas, so the claim is checked against every pixel.
  const speck =
    sampleArea < areaOf(region) && PRESETS.flutter.quantize(image, { ...request, sampleArea: areaOf(image) });
  throw new InputError(
    speck
      ? 'Every sampled pixel is transparent; choose a region or a larger sample area.'
      : `The ${options.region ? 'region' : 'image'} is fully transparent, so it has no colors.${(image.omissions ?? []).map((note) => ` ${note}`).join('')}`,
  );
}

function toSwatch(color: Color, weight: number, total: number, { compositing }: Preset): Swatch {
  const describe = (text: TextColor): SwatchText => ({
    hex: toHex8(text.color),
    flattened: toHex(text.flattened),
    ratio: text.ratio,
  });
  const { title, body } = textColors(color, compositing);
  return {
    hex: toHex(color),
    population: Math.ceil(weight - 1e-6),
    share: weight / total,
    title: describe(title),
    body: describe(body),
  };
}

/** As the 2014 Palette did: the other vibrant color at this profile's target lightness. */
function derive(profile: Profile, profiles: readonly Profile[], preset: Preset): Profile {
  if (profile.swatch || (profile.key !== 'vibrant' && profile.key !== 'darkVibrant')) return profile;
  const origin = profiles.find(({ key }) => key === (profile.key === 'vibrant' ? 'darkVibrant' : 'vibrant'));
  if (!origin?.swatch) return profile;
  const lightness = STANDARD_TARGETS[profile.key].lightness.target;
  const color = displayed(fromHsl({ ...toHsl(hexColor(origin.swatch.hex)), lightness }));
  return {
    name: profile.name,
    key: profile.key,
    swatch: { ...toSwatch(color, 1, 1, preset), population: 0, share: 0 },
    derivedFrom: origin.name,
  };
}

export function extractPalette(image: PaletteImage, requested: PaletteOptions): Palette {
  const options = withPresetValues(image, requested);
  const preset: Preset = PRESETS[options.preset];
  const colors = quantize(image, options);
  const total = colors.reduce((sum, { weight }) => sum + weight, 0);
  const swatchOf = new Map(
    colors.map((color) => [color, toSwatch(unpack(color.rgb), color.weight, total, preset)]),
  );
  const outcome = (choice: Choice): Partial<Profile> =>
    'color' in choice ? { swatch: swatchOf.get(choice.color) } : choice;

  const choose = createChooser(colors, preset.scoring);
  const chosen = new Map<ProfileKey, Partial<Profile>>();
  for (const key of preset.scoring.order) chosen.set(key, outcome(choose(STANDARD_TARGETS[key], true)));
  const standard = PROFILE_KEYS.map((key): Profile => ({
    key,
    name: STANDARD_TARGETS[key].name,
    ...chosen.get(key),
  }));
  const custom = (options.targets ?? []).map((target): Profile => ({
    name: target.name,
    ...outcome(choose(target, false)),
  }));

  const dominant = preset.dominant(colors);

  return {
    options,
    dominant: dominant && swatchOf.get(dominant.color),
    dominantShare: (dominant?.weight ?? 0) / (total || 1),
    swatches: [...swatchOf.values()].sort((a, b) => b.share - a.share),
    profiles: [
      ...(options.deriveMissing ? standard.map((profile) => derive(profile, standard, preset)) : standard),
      ...custom,
    ],
  };
}
