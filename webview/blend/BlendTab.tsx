import type { VNode } from 'preact';
import { type Bitmap, createBitmap } from '../../src/color/bitmap';
import { layerOfPixels, prepareBlend } from '../../src/color/blend/blend';
import { BLEND_MODES } from '../../src/color/blend/modes';
import { toBytes } from '../../src/color/color';
import { hexColor } from '../../src/color/hex';
import { Picture } from '../ui/Picture';
import { Section } from '../ui/Section';

const SIZE = { width: 144, height: 96 };

export function BlendTab({ pixels, selected }: { pixels: Bitmap; selected: string }): VNode {
  const bytes = toBytes(hexColor(selected));
  const source = layerOfPixels(
    createBitmap(SIZE).data.map((_, i) => bytes[i & 3]),
    'gamma',
  );
  const small = createBitmap(SIZE).data.map((_, i) => {
    const x = Math.floor((((i >> 2) % SIZE.width) * pixels.width) / SIZE.width);
    const y = Math.floor((Math.floor((i >> 2) / SIZE.width) * pixels.height) / SIZE.height);
    return pixels.data[(y * pixels.width + x) * 4 + (i & 3)];
  });
  const backdrop = layerOfPixels(small, 'gamma');
  return (
    <Section title={`${selected} over the image`}>
      <div class="row">
        {BLEND_MODES.map((mode) => {
          const bitmap = createBitmap(SIZE);
          prepareBlend(mode, source, backdrop, 'gamma')(1, bitmap.data);
          return (
            <div key={mode} class="mode">
              <div class="checker">
                <Picture bitmap={bitmap} />
              </div>
              {mode}
            </div>
          );
        })}
      </div>
    </Section>
  );
}
