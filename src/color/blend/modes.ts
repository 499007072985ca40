import { MIXERS, type Mixer } from './mixers';

/**
 * Porter and Duff see a pixel as three areas: source alone, backdrop alone, and their overlap.
 * A mode says whether each of the first two shows (1 or 0) and what fills the third.
 */
export interface BlendRule {
  readonly sourceAlone: 0 | 1;
  readonly backdropAlone: 0 | 1;
  readonly overlap: 'source' | 'backdrop' | Mixer;
  /** How often the overlap counts toward alpha: 0 leaves it clear, and plus counts it twice. */
  readonly overlapAlpha: 0 | 1 | 2;
}

function rule(sourceAlone: 0 | 1, backdropAlone: 0 | 1, overlap?: BlendRule['overlap']): BlendRule {
  return { sourceAlone, backdropAlone, overlap: overlap ?? 'source', overlapAlpha: overlap ? 1 : 0 };
}

const mixing = (mixer: Mixer): BlendRule => rule(1, 1, mixer);

/** In the order of Skia's SkBlendMode. */
export const BLEND_RULES = {
  clear: rule(0, 0),
  src: rule(1, 0, 'source'),
  dst: rule(0, 1, 'backdrop'),
  'src-over': rule(1, 1, 'source'),
  'dst-over': rule(1, 1, 'backdrop'),
  'src-in': rule(0, 0, 'source'),
  'dst-in': rule(0, 0, 'backdrop'),
  'src-out': rule(1, 0),
  'dst-out': rule(0, 1),
  'src-atop': rule(0, 1, 'source'),
  'dst-atop': rule(1, 0, 'backdrop'),
  xor: rule(1, 1),
  plus: { ...mixing(MIXERS.sum), overlapAlpha: 2 },
  modulate: rule(0, 0, MIXERS.multiply),
  screen: mixing(MIXERS.screen),
  overlay: mixing(MIXERS.overlay),
  darken: mixing(MIXERS.darken),
  lighten: mixing(MIXERS.lighten),
  'color-dodge': mixing(MIXERS.colorDodge),
  'color-burn': mixing(MIXERS.colorBurn),
  'hard-light': mixing(MIXERS.hardLight),
  'soft-light': mixing(MIXERS.softLight),
  difference: mixing(MIXERS.difference),
  exclusion: mixing(MIXERS.exclusion),
  multiply: mixing(MIXERS.multiply),
  hue: mixing(MIXERS.hue),
  saturation: mixing(MIXERS.saturation),
  color: mixing(MIXERS.color),
  luminosity: mixing(MIXERS.luminosity),
} satisfies Record<string, BlendRule>;

export type BlendMode = keyof typeof BLEND_RULES;

export const BLEND_MODES = Object.keys(BLEND_RULES) as BlendMode[];
