import assert from 'node:assert/strict';
import { contrastRatio } from '../../../src/color/contrast';
import { hexColor, toHex, toHex8 } from '../../../src/color/hex';
import { toHsl } from '../../../src/color/hsl';
import { composite, leastAlpha, textColors } from '../../../src/color/textColors';
import { fc, opaqueColors } from '../../support/colors';
import { vectors } from '../../support/files';

describe("Android's ColorUtils", () => {
  const rows = vectors('color-utils.jsonl');

  it('gives the same title and body colors', () => {
    for (const row of rows) {
      const { title, body } = textColors(hexColor(row.color), 'android');
      assert.deepEqual([toHex8(title.color), toHex8(body.color)], [row.titleText, row.bodyText]);
    }
  });

  it('gives the same composite and least alpha', () => {
    for (const { color, other, otherOverColor, minAlphaOfOtherFor3 } of rows) {
      assert.equal(toHex(composite(hexColor(other), hexColor(color), 'android')), otherOverColor);
      assert.equal(leastAlpha(hexColor(other), hexColor(color), 3, 'android') ?? -1, minAlphaOfOtherFor3);
    }
  });

  it('gives the same HSL, bit for bit', () => {
    for (const row of rows)
      assert.deepEqual(Object.values(toHsl(hexColor(row.color), Math.fround)), row.hsl.map(Math.fround));
  });
});

describe('Text colors', () => {
  it('pass both as they are and flattened', () => {
    fc.assert(
      fc.property(opaqueColors, (background) => {
        const { title, body } = textColors(background, 'rounded');
        const least = ({ color, flattened }) =>
          Math.min(contrastRatio(color, background), contrastRatio(flattened, background));
        return least(title) >= 3 && least(body) >= 4.5;
      }),
    );
  });
});
