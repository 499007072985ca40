import assert from 'node:assert/strict';
import { contrastRatio } from '../../../src/color/contrast';
import { hexColor } from '../../../src/color/hex';
import { oklabDistance } from '../../../src/color/oklab';
import { targetsSchema, validate } from '../../../src/palette/optionsSchema';
import { pairingsOf } from '../../../src/palette/pairings';
import { fc } from '../../support/colors';
import { hexesOf, imageOf, paint, paletteOf } from '../../support/images';

/** Columns of these colors, each as wide as its count. */
const bands = (...columns: [string, number][]) => {
  const colors = columns.flatMap(([hex, count]) => Array(count).fill(hex));
  return paint(colors.length, 10, (x) => colors[x]);
};

describe('Filters', () => {
  const image = bands(
    ['#000000', 6],
    ['#ffffff', 5],
    ['#c68642', 4],
    ['#ff0000', 3],
    ['#0000ff', 2],
    ['#0808f8', 1],
  );
  for (const [filters, gone] of [
    [{ nearBlack: true }, '#000000'],
    [{ nearWhite: true }, '#ffffff'],
    [{ skinTones: true }, '#c68642'],
    [{ hueRange: { from: 350, to: 10 } }, '#ff0000'],
    [{ ignored: ['#0000ff'] }, '#0000ff'],
  ]) {
    it(`${JSON.stringify(filters)} leaves out ${gone}`, () => {
      const kept = hexesOf(paletteOf(image, { filters }));
      assert.equal(
        hexesOf(paletteOf(image))
          .filter((hex) => !kept.includes(hex))
          .join(' '),
        gone,
      );
    });
  }
});

describe('An ignored color', () => {
  it('takes the shades around it along in a photograph', () => {
    const hexes = hexesOf(
      paletteOf(
        paint(256, 40, (x, y) => [x, 100 + y, 50, 255]),
        { filters: { ignored: ['#807832'] } },
      ),
    );
    assert.ok(
      hexes.length > 0 && hexes.every((hex) => oklabDistance(hexColor(hex), hexColor('#807832')) > 0.05),
    );
  });
});

describe('Profiles', () => {
  it('derive a missing Vibrant only when asked, and mark it', () => {
    const vibrant = (deriveMissing) => paletteOf(bands(['#000080', 1]), { deriveMissing }).profiles[1];
    assert.equal(vibrant(false).swatch, undefined);
    assert.deepEqual(
      [vibrant(true).swatch?.hex, vibrant(true).derivedFrom, vibrant(true).swatch?.share],
      ['#0000ff', 'Dark Vibrant', 0],
    );
  });

  it('give a color to custom targets until an exclusive one has used it up', () => {
    const lightness = { minimum: 0.96 };
    const targets = validate(
      targetsSchema,
      [
        { name: 'A', lightness, exclusive: false },
        { name: 'B', lightness },
        { name: 'C', lightness },
      ],
      'targets',
    );
    const custom = paletteOf(bands(['#ffffff', 1], ['#ff0000', 5]), { targets }).profiles.slice(6);
    assert.deepEqual(
      custom.map(({ swatch, missing }) => swatch?.hex ?? missing),
      ['#ffffff', '#ffffff', 'Its match went to B'],
    );
  });

  it("follow a custom target's weights", () => {
    const choice = (weights) => {
      const targets = validate(
        targetsSchema,
        [{ name: 'A', lightness: { minimum: 0.96, target: 1 }, weights }],
        'targets',
      );
      return paletteOf(bands(['#ffffff', 1], ['#f8f8f8', 5]), { targets }).profiles[6].swatch?.hex;
    };
    assert.deepEqual([choice({ population: 0 }), choice({ lightness: 0 })], ['#ffffff', '#f8f8f8']);
  });

  for (const [target, message] of [
    [{}, 'targets[0].name is missing.'],
    [{ name: 'A', lightness: { target: 74 } }, 'targets[0].lightness.target must be a number from 0 to 1.'],
    [
      { name: 'A', saturation: { minimum: 0.8, maximum: 0.2 } },
      'targets[0].saturation.minimum must not be above maximum.',
    ],
    [
      { name: 'A', saturation: { minimum: 0.8, target: 0.2 } },
      'targets[0].saturation.target must lie from minimum to maximum.',
    ],
    [{ name: 'A', lightness: { min: 0 } }, 'targets[0].lightness.min is not a known field.'],
    [
      { name: 'A', weights: { saturation: 0, lightness: 0, population: 0 } },
      'targets[0].weights must not all be 0.',
    ],
    ['Pastel', 'targets[0] must be an object.'],
  ]) {
    it(`refuse a target with: ${message}`, () =>
      assert.throws(() => validate(targetsSchema, [target], 'targets'), { message }));
  }
});

describe('Pairings', () => {
  const pairings = (image, preset = 'default' as const) => pairingsOf(imageOf(image), { preset });

  it('take the background from the left half and the text from the right', () => {
    assert.deepEqual(pairings(bands(['#102040', 50], ['#f8c080', 50])).notification, {
      background: '#102040',
      foreground: '#f8c080',
    });
  });

  it('keep white as the background only if it is over 2.5 times as common as a color', () => {
    const background = (white) =>
      pairings(bands(['#ffffff', white], ['#102040', 100 - white])).notification.background;
    assert.deepEqual([background(35), background(36)], ['#102040', '#f8f8f8']);
  });

  it("pass over text in the background's own hue", () => {
    assert.equal(pairings(bands(['#102040', 50], ['#90b0f0', 50])).notification.foreground, '#ffffff');
  });

  it('pair the dominant swatch with the farthest readable one, without filters if they leave one', () => {
    const image = bands(['#102040', 5], ['#c0c0c0', 3], ['#f8f800', 1], ['#f80000', 1]);
    assert.deepEqual(pairings(image).farthest, { background: '#102040', foreground: '#f8f800' });
    assert.equal(
      pairings(bands(['#102040', 5], ['#ffffff', 3]), 'android' as never).farthest.foreground,
      '#f8f8f8',
    );
  });

  it('always reach 4.5:1', () => {
    const hexes = fc.nat(0xffffff).map((rgb) => `#${rgb.toString(16).padStart(6, '0')}`);
    fc.assert(
      fc.property(
        fc.array(fc.tuple(hexes, fc.integer({ min: 1, max: 9 })), { minLength: 1, maxLength: 5 }),
        (columns) =>
          Object.values(pairings(bands(...columns))).every(
            ({ foreground, background }) => contrastRatio(hexColor(foreground), hexColor(background)) >= 4.5,
          ),
      ),
    );
  });
});
