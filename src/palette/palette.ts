// What goes into an extraction and what comes out: plain data, fit for a message or a saved state.
import type { Rect } from '../color/bitmap';
import type { Filters } from '../color/filters';
import type { PresetName } from './presets';
import type { ProfileKey, Target } from './targets';

/** What is absent is the preset's own. */
export interface PaletteOptions {
  readonly preset: PresetName;
  /** 1 to 256. */
  readonly colors?: number;
  /** About how many pixels are looked at; 0 means all. */
  readonly sampleArea?: number;
  /** In upright, full-size pixels. */
  readonly region?: Rect;
  readonly filters?: Partial<Filters>;
  /** Fills a missing Vibrant from Dark Vibrant, or the reverse. */
  readonly deriveMissing?: boolean;
  /** These pick after the six standard profiles. */
  readonly targets?: readonly Target[];
}

/** The options with the preset's values filled in and the region clipped to the image. */
export interface EffectiveOptions extends PaletteOptions {
  readonly colors: number;
  readonly sampleArea: number;
  readonly filters: Filters;
}

export interface SwatchText {
  /** Translucent white or black, `#rrggbbaa`. */
  readonly hex: string;
  /** The opaque color that it makes on the swatch, `#rrggbb`. */
  readonly flattened: string;
  readonly ratio: number;
}

export interface Swatch {
  /** `#rrggbb` */
  readonly hex: string;
  /** Pixels of the image in the default preset; in the others, pixels that the library counted. */
  readonly population: number;
  /** 0 to 1, of all swatches together. */
  readonly share: number;
  readonly title: SwatchText;
  readonly body: SwatchText;
}

export interface Profile {
  readonly name: string;
  /** Absent for a custom target. */
  readonly key?: ProfileKey;
  readonly swatch?: Swatch;
  /** Why there is no swatch, in a few words. */
  readonly missing?: string;
  /** The profile that the swatch was made from. Such a color is not in the image. */
  readonly derivedFrom?: string;
}

export interface Palette {
  readonly options: EffectiveOptions;
  /** Largest first. Empty if the filters left nothing. */
  readonly swatches: readonly Swatch[];
  /** One of the swatches: in the default preset, of the color that covers most with its shades; else the largest. */
  readonly dominant?: Swatch;
  /** 0 to 1, with the shades that were counted with it. */
  readonly dominantShare: number;
  /** The six standard profiles, then the custom targets. */
  readonly profiles: readonly Profile[];
}

/** What the panel selects at first, and so what a Material scheme is made from unless another color is chosen. */
export const leadingSwatch = ({ profiles, swatches }: Palette): Swatch | undefined =>
  profiles.find(({ swatch }) => swatch)?.swatch ?? swatches.at(0);
