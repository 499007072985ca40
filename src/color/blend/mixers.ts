// The blend functions B(Cb, Cs) of W3C Compositing and Blending Level 1, sections 10.1 and 10.2.
import type { Triple } from '../color';

/** The color where both layers are present, from their straight channels (0 to 1). */
export type Mixer = (backdrop: Triple, source: Triple) => Triple;

type ChannelMixer = (backdrop: number, source: number) => number;

const separable =
  (mix: ChannelMixer): Mixer =>
  (backdrop, source) => [
    mix(backdrop[0], source[0]),
    mix(backdrop[1], source[1]),
    mix(backdrop[2], source[2]),
  ];

const screen: ChannelMixer = (b, s) => b + s - b * s;
const hardLight: ChannelMixer = (b, s) => (s <= 0.5 ? b * 2 * s : screen(b, 2 * s - 1));

function softLight(b: number, s: number): number {
  if (s <= 0.5) return b - (1 - 2 * s) * b * (1 - b);
  const lifted = b <= 0.25 ? ((16 * b - 12) * b + 4) * b : Math.sqrt(b);
  return b + (2 * s - 1) * (lifted - b);
}

const lowest = (color: Triple): number => Math.min(color[0], color[1], color[2]);
const highest = (color: Triple): number => Math.max(color[0], color[1], color[2]);
const luminosityOf = (color: Triple): number => 0.3 * color[0] + 0.59 * color[1] + 0.11 * color[2];
const saturationOf = (color: Triple): number => highest(color) - lowest(color);

/** `(channel - from) * scale + to` on each channel. */
function rescale(color: Triple, from: number, scale: number, to: number): Triple {
  return [(color[0] - from) * scale + to, (color[1] - from) * scale + to, (color[2] - from) * scale + to];
}

/** Shifts to the luminosity, pulling the channels toward it as far as needed to stay within 0 to 1. */
function withLuminosity(color: Triple, luminosity: number): Triple {
  const own = luminosityOf(color);
  const below = own - lowest(color);
  const above = highest(color) - own;
  const scale = Math.min(1, below > 0 ? luminosity / below : 1, above > 0 ? (1 - luminosity) / above : 1);
  return rescale(color, own, scale, luminosity);
}

function withSaturation(color: Triple, saturation: number): Triple {
  const own = saturationOf(color);
  return rescale(color, lowest(color), own > 0 ? saturation / own : 0, 0);
}

export const MIXERS = {
  sum: separable((b, s) => b + s),
  multiply: separable((b, s) => b * s),
  screen: separable(screen),
  overlay: separable((b, s) => hardLight(s, b)),
  darken: separable(Math.min),
  lighten: separable(Math.max),
  colorDodge: separable((b, s) => (b === 0 ? 0 : s === 1 ? 1 : Math.min(1, b / (1 - s)))),
  colorBurn: separable((b, s) => (b === 1 ? 1 : s === 0 ? 0 : 1 - Math.min(1, (1 - b) / s))),
  hardLight: separable(hardLight),
  softLight: separable(softLight),
  difference: separable((b, s) => Math.abs(b - s)),
  exclusion: separable((b, s) => b + s - 2 * b * s),
  hue: (b, s) => withLuminosity(withSaturation(s, saturationOf(b)), luminosityOf(b)),
  saturation: (b, s) => withLuminosity(withSaturation(b, saturationOf(s)), luminosityOf(b)),
  color: (b, s) => withLuminosity(s, luminosityOf(b)),
  luminosity: (b, s) => withLuminosity(b, luminosityOf(s)),
} satisfies Record<string, Mixer>;
