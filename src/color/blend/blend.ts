import { type Color, LINEAR_OF_BYTE, fromBytes, linearToByte, toLinear } from '../color';
import type { Mixer } from './mixers';
import { BLEND_RULES, type BlendMode } from './modes';

/** Platforms blend gamma-encoded values; linear light is the physically right alternative. */
export type Light = 'gamma' | 'linear';

/** Straight RGBA, 0 to 1, with the color channels in one kind of `Light`. */
export type Layer = Float32Array;

/** Writes the result as 8-bit sRGB with straight alpha. `opacity`, 0 to 1, scales the source's alpha. */
export type BlendPainter = (opacity: number, out: Uint8Array) => void;

export function layerOfPixels(rgba: Uint8Array, light: Light): Layer {
  const layer = new Float32Array(rgba.length);
  const linear = light === 'linear';
  for (let i = 0; i < rgba.length; i++)
    layer[i] = linear && (i & 3) !== 3 ? LINEAR_OF_BYTE[rgba[i]] : rgba[i] / 255;
  return layer;
}

function layerOfColor({ r, g, b, alpha }: Color, light: Light): Layer {
  return Float32Array.of(...(light === 'linear' ? [r, g, b].map(toLinear) : [r, g, b]), alpha);
}

function mixLayers(mixer: Mixer, source: Layer, backdrop: Layer): Layer {
  const mixed = new Float32Array(source.length);
  const top: [number, number, number] = [0.5, 0.5, 0.5];
  const bottom: [number, number, number] = [0.5, 0.5, 0.5];
  for (let i = 0; i < source.length; i += 4) {
    for (let channel = 0; channel < 3; channel++) {
      top[channel] = source[i + channel];
      bottom[channel] = backdrop[i + channel];
    }
    const result = mixer(bottom, top);
    mixed[i] = result[0];
    mixed[i + 1] = result[1];
    mixed[i + 2] = result[2];
  }
  return mixed;
}

/** Does the part of a blend that opacity does not affect, so that following a slider costs only the rest. */
export function prepareBlend(mode: BlendMode, source: Layer, backdrop: Layer, light: Light): BlendPainter {
  const { overlap } = BLEND_RULES[mode];
  const mixed =
    overlap === 'source' ? source : overlap === 'backdrop' ? backdrop : mixLayers(overlap, source, backdrop);
  return (opacity, out) => paint(mode, source, backdrop, mixed, opacity, light === 'linear', out);
}

function paint(
  mode: BlendMode,
  source: Layer,
  backdrop: Layer,
  mixed: Layer,
  opacity: number,
  linear: boolean,
  out: Uint8Array,
): void {
  const { sourceAlone, backdropAlone, overlapAlpha } = BLEND_RULES[mode];
  const overlapShows = Math.min(1, overlapAlpha);
  for (let i = 0; i < source.length; i += 4) {
    const sourceAlpha = source[i + 3] * opacity;
    const backdropAlpha = backdrop[i + 3];
    const both = sourceAlpha * backdropAlpha;
    const sourceArea = sourceAlone * (sourceAlpha - both);
    const backdropArea = backdropAlone * (backdropAlpha - both);
    const sum = sourceArea + backdropArea + overlapAlpha * both;
    const alpha = sum > 1 ? 1 : sum;
    const unpremultiply = alpha > 0 ? 1 / alpha : 0;
    const overlapArea = overlapShows * both;
    for (let at = i; at < i + 3; at++) {
      const value =
        (sourceArea * source[at] + backdropArea * backdrop[at] + overlapArea * mixed[at]) * unpremultiply;
      out[at] = linear ? linearToByte(value) : value >= 1 ? 255 : (value * 255 + 0.5) | 0;
    }
    out[i + 3] = (alpha * 255 + 0.5) | 0;
  }
}

/** Two colors are two layers of one pixel, so colors and images cannot disagree. */
export function blendColors(mode: BlendMode, source: Color, backdrop: Color, light: Light = 'gamma'): Color {
  const out = new Uint8Array(4);
  prepareBlend(mode, layerOfColor(source, light), layerOfColor(backdrop, light), light)(1, out);
  return fromBytes(out[0], out[1], out[2], out[3]);
}
