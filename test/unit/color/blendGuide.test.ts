import assert from 'node:assert/strict';
import { MODE_GROUPS } from '../../../src/color/blend/descriptions';
import { BLEND_MODES } from '../../../src/color/blend/modes';
import { platformCode } from '../../../src/color/blend/platformCode';
import { tiled } from '../../../src/color/blend/tile';
import { paint } from '../../support/images';

/** The mode's name on each platform, or "-". */
const names = (mode, asTint = false) =>
  platformCode(mode, asTint)
    .map(({ code }) => (code ? /([\w-]+)\W*$/.exec(code)![1] : '-'))
    .join(' ');

describe('The blend guide', () => {
  it('describes every mode once', () => {
    assert.deepEqual(MODE_GROUPS.flatMap(({ modes }) => Object.keys(modes)).sort(), [...BLEND_MODES].sort());
  });

  it('spells modes as CSS, canvas, BlendMode, PorterDuff.Mode, Compose, Flutter and SwiftUI do', () => {
    assert.equal(names('multiply'), 'multiply multiply MULTIPLY - Multiply multiply multiply');
    assert.equal(names('modulate'), '- - MODULATE MULTIPLY Modulate modulate -');
    assert.equal(names('plus'), 'plus-lighter lighter PLUS ADD Plus plus plusLighter');
    assert.equal(names('src-atop'), '- source-atop SRC_ATOP SRC_ATOP SrcAtop srcATop sourceAtop');
    assert.equal(names('soft-light'), 'soft-light soft-light SOFT_LIGHT - Softlight softLight softLight');
  });

  it('has 18 PorterDuff modes, and says so wherever a platform lacks one', () => {
    const all = BLEND_MODES.flatMap((mode) => platformCode(mode));
    assert.equal(all.filter(({ platform, code }) => platform.includes('PorterDuff') && code).length, 18);
    assert.ok(all.every(({ code, note }) => code || /^Not available/.test(note!)));
  });

  it('gives tint code for a tint', () => {
    assert.equal(platformCode('src-in', true)[3].code, 'drawable.setTintMode(PorterDuff.Mode.SRC_IN)');
  });
});

describe('Tiling', () => {
  const tile = paint(3, 1, (x) => [x + 1, 0, 0, 255]);
  for (const [tiling, reds] of Object.entries({
    fit: '000123000',
    clamp: '111123333',
    repeat: '123123123',
    mirror: '321123321',
  })) {
    it(`${tiling} gives ${reds}`, () => {
      assert.equal(
        tiled(tile, { width: 9, height: 1 }, tiling as never)
          .data.filter((_, i) => i % 4 === 0)
          .join(''),
        reds,
      );
    });
  }
});
