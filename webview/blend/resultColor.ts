import { type Light, blendColors } from '../../src/color/blend/blend';
import type { BlendMode } from '../../src/color/blend/modes';
import { withAlpha } from '../../src/color/color';
import { hexColor, toHex } from '../../src/color/hex';
import { type BlendSetup, type Materials, hexOf, isTwoColors } from './setup';

/** The hex where two colors overlap; undefined for other layers. */
export function resultHex(
  setup: BlendSetup,
  materials: Materials,
  mode: BlendMode,
  light: Light,
): string | undefined {
  if (!isTwoColors(setup)) return undefined;
  const [source, backdrop] = [setup.source, setup.backdrop].map((layer) => hexColor(hexOf(layer, materials)));
  return toHex(blendColors(mode, withAlpha(source, (source.alpha * setup.opacity) / 100), backdrop, light));
}
