import assert from 'node:assert/strict';
import { parseCssColor, parseTypedColor } from '../../../src/color/css';
import { COLOR_FORMATS } from '../../../src/color/format';
import { hexColor, parseHex, toHex8 } from '../../../src/color/hex';
import { anyColors, assertNearHex, fc } from '../../support/colors';
import { vectors } from '../../support/files';

describe('CSS colors', () => {
  it('agree with Chromium, within 1 of 255', () => {
    for (const { css, hex, inGamut } of vectors('css-chromium.jsonl')) {
      const parsed = parseCssColor(css);
      assert.equal(parsed === undefined, hex === null, css);
      if (!parsed) continue;
      assertNearHex(toHex8(parsed.color), hex, 1, css);
      assert.equal(parsed.clipped, !inGamut, css);
    }
  });

  it('round an exact half up, as Chromium does', () => {
    assert.equal(toHex8(parseCssColor('rgb(10%,20%,30%)')!.color), '#1a334dff');
  });

  it('refuse what is unfinished, needs context or nests without end', () => {
    for (const css of [
      'rgb(1 2 3',
      'currentcolor',
      'rgb(0 0 0 / var(--a))',
      'red blue',
      '',
      `rgb(${'calc('.repeat(390)}`,
    ]) {
      assert.equal(parseCssColor(css), undefined, css);
    }
  });

  it('may be typed without the #', () => {
    assert.equal(toHex8(parseTypedColor(' 0078d7 ')!), '#0078d7ff');
  });
});

describe('Formats', () => {
  it('read back as the same color', () => {
    for (const format of ['hex', 'rgb', 'hsl', 'oklch'] as const) {
      fc.assert(
        fc.property(
          anyColors,
          (color) => toHex8(parseCssColor(COLOR_FORMATS[format].write(color))!.color) === toHex8(color),
        ),
      );
    }
  });

  it("put alpha where each platform's documentation has it", () => {
    const written = Object.values(COLOR_FORMATS).map(({ write }) => write(hexColor('#ff000080')));
    assert.deepEqual(written, [
      '#ff000080',
      'rgb(255 0 0 / 0.5)',
      'hsl(0 100% 50% / 0.5)',
      'oklch(0.628 0.258 29.2 / 0.5)',
      '#80FF0000',
      'Color(0x80FF0000)',
      'const Color(0x80FF0000)',
      'Color(red: 1, green: 0, blue: 0, opacity: 0.5)',
    ]);
    assert.equal(toHex8(parseHex('#8123', 'argb')!), '#11223388');
  });
});
