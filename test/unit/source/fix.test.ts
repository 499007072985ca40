import assert from 'node:assert/strict';
import { WHITE, displayed } from '../../../src/color/color';
import { contrastRatio } from '../../../src/color/contrast';
import { COLOR_FORMATS } from '../../../src/color/format';
import { hexColor, toHex, toHex8 } from '../../../src/color/hex';
import { hueDifference } from '../../../src/color/hsl';
import { nearestPassing } from '../../../src/color/nearestPassing';
import { fromOklch, oklabDistance, toOklch } from '../../../src/color/oklab';
import { fc, opaqueColors } from '../../support/colors';
import { workspace } from '../../support/source';

function fixesOf(path: string, text: string) {
  const [failure] = workspace(path, text).failures();
  return failure?.fixes() ?? [];
}

describe('The fix', () => {
  // #767676 is the lightest gray that reaches 4.5:1 on white; so is black at 54%.
  for (const [written, expected] of [
    ['#999', '#767676'],
    ['#AAAAAAFF', '#767676FF'],
    ['silver', '#767676'],
    ['rgb(153, 153, 153)', 'rgb(118, 118, 118)'],
    ['rgba(0,0,0,.3)', 'rgba(0,0,0,0.54)'],
    ['rgb(0 0 0 / 30%)', 'rgb(0 0 0 / 0.54)'],
    ['hsl(0, 0%, 60%)', 'hsl(0, 0%, 46.3%)'],
    ['rgba(black, 0.3)', 'rgba(black, 0.54)'],
  ]) {
    it(`turns ${written} on white into ${expected}`, () => {
      assert.equal(
        fixesOf('a.scss', `p{color:${written};background:#fff}`).find(({ role }) => role === 'text')?.edit
          ?.text,
        expected,
      );
    });
  }

  it('keeps alpha first on Android, and stays in the Tailwind palette', () => {
    assert.equal(
      fixesOf('res/layout/a.xml', '<a android:textColor="#FF999999" android:background="#fff"/>')[0].edit
        ?.text,
      '#FF767676',
    );
    assert.equal(fixesOf('a.html', '<p class="bg-white text-gray-400">')[0].edit?.text, 'text-gray-500');
    assert.equal(fixesOf('a.html', '<p class="bg-white text-black/30">')[0].edit?.text, 'text-black/54');
  });

  it('offers the background first where that needs far less change', () => {
    assert.deepEqual(
      fixesOf('a.css', 'p{color:#fff;background:#0078d7}').map(({ role }) => role),
      ['background', 'text'],
    );
  });

  it('writes nothing in place of a variable with several values', () => {
    assert.equal(
      fixesOf('a.css', ':root{--a:#999}.dark{--a:#111}p{color:var(--a);background:#fff}')[0].edit,
      undefined,
    );
  });

  it('leaves no failure once applied, in any CSS notation', () => {
    const notations = [
      ...(['hex', 'rgb', 'hsl', 'oklch'] as const).map((format) => COLOR_FORMATS[format].write),
      ({ r, g, b }) => `lab(${(g * 80).toFixed(0)}% ${(r * 30).toFixed(0)} ${(b * -30).toFixed(0)})`,
      ({ r, g, b }) => `hwb(${(r * 360).toFixed(0)} ${(g * 50).toFixed(0)}% ${(b * 50).toFixed(0)}%)`,
      ({ r, g, b }) => `color(display-p3 ${[r, g, b].map((value) => value.toFixed(2)).join(' ')})`,
    ];
    fc.assert(
      fc.property(opaqueColors, opaqueColors, fc.constantFrom(...notations), (text, background, write) => {
        const css = `p{color:${write(text)};background:${write(background)}}`;
        for (const { edit } of fixesOf('a.css', css)) {
          assert.equal(
            edit!.text.split('(')[0].replace(/#.*/, '#'),
            write(text).split('(')[0].replace(/#.*/, '#'),
          );
          assert.deepEqual(
            workspace('a.css', css.slice(0, edit!.start) + edit!.text + css.slice(edit!.end)).failures(),
            [],
          );
        }
      }),
    );
  });
});

describe('The nearest passing color', () => {
  const onWhite = (color) => contrastRatio(color, WHITE) >= 4.5;

  it('keeps the hue, and no color of that hue on a fine grid is much nearer', () => {
    fc.assert(
      fc.property(
        opaqueColors.filter((color) => !onWhite(color) && toOklch(color)[1] > 0.05),
        (color) => {
          const fixed = nearestPassing(color, WHITE, onWhite)!;
          const [, , hue] = toOklch(color);
          assert.ok(onWhite(fixed) && Math.abs(hueDifference(hue, toOklch(fixed)[2])) < 2, toHex(color));
          for (let lightness = 0.4; lightness < 0.7; lightness += 0.004) {
            for (let chroma = 0; chroma < 0.3; chroma += 0.01) {
              const exact = fromOklch([lightness, chroma, hue]);
              const inGamut =
                Math.min(exact.r, exact.g, exact.b) >= 0 && Math.max(exact.r, exact.g, exact.b) <= 1;
              if (inGamut && onWhite(displayed(exact)))
                assert.ok(oklabDistance(exact, color) > oklabDistance(fixed, color) - 0.01, toHex(color));
            }
          }
        },
      ),
      { numRuns: 30 },
    );
  });

  it('does not exist where no color reaches the ratio', () => {
    const gray = hexColor('#777777');
    assert.equal(
      nearestPassing(WHITE, gray, (color) => contrastRatio(color, gray) >= 7),
      undefined,
    );
  });
});

describe('A native constructor', () => {
  for (const [path, written, expected] of [
    ['a.kt', 'Color(0xFF000000)', 'Color(0x33336699)'],
    [
      'a.kt',
      'Color(red = 0f, green = 0f, blue = 0f, alpha = 1f)',
      'Color(red = 0.2f, green = 0.4f, blue = 0.6f, alpha = 0.2f)',
    ],
    ['a.dart', 'Color(0xFF000000).withAlpha(9)', 'Color(0xFF336699).withAlpha(51)'],
    ['a.dart', 'Color.fromRGBO(0, 0, 0, 1)', 'Color.fromRGBO(51, 102, 153, 0.2)'],
    ['a.cs', 'Color(0, 0, 0, 1)', 'Color(0.2f, 0.4f, 0.6f, 0.2f)'],
    [
      'a.swift',
      'UIColor(red: 0/255, green: 1.0/255, blue: 0, alpha: 1)',
      'UIColor(red: 51/255, green: 102.0/255, blue: 0.6, alpha: 0.2)',
    ],
    [
      'a.swift',
      'Color(hue: 0, saturation: 0, brightness: 0, opacity: 1)',
      'Color(hue: 0.5833, saturation: 0.6667, brightness: 0.6, opacity: 0.2)',
    ],
  ]) {
    it(`takes a new color as ${expected}`, () => {
      const [{ readings }] = workspace(path, written).all();
      const { text, color } = readings[0].notation!.write(hexColor('#33669933'));
      assert.deepEqual([text, toHex8(color!)], [expected, '#33669933']);
    });
  }
});
