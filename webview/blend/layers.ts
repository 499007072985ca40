import { useMemo } from 'preact/hooks';
import { type Bitmap, type Size, createBitmap, fitInside } from '../../src/color/bitmap';
import {
  type BlendPainter,
  type Layer,
  type Light,
  layerOfPixels,
  prepareBlend,
} from '../../src/color/blend/blend';
import type { BlendMode } from '../../src/color/blend/modes';
import { type BlendSetup, type Materials, canvasSize, renderLayer } from './setup';

/** Both layers at one size. Each conversion is made when first needed, and shared by all modes. */
export class LayerPair {
  readonly backdrop: Bitmap;
  private readonly source: Bitmap;
  private readonly converted: Partial<Record<Light, Layer[]>> = {};

  constructor(
    setup: BlendSetup,
    materials: Materials,
    readonly size: Size,
  ) {
    this.source = renderLayer(setup, 'source', materials, size);
    this.backdrop = renderLayer(setup, 'backdrop', materials, size);
  }

  painter(mode: BlendMode, light: Light): BlendPainter {
    const [source, backdrop] = (this.converted[light] ??= [this.source, this.backdrop].map(({ data }) =>
      layerOfPixels(data, light),
    ));
    return prepareBlend(mode, source, backdrop, light);
  }
}

/** Made again when a layer changes, but not for opacity, mode or light. */
export function useLayers(setup: BlendSetup, materials: Materials, box: Size): LayerPair {
  return useMemo(
    () => new LayerPair(setup, materials, fitInside(canvasSize(setup, materials), box)),
    [
      setup.source,
      setup.backdrop,
      materials.colors.selected,
      materials.image?.pixels,
      materials.second?.pixels,
    ],
  );
}

export const mainLight = ({ light }: BlendSetup): Light => (light === 'linear' ? 'linear' : 'gamma');

/** The selected mode at the preview's own size. */
export function renderResult(setup: BlendSetup, materials: Materials): Bitmap {
  const result = createBitmap(canvasSize(setup, materials));
  new LayerPair(setup, materials, result).painter(setup.mode, mainLight(setup))(
    setup.opacity / 100,
    result.data,
  );
  return result;
}
