import type { BlendMode } from './modes';

export interface ModeGroup {
  readonly name: string;
  /** Each mode with one plain sentence. */
  readonly modes: Partial<Record<BlendMode, string>>;
}

export const MODE_GROUPS: readonly ModeGroup[] = [
  {
    name: 'Darken',
    modes: {
      darken: 'Keeps the lower value of each channel.',
      multiply: 'Darkens like two inks on paper; white changes nothing.',
      'color-burn': 'Deepens the shadows by as much as the source is dark.',
      modulate: 'Multiplies alpha too, so only the overlap is left.',
    },
  },
  {
    name: 'Lighten',
    modes: {
      lighten: 'Keeps the higher value of each channel.',
      screen: 'Lightens like two projectors; black changes nothing.',
      'color-dodge': 'Blows out the highlights by as much as the source is light.',
      plus: 'Adds both layers, alpha included, and stops at full.',
    },
  },
  {
    name: 'Contrast',
    modes: {
      overlay: 'Multiplies where the backdrop is dark and screens where it is light.',
      'soft-light': 'Gently shades or brightens; mid-gray changes nothing.',
      'hard-light': 'Multiplies where the source is dark and screens where it is light.',
    },
  },
  {
    name: 'Difference',
    modes: {
      difference: 'Shows the gap between the layers; equal colors give black.',
      exclusion: 'A softer difference, in which midtones turn gray.',
    },
  },
  {
    name: 'Component',
    modes: {
      hue: 'Takes only the hue from the source.',
      saturation: 'Takes only the saturation from the source.',
      color: 'Recolors the backdrop and keeps its light and shade.',
      luminosity: 'Takes light and shade from the source, and color from the backdrop.',
    },
  },
  {
    name: 'Porter-Duff',
    modes: {
      'src-over': 'Paints the source on top, as usual.',
      'dst-over': 'Paints the source behind the backdrop.',
      src: 'Keeps only the source.',
      dst: 'Keeps only the backdrop.',
      'src-in': 'Cuts the source to the shape of the backdrop.',
      'dst-in': 'Cuts the backdrop to the shape of the source.',
      'src-out': 'Keeps the source where there is no backdrop.',
      'dst-out': 'Erases the backdrop where the source is.',
      'src-atop': 'Paints the source on the backdrop, and nowhere else.',
      'dst-atop': 'Paints the backdrop on the source, and nowhere else.',
      xor: 'Keeps each layer where the other is absent.',
      clear: 'Erases both layers.',
    },
  },
];

export function describeMode(mode: BlendMode): string {
  return MODE_GROUPS.flatMap(({ modes }) => modes[mode] ?? []).join('');
}
