import assert from 'node:assert/strict';
import fs from 'node:fs';
import { decodeJpeg } from '../../../src/image/decoders/jpeg';
import { decodeWithJimp } from '../../../src/image/decoders/jimp/decoder';
import { decodePng } from '../../../src/image/decoders/png/decoder';
import { vipsDecoder } from '../../../src/image/decoders/vips/decoder';
import { startVips } from '../../../src/image/decoders/vips/runtime';
import { readHeader } from '../../../src/image/headers/readHeader';
import { sniffFormat } from '../../../src/image/sniff';
import { HeldImage } from '../../../src/image/worker/heldImage';
import { extractPalette } from '../../../src/palette/extract';
import { assertNear, assertNearHex, isNearHex } from '../../support/colors';
import { encode, pngChunk, withChunk } from '../../support/encode';
import { fixture, imageFixture } from '../../support/files';
import {
  bytesOfRaster,
  hexesOf,
  notesOf,
  openBytes,
  paint,
  paletteOfFile,
  pixelsOf,
} from '../../support/images';
import { randomNumbers } from '../../support/random';

const FLAG = ['#d9480f', '#1c7ed6', '#2f9e44'];

describe('Image files', () => {
  const expected: Record<
    string,
    { messageMatches?: string; colors: Record<string, number>; tolerance: number }
  > = JSON.parse(imageFixture('expected.json').toString());
  for (const [name, { messageMatches, colors, tolerance }] of Object.entries(expected)) {
    it(`${name} gives ${messageMatches ? 'a message' : 'its colors'}`, async () => {
      if (messageMatches)
        return assert.rejects(paletteOfFile(imageFixture(name)), new RegExp(messageMatches, 'i'));
      const { swatches } = await paletteOfFile(imageFixture(name));
      assert.equal(swatches.length, Object.keys(colors).length);
      for (const [hex, share] of Object.entries(colors)) {
        assertNear(
          swatches.find((swatch) => isNearHex(swatch.hex, hex, tolerance))?.share ?? 0,
          share,
          0.07,
          hex,
        );
      }
    });
  }

  it('say what was done to them', async () => {
    assert.match(await notesOf(imageFixture('animated.gif')), /first frame/);
    assert.match(await notesOf(imageFixture('adobe-rgb.jpg')), /Adobe RGB \(1998\), converted to sRGB/);
    assert.match(await notesOf(imageFixture('favicon.ico')), /largest of 2/);
    assert.match(await notesOf(fs.readFileSync(fixture('tagged/apng-hidden-default.png'))), /first frame/);
    assert.equal(await notesOf(imageFixture('flag.gif')), '');
  });

  it('use the first frame of an animated WebP', async () => {
    const frames = paint(8, 16, (_, y) => (y < 8 ? '#ff0000' : '#0000ff'));
    const bytes = await encode(frames, '.webp[lossless,page_height=8]');
    assert.deepEqual(hexesOf(await paletteOfFile(bytes)), ['#ff0000']);
    assert.match(await notesOf(bytes), /first frame/);
  });

  it('ignore a bare gAMA chunk, bytes after the end, and a wrong checksum on a comment', async () => {
    const png = imageFixture('flag.png');
    const comment = pngChunk('tEXt', Buffer.from('Comment\0hello')).fill(0, 21);
    for (const bytes of [
      withChunk(png, pngChunk('gAMA', Buffer.from([0, 1, 0x86, 0xa0]))),
      Buffer.concat([png, png]),
      withChunk(png, comment),
    ]) {
      assert.deepEqual(hexesOf(await paletteOfFile(bytes)), FLAG);
    }
  });

  it('keep exact colors under an sRGB profile', async () => {
    const bytes = await encode(
      paint(900, 900, () => '#1c7ed6'),
      '.png[profile=srgb]',
    );
    assert.deepEqual(hexesOf(await paletteOfFile(bytes)), ['#1c7ed6']);
    assert.match(await notesOf(bytes), /sRGB/);
  });

  it('keep the alpha of a 32-bit BMP', async () => {
    const bmp = Buffer.from(imageFixture('32-bit-v5.bmp'));
    // Rows run from the bottom, so this clears the green quarter.
    for (let pixel = 0; pixel < 1024; pixel++) bmp[bmp.readUInt32LE(10) + pixel * 4 + 3] = 0;
    assert.deepEqual(hexesOf(await paletteOfFile(bmp)), FLAG.slice(0, 2));
  });

  it('take regions in upright, full-size pixels, in every EXIF orientation', async () => {
    const stored = paint(1203, 805, (x, y) => (x < 300 && y < 300 ? '#d9480f' : '#1c7ed6'));
    // Where the stored top left corner is shown: on the right, at the bottom.
    const corners = { 2: [1, 0], 3: [1, 1], 4: [0, 1], 5: [0, 0], 6: [1, 0], 7: [1, 1], 8: [0, 1] };
    for (const [orientation, [right, bottom]] of Object.entries(corners)) {
      const image = await openBytes(
        await encode(
          stored,
          '.jpg[Q=95]',
          (plain) => (plain.setInt('orientation', Number(orientation)), plain),
        ),
      );
      assert.deepEqual([image.width, image.height], Number(orientation) >= 5 ? [805, 1203] : [1203, 805]);
      for (const side of [50, 280]) {
        const region = {
          x: right * (image.width - side),
          y: bottom * (image.height - side),
          width: side,
          height: side,
        };
        assertNearHex(
          extractPalette(image, { preset: 'default', region }).swatches[0].hex,
          '#d9480f',
          2,
          orientation,
        );
      }
    }
  });

  it('give exact colors at 4000 px, down to a line one pixel wide', async () => {
    const bytes = await encode(
      paint(4000, 3000, (x, y) => (x === 2001 ? '#e64980' : y < 1000 ? '#f8f9fa' : '#1c7ed6')),
      '.png[compression=1]',
    );
    const { swatches } = await paletteOfFile(bytes);
    assert.deepEqual(
      swatches.map(({ hex, population }) => [hex, population]),
      [
        ['#1c7ed6', 3999 * 2000],
        ['#f8f9fa', 3999 * 1000],
        ['#e64980', 3000],
      ],
    );
  });
});

describe('Either decoder gives the same pixels', () => {
  const random = randomNumbers(4);
  const noise = paint(203, 117, (x, y) => [x, random() * 256, y * 2, 255]);
  const decoded = async (bytes: Buffer) => {
    const format = sniffFormat(bytes);
    const encoded = { format, bytes, header: readHeader(format, bytes) };
    return Promise.all(
      [format === 'PNG' ? decodePng : decodeJpeg, vipsDecoder((await startVips(true))!)].map((decode) =>
        decode(encoded),
      ),
    );
  };

  it('of a JPEG, at every scale and in every orientation', async () => {
    const kinds = ['Q=80', 'Q=95', 'interlace', 'restart_interval=3'];
    for (let orientation = 1; orientation <= 8; orientation++) {
      const [small, vips] = await decoded(
        await encode(noise, `.jpg[${kinds[orientation % 4]}]`, (color) => {
          const image = orientation === 5 ? color.colourspace('b-w').copy() : color;
          return (image.setInt('orientation', orientation), image);
        }),
      );
      assert.deepEqual(small.info, vips.info);
      for (const area of [Infinity, 5000, 1000, 100])
        assert.ok(
          bytesOfRaster(small.raster(area)).equals(bytesOfRaster(vips.raster(area))),
          `${orientation}, ${area}`,
        );
    }
  });

  it('of a PNG, under every filter', async () => {
    for (const filter of ['none', 'sub', 'up', 'avg', 'paeth']) {
      const [small, vips] = await decoded(await encode(noise, `.png[filter=${filter}]`));
      assert.ok(bytesOfRaster(small.raster()).equals(bytesOfRaster(vips.raster())), filter);
    }
  });

  it('of a GIF, interlaced or not', async () => {
    const withVips = (await startVips(true))!;
    const holed = paint(203, 117, (x, y) =>
      x < 9 ? [0, 0, 0, 0] : [x, y < 60 ? random() * 256 : 0, y * 2, 255],
    );
    for (const options of ['effort=1', 'interlace,effort=1', 'bitdepth=1']) {
      const bytes = await encode(holed, `.gif[${options}]`);
      const expected = withVips(({ Image }) => {
        const gif = Image.gifloadBuffer(bytes);
        return Buffer.from((gif.bands === 3 ? gif.addalpha() : gif).writeToMemory());
      });
      assert.ok(expected.equals(await pixelsOf(bytes)), options);
    }
  });

  it('of a file too large to copy', async () => {
    const large = paint(2500, 2300, (x, y) => [x & 255, y & 255, (x + y) >> 5, 255]);
    const [small, vips] = await decoded(await encode(large, '.png[compression=0]'));
    const expected = bytesOfRaster(small.raster());
    assert.ok(expected.equals(bytesOfRaster(vips.raster())));
    assert.ok(expected.equals(await pixelsOf(await encode(large, '.tif'))));
  });
});

describe('A lossless file', () => {
  const random = randomNumbers(3);
  const byte = () => Math.floor(random() * 256);
  const noise = paint(90, 70, (x, y) => [x * 2, byte(), y * 3, x < 10 ? 0 : y < 30 ? 255 : byte()]);
  const sixteenBit = (image) => image.linear(256, 190).cast('ushort').copy({ interpretation: 'rgb16' });
  const files = {
    PNG: () => encode(noise, '.png[filter=all]'),
    '2-bit PNG': () => encode(noise, '.png[palette,bitdepth=2,interlace]'),
    '16-bit PNG': () => encode(noise, '.png[bitdepth=16]', sixteenBit),
    'indexed PNG': () => encode(noise, '.png[palette]'),
    'gray PNG': () => encode(noise, '.png', (image) => image.colourspace('b-w')),
    'interlaced PNG': () => encode(noise, '.png[interlace]'),
    TIFF: () => encode(noise, '.tif[compression=lzw]'),
  };
  for (const [name, make] of Object.entries(files)) {
    it(`gives the same palette from either decoder: ${name}`, async () => {
      const bytes = await make();
      const format = sniffFormat(bytes);
      const encoded = { format, bytes, header: readHeader(format, bytes) };
      const decoded = [
        await (format === 'PNG' ? decodePng : decodeWithJimp)(encoded),
        await vipsDecoder((await startVips(true))!)(encoded),
      ];
      for (const preset of ['default', 'android'] as const) {
        const [bySmall, byVips] = decoded.map((image) =>
          extractPalette(new HeldImage(1, { info: image.info }, image), { preset }),
        );
        assert.deepEqual(bySmall, byVips);
      }
    });
  }
});
