// Two ways to get a background and a text color from artwork.
import { type Rect, areaOf } from '../color/bitmap';
import { BLACK, type Color, WHITE, unpack } from '../color/color';
import { contrastRatio, luminance, requiredRatio } from '../color/contrast';
import { type ColorTest, NO_FILTERS } from '../color/filters';
import { hexColor, toHex } from '../color/hex';
import { type Hsl, hueDifference, toHsl } from '../color/hsl';
import { nearestPassing } from '../color/nearestPassing';
import { toLab } from '../color/spaces';
import { largestColor } from './dominant';
import { extractPalette } from './extract';
import type { PaletteOptions } from './palette';
import { PRESETS } from './presets';
import type { WeightedColor } from './sampling/colorCounts';
import type { PaletteImage } from './sampling/overview';
import { createChooser } from './scoring';
import { PROFILE_KEYS, STANDARD_TARGETS } from './targets';

/** `#rrggbb`, at 4.5:1 or more. */
export interface Pairing {
  readonly background: string;
  readonly foreground: string;
}

export interface Pairings {
  /** The rule of Android's media notification. */
  readonly notification: Pairing;
  /** The dominant swatch, and the readable one farthest from it. */
  readonly farthest: Pairing;
}

// The figures of Android's MediaNotificationProcessor.
const AREA = 150 * 150;
const LEAST_SHARE_OF_AREA = 0.002;
const WHITE_OR_BLACK_LEAD = 2.5;
const LEAST_HUE_GAP = 10;
const LEAST_SHARE_OF_DOMINANT = 0.01;
const DOMINANT_SATURATION = 0.19;

const hslOf = (rgb: number): Hsl => toHsl(unpack(rgb), Math.fround);
const isWhiteOrBlack = (rgb: number): boolean => hslOf(rgb).lightness >= 0.9 || hslOf(rgb).lightness <= 0.08;
const isReadable = (text: Color, background: Color): boolean =>
  contrastRatio(text, background) >= requiredRatio('aa');

function swatchesIn(image: PaletteImage, from: number, to: number, keep?: ColorTest): WeightedColor[] {
  const x = Math.floor(image.width * from);
  const region: Rect = {
    x,
    y: 0,
    width: Math.max(1, Math.floor(image.width * to) - x),
    height: image.height,
  };
  return PRESETS.android.quantize(image, { region, colors: 16, sampleArea: AREA, keep }) ?? [];
}

function notificationBackground(image: PaletteImage): number {
  const swatches = swatchesIn(image, 0, 0.5);
  // A half that is all clear reads as black on a device.
  const dominant = largestColor(swatches) ?? { rgb: 0, weight: 1 };
  const colored = largestColor(swatches.filter(({ rgb }) => !isWhiteOrBlack(rgb)));
  return colored && dominant.weight / colored.weight <= WHITE_OR_BLACK_LEAD ? colored.rgb : dominant.rgb;
}

function notificationForeground(image: PaletteImage, background: number): Color {
  const standsOut = (rgb: number): boolean =>
    isWhiteOrBlack(background) ||
    Math.abs(hueDifference(hslOf(background).hue, hslOf(rgb).hue)) > LEAST_HUE_GAP;
  const swatches = swatchesIn(image, 0.4, 1, (rgb) => !isWhiteOrBlack(rgb) && standsOut(rgb));
  const isEnough = ({ weight }: WeightedColor): boolean =>
    weight / Math.min(AREA, areaOf(image)) > LEAST_SHARE_OF_AREA;
  const choose = createChooser(swatches, PRESETS.android.scoring);
  const [lightVibrant, vibrant, darkVibrant, lightMuted, muted, darkMuted] = PROFILE_KEYS.map((key) => {
    const choice = choose(STANDARD_TARGETS[key], true);
    return 'color' in choice && isEnough(choice.color) ? [choice.color] : [];
  });

  const onLight = luminance(unpack(background)) > 0.5;
  const candidate =
    largestColor([...(onLight ? darkVibrant : lightVibrant), ...vibrant]) ??
    largestColor([...(onLight ? darkMuted : lightMuted), ...muted]);
  const dominant = largestColor(swatches.filter(isEnough));
  const yields =
    candidate &&
    dominant &&
    candidate.weight / dominant.weight < LEAST_SHARE_OF_DOMINANT &&
    hslOf(dominant.rgb).saturation > DOMINANT_SATURATION;
  const chosen = yields ? dominant : (candidate ?? dominant);
  return chosen ? unpack(chosen.rgb) : onLight ? BLACK : WHITE;
}

function notificationPairing(image: PaletteImage): Pairing {
  const rgb = notificationBackground(image);
  const [background, chosen] = [unpack(rgb), notificationForeground(image, rgb)];
  const passes = (text: Color): boolean => isReadable(text, background);
  // Android's rule does not ensure contrast. Black or white always reaches 4.5, so the search succeeds.
  const foreground = passes(chosen) ? chosen : (nearestPassing(chosen, background, passes) ?? chosen);
  return { background: toHex(background), foreground: toHex(foreground) };
}

function farthestPairing(image: PaletteImage, options: PaletteOptions): Pairing {
  const filtered = extractPalette(image, options);
  const { swatches, dominant = swatches[0] } =
    filtered.swatches.length > 1 ? filtered : extractPalette(image, { ...options, filters: NO_FILTERS });
  const background = hexColor(dominant.hex);
  const origin = toLab(background, 'D65');
  const distance = (color: Color): number =>
    Math.hypot(...toLab(color, 'D65').map((value, axis) => value - origin[axis]));
  const readable = swatches.map(({ hex }) => hexColor(hex)).filter((color) => isReadable(color, background));
  const farthest = readable.sort((a, b) => distance(b) - distance(a)).at(0);
  return { background: dominant.hex, foreground: farthest ? toHex(farthest) : dominant.body.flattened };
}

export function pairingsOf(image: PaletteImage, options: PaletteOptions): Pairings {
  return { notification: notificationPairing(image), farthest: farthestPairing(image, options) };
}
