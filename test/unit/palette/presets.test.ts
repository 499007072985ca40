import assert from 'node:assert/strict';
import fs from 'node:fs';
import { NO_FILTERS } from '../../../src/color/filters';
import { fixture, vectors } from '../../support/files';
import { hexesOf, paint, paletteOf, paletteOfFile } from '../../support/images';

for (const preset of ['android', 'go']) {
  describe(`The ${preset} preset`, () => {
    for (const want of vectors(`palette/${preset}.jsonl`)) {
      it(`matches the library on ${want.image}, ${want.colors ?? 'default'} colors, region ${want.region ?? 'none'}`, async () => {
        const [x, y, width, height] = want.region ?? [];
        const { dominant, swatches, profiles } = await paletteOfFile(
          fs.readFileSync(fixture(`vectors/palette/${want.image}`)),
          {
            preset,
            colors: want.colors,
            filters: want.filter === false ? NO_FILTERS : undefined,
            region: want.region ? { x, y, width, height } : undefined,
          },
        );
        const got = swatches.map(({ hex, population, title, body }) =>
          preset === 'android'
            ? { hex, population, titleText: title.hex, bodyText: body.hex }
            : { hex, population },
        );
        const sorted = (list) => list.map((swatch) => JSON.stringify(swatch)).sort();
        assert.deepEqual(sorted(got), sorted(want.swatches));
        assert.deepEqual(
          Object.fromEntries(profiles.map(({ key, swatch }) => [key, swatch?.hex ?? null])),
          want.profiles,
        );
        if (want.dominant) assert.equal(dominant?.hex, want.dominant);
      });
    }
  });
}

describe('The library presets', () => {
  const halfClear = paint(10, 10, (x) => (x < 6 ? '#00ff0000' : '#ff0000'));
  const unfiltered = (preset) => hexesOf(paletteOf(halfClear, { preset, filters: NO_FILTERS }));

  it('treat clear pixels each in their own way', () => {
    assert.deepEqual(unfiltered('android'), ['#000000', '#f80000']);
    assert.deepEqual(unfiltered('flutter'), ['#f80000']);
    assert.deepEqual(unfiltered('go'), ['#00f800', '#f80000']);
  });

  it('count the pixels of their own sample area', () => {
    const image = paint(900, 500, () => '#2040c0');
    const population = (preset, sampleArea?) =>
      paletteOf(image, { preset, sampleArea }).swatches[0].population;
    assert.equal(population('android'), 151 * 84);
    assert.equal(population('go'), 429 * 238);
    assert.equal(population('flutter'), 900 * 500);
    assert.equal(population('android', 0), 900 * 500);
  });

  it('round the mean in 8 bits for flutter and in 5 for android', () => {
    const image = paint(4, 1, (x) => (x === 0 ? '#0000a0' : '#000088'));
    assert.deepEqual(hexesOf(paletteOf(image, { preset: 'flutter', colors: 1 })), ['#00008e']);
    assert.deepEqual(hexesOf(paletteOf(image, { preset: 'android', colors: 1 })), ['#000090']);
  });

  it('give no swatch, and invent none, when the filters take everything', () => {
    const { swatches, profiles } = paletteOf(
      paint(4, 4, () => '#ffffff'),
      { preset: 'android' },
    );
    assert.deepEqual(swatches, []);
    assert.ok(profiles.every(({ swatch, missing }) => !swatch && missing));
  });
});
