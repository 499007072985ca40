import assert from 'node:assert/strict';
import { blendColors, layerOfPixels, prepareBlend } from '../../../src/color/blend/blend';
import { BLEND_MODES } from '../../../src/color/blend/modes';
import { BLACK, WHITE, toBytes, withAlpha } from '../../../src/color/color';
import { hexColor, toHex, toHex8 } from '../../../src/color/hex';
import { anyColors, assertNearHex, fc, opaqueColors } from '../../support/colors';
import { vectors } from '../../support/files';

const lights = fc.constantFrom('gamma' as const, 'linear' as const);
const modes = fc.constantFrom(...BLEND_MODES);

describe('Blending', () => {
  it('agrees with Skia in all 29 modes, within 1 of 255', () => {
    for (const { source, backdrop, results } of vectors('blend-skia.jsonl')) {
      assert.deepEqual(BLEND_MODES, Object.keys(results));
      for (const mode of BLEND_MODES) {
        const result = toHex8(blendColors(mode, hexColor(source), hexColor(backdrop)));
        const bothClear = result.endsWith('00') && results[mode].endsWith('00');
        if (!bothClear) assertNearHex(result, results[mode], 1, `${source} ${mode} ${backdrop}`);
      }
    }
  });

  it('makes half white over black #808080 in gamma and #bcbcbc in linear light', () => {
    assert.equal(toHex(blendColors('src-over', withAlpha(WHITE, 0.5), BLACK, 'gamma')), '#808080');
    assert.equal(toHex(blendColors('src-over', withAlpha(WHITE, 0.5), BLACK, 'linear')), '#bcbcbc');
  });

  it('leaves the backdrop as it is under a clear source', () => {
    const visible = anyColors.filter(({ alpha }) => alpha > 0);
    fc.assert(
      fc.property(
        opaqueColors,
        visible,
        lights,
        (source, backdrop, light) =>
          toHex8(blendColors('src-over', withAlpha(source, 0), backdrop, light)) === toHex8(backdrop),
      ),
    );
  });

  it('leaves a color as it is when multiplied by white or screened with black', () => {
    fc.assert(
      fc.property(opaqueColors, lights, (color, light) => {
        assert.equal(toHex(blendColors('multiply', WHITE, color, light)), toHex(color));
        assert.equal(toHex(blendColors('screen', BLACK, color, light)), toHex(color));
      }),
    );
  });

  it('keeps darkening modes at or below the backdrop, and lightening modes at or above', () => {
    fc.assert(
      fc.property(anyColors, opaqueColors, lights, (source, backdrop, light) => {
        const change = (mode) =>
          toBytes(blendColors(mode, source, backdrop, light)).map((value, i) => value - toBytes(backdrop)[i]);
        assert.ok(['darken', 'multiply', 'color-burn'].flatMap(change).every((step) => step <= 0));
        assert.ok(['lighten', 'screen', 'color-dodge', 'plus'].flatMap(change).every((step) => step >= 0));
      }),
    );
  });

  it('gives a pixel of an image what it gives the same two colors', () => {
    fc.assert(
      fc.property(modes, anyColors, anyColors, lights, (mode, source, backdrop, light) => {
        const layer = (color) => layerOfPixels(Uint8Array.of(9, 9, 9, 9, ...toBytes(color)), light);
        const out = new Uint8Array(8);
        prepareBlend(mode, layer(source), layer(backdrop), light)(1, out);
        assert.deepEqual([...out.subarray(4)], toBytes(blendColors(mode, source, backdrop, light)));
      }),
    );
  });
});
