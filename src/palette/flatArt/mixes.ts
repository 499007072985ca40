// What an edge between two colors leaves behind. Distances are in 8-bit levels.
import { type PackedRgb, clamp, pack } from '../../color/color';

/** How far brightness and tint stray at an edge in a lossy image. */
const SMEAR = 24;

export function distanceToMix(rgb: PackedRgb, from: PackedRgb, to: PackedRgb): number {
  let along = 0;
  let length = 0;
  let offset = 0;
  for (let shift = 0; shift <= 16; shift += 8) {
    const start = (from >> shift) & 255;
    const direction = ((to >> shift) & 255) - start;
    const difference = ((rgb >> shift) & 255) - start;
    along += direction * difference;
    length += direction * direction;
    offset += difference * difference;
  }
  const share = length === 0 ? 0 : clamp(along / length);
  return Math.sqrt(Math.max(0, offset - 2 * share * along + share * share * length));
}

const lumaOf = (rgb: PackedRgb): number =>
  0.299 * (rgb >> 16) + 0.587 * ((rgb >> 8) & 255) + 0.114 * (rgb & 255);

const brighten = (rgb: PackedRgb, levels: number): PackedRgb =>
  pack(
    clamp((rgb >> 16) + levels, 0, 255),
    clamp(((rgb >> 8) & 255) + levels, 0, 255),
    clamp((rgb & 255) + levels, 0, 255),
  );

/** A lossy codec stores color more coarsely than brightness, so at an edge the two are mixed in different shares. */
export function isSmeared(rgb: PackedRgb, from: PackedRgb, to: PackedRgb): boolean {
  const fromGap = lumaOf(rgb) - lumaOf(from);
  const toGap = lumaOf(rgb) - lumaOf(to);
  if (Math.min(fromGap, toGap) > SMEAR || Math.max(fromGap, toGap) < -SMEAR) return false;
  return distanceToMix(rgb, brighten(from, fromGap), brighten(to, toGap)) <= SMEAR;
}

/** A thin line of `ink` in a lossy image keeps its brightness, and up to half of its tint goes to its ground's. */
export function isFaded(rgb: PackedRgb, ink: PackedRgb, ground: PackedRgb): boolean {
  const groundTint = brighten(ground, lumaOf(rgb) - lumaOf(ground));
  return (
    Math.abs(lumaOf(rgb) - lumaOf(ink)) <= SMEAR &&
    isSmeared(rgb, ink, ground) &&
    distanceToMix(rgb, ink, ink) < distanceToMix(rgb, groundTint, groundTint)
  );
}

export type MixTest = (rgb: PackedRgb, from: PackedRgb, to: PackedRgb) => boolean;

/** Whether any two of `colors`, or one alone, make `rgb`. */
export function isMixOf(rgb: PackedRgb, colors: readonly PackedRgb[], test: MixTest): boolean {
  for (let i = 0; i < colors.length; i++)
    for (let j = i; j < colors.length; j++) if (test(rgb, colors[i], colors[j])) return true;
  return false;
}
