import { type MixTest, distanceToMix, isSmeared } from './mixes';

/** How faithfully a file keeps flat colors. Distances are in 8-bit levels. */
export interface Fidelity {
  readonly isLossless: boolean;
  /** Pixels of one fill differ by this much. */
  readonly same: number;
  /** Fills this close are twins, of which only the larger counts. */
  readonly twin: number;
  /** A small smooth patch this close to a fill is its noise. */
  readonly noise: number;
  /** Ringing, from compression or from resizing, reaches this far from a color. */
  readonly ringing: number;
  /** The share of the visible pixels that may lie in patches beyond that. */
  readonly texture: number;
  /** The share of them that no blend explains from which another ink is assumed. */
  readonly unexplained: number;
  /** How many pixels an edge is wide. */
  readonly edgeWidth: number;
  /** What surely is an edge between two colors. */
  readonly isBlend: MixTest;
  /** What may be one, after resizing, blending in linear light or chroma subsampling. */
  readonly mayBeBlend: MixTest;
}

export const LOSSLESS: Fidelity = {
  isLossless: true,
  same: 0,
  twin: 2,
  noise: 2,
  ringing: 6,
  texture: 0.003,
  unexplained: 0.0008,
  edgeWidth: 4,
  isBlend: (rgb, from, to) => distanceToMix(rgb, from, to) <= 3,
  mayBeBlend: (rgb, from, to) => distanceToMix(rgb, from, to) <= 24,
};

const isLossyBlend: MixTest = (rgb, from, to) =>
  distanceToMix(rgb, from, to) <= 64 || isSmeared(rgb, from, to);

export const LOSSY: Fidelity = {
  isLossless: false,
  same: 3,
  twin: 3,
  noise: 24,
  ringing: 32,
  texture: 0.01,
  unexplained: 0.002,
  edgeWidth: 12,
  isBlend: isLossyBlend,
  mayBeBlend: isLossyBlend,
};
