import assert from 'node:assert/strict';
import { BLACK, WHITE, displayed, toByte, toBytes, withAlpha } from '../../../src/color/color';
import { contrastRatio, flatten } from '../../../src/color/contrast';
import { hexColor } from '../../../src/color/hex';
import { leastScrim, pixelsUnder, textContrast } from '../../../src/color/textOnImage';
import { assertNear, fc, opaqueColors } from '../../support/colors';
import { paint } from '../../support/images';

const rgbOf = (colors) => Uint8Array.from(colors.flatMap((color) => toBytes(color).slice(0, 3)));

describe('Text on an image', () => {
  it('has the worst and the median ratio of the pixels under its box', () => {
    const image = paint(5, 1, (x) => ['#ff0000', '#000000', '#767676', '#00000000', '#ff0000'][x]);
    const { worst, typical } = textContrast(pixelsUnder(image, { x: 1, y: 0, width: 3, height: 1 }), WHITE);
    assertNear(worst, 1, 1e-9);
    assert.equal(typical, 4.54);
  });

  it('needs 54% black for white on white, nothing on black, and cannot save mid-gray at 7:1', () => {
    assert.deepEqual(leastScrim(rgbOf([WHITE]), WHITE, 4.5), withAlpha(BLACK, 0.54));
    assert.equal(leastScrim(rgbOf([BLACK]), WHITE, 4.5)?.alpha, 0);
    assert.equal(leastScrim(rgbOf([WHITE]), hexColor('#777777'), 7), undefined);
  });

  it('gets a scrim that reaches the ratio, where one step less does not', () => {
    fc.assert(
      fc.property(
        fc.array(opaqueColors, { minLength: 1, maxLength: 20 }),
        opaqueColors,
        fc.constantFrom(3, 4.5),
        (pixels, text, required) => {
          const scrim = leastScrim(rgbOf(pixels), text, required)!;
          const worstAt = (alpha: number) =>
            Math.min(
              ...pixels
                .flatMap((pixel) => [
                  flatten(withAlpha(scrim, alpha), pixel),
                  displayed(flatten(withAlpha(scrim, toByte(alpha) / 255), pixel)),
                ])
                .map((surface) => contrastRatio(text, surface)),
            );
          return (
            worstAt(scrim.alpha) >= required && (scrim.alpha === 0 || worstAt(scrim.alpha - 0.01) < required)
          );
        },
      ),
      { numRuns: 100 },
    );
  });
});
