import assert from 'node:assert/strict';
import fs from 'node:fs';
import { deflateSync } from 'node:zlib';
import Color from 'colorjs.io';
import { toLinear } from '../../../src/color/color';
import { startVips } from '../../../src/image/decoders/vips/runtime';
import { assertNearHex } from '../../support/colors';
import { encode, pngChunk, withChunk } from '../../support/encode';
import { fixture } from '../../support/files';
import { hexesOf, notesOf, paint, paletteOfFile, pixelsOf } from '../../support/images';
import { randomNumbers } from '../../support/random';
import {
  COLORANTS,
  CURVES,
  bigEndian,
  iccProfile,
  littleEndian,
  withSegment,
} from '../../support/rasterFiles';

const STORED = '#b4643c';

/** What colorjs.io makes of the stored numbers in a space. */
const shownIn = (space: string) =>
  new Color(space, new Color(STORED).coords)
    .to('srgb')
    .toGamut({ method: 'clip' })
    .toString({ format: 'hex', collapse: false });

const flat = (suffix: string) =>
  encode(
    paint(8, 8, () => STORED),
    `${suffix}[keep=none]`,
  );
const png = async (...chunks: Buffer[]) => chunks.reduce(withChunk, await flat('.png'));
const iCCP = (profile: Buffer) =>
  pngChunk('iCCP', Buffer.concat([Buffer.from('icc\0\0'), deflateSync(profile)]));
const cICP = (primaries: number, transfer: number) =>
  pngChunk('cICP', Buffer.from([primaries, transfer, 0, 1]));
const gAMA = (stored: number) => pngChunk('gAMA', bigEndian(4, stored));
const cHRM = (greenX: number, greenY: number) =>
  pngChunk('cHRM', bigEndian(4, 31270, 32900, 64000, 33000, greenX, greenY, 15000, 6000));
const tagged = (name: string) => fs.readFileSync(fixture(`tagged/${name}`));

async function assertShows(bytes: Buffer, hexes: string[], note: RegExp, tolerance = 1) {
  const found = hexesOf(await paletteOfFile(bytes));
  assert.equal(found.length, hexes.length);
  hexes.forEach((hex, index) => assertNearHex(found[index], hex, tolerance));
  assert.match(await notesOf(bytes), note);
}

describe('An ICC profile', () => {
  const p3 = iccProfile('Wide with sRGB Transfer', COLORANTS.p3, CURVES.srgb);

  it('is applied though its name says sRGB', async () => {
    await assertShows(await png(iCCP(p3)), [shownIn('p3')], /sRGB Transfer, converted/);
    await assertShows(tagged('p3-named-srgb.png'), ['#d9480f', '#1d7ed6', '#2f9e44'], /converted/, 2);
    const linear = iccProfile('sRGB', COLORANTS.srgb, CURVES.gamma(1));
    await assertShows(await png(iCCP(linear)), [shownIn('srgb-linear')], /converted/);
  });

  it("changes nothing if its numbers are sRGB's, whatever its name", async () => {
    const profile = iccProfile('c2', COLORANTS.srgb, CURVES.table(toLinear));
    await assertShows(await png(iCCP(profile)), [STORED], /^Color profile: c2\.$/, 0);
  });

  it('is joined from the segments of a JPEG, in their numbered order', async () => {
    const first = withSegment(await flat('.jpg'), 0xe2, 'ICC_PROFILE\0\x01\x02', p3.subarray(0, 200));
    await assertShows(
      withSegment(first, 0xe2, 'ICC_PROFILE\0\x02\x02', p3.subarray(200)),
      [shownIn('p3')],
      /converted/,
      2,
    );
  });

  for (const suffix of ['.webp[lossless,profile=p3]', '.tif[profile=p3]', '.avif[lossless,profile=p3]']) {
    it(`is applied in ${suffix}`, async () =>
      assertShows(
        await encode(
          paint(8, 8, () => STORED),
          suffix,
        ),
        [shownIn('p3')],
        /converted/,
      ));
  }

  it('gives the same bytes as Little CMS', async () => {
    const random = randomNumbers(5);
    const noise = await encode(
      paint(200, 200, () => [random() * 256, random() * 256, random() * 256, 255]),
      '.png[keep=none]',
    );
    const withVips = (await startVips(true))!;
    for (const profile of [
      p3,
      iccProfile('Adobe', COLORANTS.adobe, CURVES.gamma(2.2)),
      iccProfile(
        'Screen',
        COLORANTS.p3,
        CURVES.table((value) => value ** 1.96),
      ),
    ]) {
      const bytes = withChunk(noise, iCCP(profile));
      const expected = withVips(({ Image }) =>
        Buffer.from(
          Image.pngloadBuffer(bytes)
            .iccTransform('srgb', { embedded: true, intent: 'perceptual' })
            .writeToMemory(),
        ),
      );
      assert.equal((await pixelsOf(bytes)).filter((value, at) => value !== expected[at]).length, 0);
    }
  });

  it('says so if it is damaged, or is for other pixels', async () => {
    await assertShows(await png(iCCP(p3.subarray(0, 150))), [STORED], /damaged, and is not applied/, 0);
    const forInks = Buffer.from(p3).fill('CMYK', 16, 20);
    await assertShows(await png(iCCP(forInks)), [STORED], /not applied/, 0);
  });

  it('that is missing from an Adobe RGB photograph is noted', async () => {
    const directory = (tag: number, type: number, count: number, value: number) =>
      Buffer.concat([littleEndian(2, 1, tag, type), littleEndian(4, count, value, 0)]);
    const exif = [directory(34665, 4, 1, 26), directory(40965, 4, 1, 44), directory(1, 2, 4, 0x333052)];
    const bytes = withSegment(await flat('.jpg'), 0xe1, 'Exif\0\0II*\0\x08\0\0\0', ...exif);
    await assertShows(bytes, [STORED], /EXIF says Adobe RGB/, 2);
  });
});

describe("A PNG's color chunks", () => {
  it('apply cICP before all others', async () => {
    const adobe = iCCP(iccProfile('Adobe', COLORANTS.adobe, CURVES.gamma(2.2)));
    await assertShows(await png(adobe, cICP(12, 13)), [shownIn('p3')], /Display P3, converted/);
    await assertShows(await png(adobe, cICP(1, 13)), [STORED], /^$/, 0);
    await assertShows(await png(cICP(10, 9)), [STORED], /not applied/, 0);
  });

  it('name an HDR curve, and put its reference white at white', async () => {
    // ITU-R BT.2408, table 1: an 18% gray card is at 38% in both, and white at 58% in PQ and 75% in HLG.
    for (const [transfer, white] of [
      [16, '#949494'],
      [18, '#bfbfbf'],
    ] as const) {
      const grays = await encode(
        paint(8, 8, (x) => (x < 6 ? white : '#616161')),
        '.png[keep=none]',
      );
      // The card is 26 of 203 cd/m².
      await assertShows(withChunk(grays, cICP(9, transfer)), ['#ffffff', '#646464'], /HDR/, 3);
    }
  });

  it('apply cHRM with gAMA, unless they stand for sRGB', async () => {
    await assertShows(
      await png(gAMA(45471), cHRM(21000, 71000)),
      [shownIn('a98rgb')],
      /own primaries, converted/,
    );
    await assertShows(await png(gAMA(45455), cHRM(30000, 60000)), [STORED], /^$/, 0);
    await assertShows(
      await png(gAMA(100000), cHRM(21000, 71000), pngChunk('sRGB', Buffer.alloc(1))),
      [STORED],
      /^$/,
      0,
    );
  });

  it("ignore either alone, with a note if it is far from sRGB's", async () => {
    await assertShows(await png(gAMA(45000)), [STORED], /^$/, 0);
    await assertShows(await png(gAMA(55556)), [STORED], /gamma 1\.8, not applied/, 0);
    await assertShows(await png(cHRM(21000, 71000)), [STORED], /own primaries, not applied/, 0);
  });
});

// The expected colors are Chromium's.
describe('An AVIF', () => {
  const withoutNclx = (bytes: Buffer) =>
    Buffer.from(bytes.toString('latin1').replace('colrnclx', 'freenclx'), 'latin1');

  for (const [place, change] of Object.entries({
    nclx: (bytes: Buffer) => bytes,
    'the AV1 stream': withoutNclx,
  })) {
    it(`takes its primaries, curve and range from ${place}`, async () => {
      await assertShows(change(tagged('avif-p3.avif')), ['#ec3700', '#0074c7'], /Display P3/, 3);
      await assertShows(change(tagged('avif-gray-limited.avif')), ['#ffffff', '#000000'], /^$/, 2);
      assert.match(await notesOf(change(tagged('avif-hdr.avif'))), /HDR \(Rec\. 2020 with PQ\)/);
    });
  }

  it('has its premultiplied alpha undone', () =>
    assertShows(tagged('avif-premultiplied.avif'), ['#d9480f'], /^$/, 4));
});
