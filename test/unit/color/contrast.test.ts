import assert from 'node:assert/strict';
import { BLACK, WHITE, withAlpha } from '../../../src/color/color';
import {
  contrastRange,
  contrastRatio,
  flatten,
  formatRatio,
  luminance,
  verdicts,
} from '../../../src/color/contrast';
import { hexColor } from '../../../src/color/hex';
import { anyColors, assertNear, fc, opaqueColors } from '../../support/colors';
import { vectors } from '../../support/files';

describe('WCAG contrast', () => {
  it('runs from 1 to 21', () => {
    assert.equal(formatRatio(contrastRatio(BLACK, WHITE)), '21.00');
    assert.equal(formatRatio(contrastRatio(WHITE, WHITE)), '1.00');
  });

  it('cuts ratios and judges them unrounded', () => {
    const ratio = contrastRatio(hexColor('#0078d7'), WHITE);
    assert.equal(formatRatio(ratio), '4.49');
    assert.deepEqual(verdicts(ratio), { aa: false, aaLarge: true, aaa: false, aaaLarge: false });
    assert.deepEqual([4.5, 4.35, 1.15, 6.999].map(formatRatio), ['4.50', '4.35', '1.15', '6.99']);
  });

  it('composites a translucent foreground first', () => {
    assertNear(contrastRatio(withAlpha(BLACK, 0.6), WHITE), 5.7418, 0.0001);
  });

  it("has the luminance of Android's ColorUtils", () => {
    for (const row of vectors('color-utils.jsonl'))
      assertNear(luminance(hexColor(row.color)), row.luminance, 1e-12);
  });

  it('bounds the ratio on a translucent background over any gray', () => {
    fc.assert(
      fc.property(
        opaqueColors,
        anyColors,
        fc.double({ min: 0, max: 1, noNaN: true }),
        (text, background, gray) => {
          const { min, max } = contrastRange(text, background);
          const ratio = contrastRatio(text, flatten(background, { r: gray, g: gray, b: gray, alpha: 1 }));
          return ratio >= min - 1e-9 && ratio <= max + 1e-9;
        },
      ),
    );
  });
});
