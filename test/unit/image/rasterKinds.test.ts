import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { huescope } from '../../support/cli';
import { encode, pngChunk, withChunk } from '../../support/encode';
import { fixture, imageFixture, scratch } from '../../support/files';
import { hexesOf, notesOf, paint, paletteOfFile, pixelsOf } from '../../support/images';
import { bitmapInfo, bmpFile, littleEndian, tiffPixel } from '../../support/rasterFiles';

const tagged = (name: string) => fs.readFileSync(fixture(`tagged/${name}`));
const hexOfPixels = async (bytes: Buffer) => (await pixelsOf(bytes)).toString('hex');
const floats = (...values: number[]) => new Uint8Array(Float32Array.from(values).buffer);

describe('A BMP', () => {
  const palette = littleEndian(4, 0xd9480f, 0x1971c2);
  const [red, blue, clear] = ['d9480fff', '1971c2ff', '00000000'];
  const kinds: Record<string, [Buffer, string]> = {
    'masks of 4 bits': [
      bmpFile([bitmapInfo(1, 1, 16, 3), littleEndian(4, 0xf00, 0xf0, 0xf)], [0x41, 0x0d, 0, 0]),
      'dd4411ff',
    ],
    'masks of 5, 6 and 5 bits': [
      bmpFile([bitmapInfo(1, 1, 16, 3), littleEndian(4, 0xf800, 0x7e0, 0x1f)], [0xe0, 0xff, 0, 0]),
      'ffff00ff',
    ],
    'masks of 10 bits, with alpha': [
      bmpFile(
        [bitmapInfo(1, 1, 32, 6), littleEndian(4, 0x3ff, 0xffc00, 0x3ff00000, 0xc0000000)],
        [0xff, 0x03, 0x08, 0x80],
      ),
      'ff8000aa',
    ],
    'a fourth byte of zeros': [bmpFile([bitmapInfo(1, 1, 32)], [0x0f, 0x48, 0xd9, 0]), red],
    'two bits, from the top down': [
      bmpFile([bitmapInfo(2, -2, 2, 0, 2), palette], [0x10, 0, 0, 0, 0x50, 0, 0, 0]),
      red + blue + blue + blue,
    ],
    'runs of 4 bits that skip pixels': [
      bmpFile([bitmapInfo(6, 1, 4, 2, 2), palette], [2, 0x01, 0, 2, 1, 0, 0, 3, 0x11, 0x00, 0, 1]),
      red + blue + clear + blue + blue + red,
    ],
    "OS/2's header": [
      bmpFile([littleEndian(2, 12, 0, 2, 1, 1, 1), littleEndian(3, 0xd9480f, 0x1971c2)], [0x80, 0, 0, 0]),
      blue + red,
    ],
  };
  for (const [kind, [bytes, pixels]] of Object.entries(kinds))
    it(`may have ${kind}`, async () => assert.equal(await hexOfPixels(bytes), pixels));
});

describe('A TIFF', () => {
  it('of floating-point samples is linear light, gray or not', async () => {
    for (const [pixel, tags, expected] of [
      [floats(0.5, 0, 4), {}, 'bc00ff'],
      [littleEndian(2, 0x3800, 0, 0x3c00), { 258: 16 }, 'bc00ff'],
      [littleEndian(2, 0x3800), { 258: 16, 262: 1, 277: 1 }, 'bcbcbc'],
      [floats(0.5), { 262: 1, 277: 1 }, 'bcbcbc'],
    ] as const) {
      const bytes = tiffPixel(pixel, { 258: 32, 339: 3, ...tags });
      assert.equal(await hexOfPixels(bytes), expected);
      assert.match(await notesOf(bytes), /linear light/);
    }
  });

  it('may have zero for white, inks, or premultiplied alpha', async () => {
    assert.equal(await hexOfPixels(tiffPixel(Buffer.of(0x10, 0), { 262: 0, 277: 1 })), 'efefef');
    const inks = tiffPixel(Buffer.of(0, 255, 255, 0), { 262: 5, 277: 4 });
    assert.equal(await hexOfPixels(inks), 'ff0000');
    assert.match(await notesOf(inks), /CMYK.*approximate/);
    assert.equal(await hexOfPixels(tiffPixel(Buffer.of(51, 0, 0, 51), { 277: 4, 338: 1 })), 'ff000033');
  });

  it('may be in Lab', async () =>
    assert.equal(await hexOfPixels(tiffPixel(littleEndian(2, 0xffff, 0, 0), { 258: 16, 262: 8 })), 'ffffff'));

  it('whose pixels cannot be decoded is damaged, not black', () =>
    assert.rejects(paletteOfFile(tiffPixel(Buffer.alloc(8, 0xff), { 259: 8 })), /damaged/));
});

describe('A sound file of a kind that is not read', () => {
  const jpeg = (at: number, value: number) => {
    const bytes = Buffer.from(imageFixture('baseline.jpg'));
    bytes[bytes.indexOf('\xff\xc0', 0, 'latin1') + at] = value;
    return bytes;
  };
  const tiff = (tags: Record<number, number>) => tiffPixel(Buffer.alloc(24), tags);
  const kinds = {
    '24-bit floating-point': tiff({ 258: 24, 339: 3 }),
    '8-bit Lab': tiff({ 262: 8 }),
    '32-bit integer': tiff({ 258: 32 }),
    '16-bit signed integer': tiff({ 258: 16, 339: 2 }),
    '12-bit integer': tiff({ 258: 12 }),
    Zstandard: tiff({ 259: 50000 }),
    WebP: tiff({ 259: 50001 }),
    'tiles in separate planes': tiff({ 284: 2, 322: 16 }),
    LZMA: tiff({ 259: 34925 }),
    'camera raw': tiff({ 50706: 1 }),
    'inks other than CMYK': tiff({ 262: 5 }),
    '3 channels that are not RGB': tiff({ 262: 1 }),
    'a PNG inside': bmpFile([bitmapInfo(1, 1, 0, 5)], [0]),
    '64-bit pixels': bmpFile([bitmapInfo(1, 1, 64)], [0]),
    'arithmetic coding': jpeg(1, 0xc9),
    'lossless coding': jpeg(1, 0xc3),
    '12-bit samples': jpeg(4, 12),
    CgBI: withChunk(imageFixture('flag.png'), pngChunk('CgBI', Buffer.alloc(4))),
  };
  for (const [cause, bytes] of Object.entries(kinds))
    it(`names the cause: ${cause}`, () =>
      assert.rejects(paletteOfFile(bytes), new RegExp(`${cause}.* not supported`)));
});

describe('What is never drawn gets no swatch:', () => {
  for (const [what, name, hexes] of [
    ["an animated PNG's still image", 'apng-hidden-default.png', ['#d9480f', '#1971c2']],
    ["the canvas around a GIF's first frame", 'gif-small-frame.gif', ['#d9480f']],
    ["what an icon's mask hides", 'mask-only.ico', ['#d9480f']],
  ] as const)
    it(what, async () => assert.deepEqual(hexesOf(await paletteOfFile(tagged(name))), hexes));

  it("a PNG's key color, even where alpha is ignored", async () => {
    const opaque = await encode(
      paint(2, 1, (x) => (x ? '#1868c8' : '#ff00ff')),
      '.png',
    );
    const keyed = withChunk(opaque, pngChunk('tRNS', Buffer.of(0, 255, 0, 0, 0, 255)));
    for (const preset of ['default', 'go'])
      assert.deepEqual(hexesOf(await paletteOfFile(keyed, { preset })), ['#1868c8']);
  });

  it("a nine-patch's guides, if it has them", async () => {
    const isEdge = (at: number) => at === 0 || at === 9;
    const framed = await encode(
      paint(10, 10, (x, y) =>
        !isEdge(x) && !isEdge(y) ? '#d9480f' : x === 4 || y === 4 ? '#000000' : '#00000000',
      ),
      '.png',
    );
    const files = { 'a.9.png': framed, 'b.png': framed, 'built.9.png': imageFixture('flag.png') };
    const folder = scratch(files);
    const results = huescope([
      'palette',
      '--json',
      ...Object.keys(files).map((name) => path.join(folder, name)),
    ]).json();
    assert.deepEqual(
      results.map((result) => [result.width, ...hexesOf(result)]),
      [
        [8, '#d9480f'],
        [10, '#d9480f', '#000000'],
        [64, '#d9480f', '#1c7ed6', '#2f9e44'],
      ],
    );
  });
});

describe('A flawed file', () => {
  it('is its still image, if it is an animated PNG that breaks a rule', async () => {
    const twice = withChunk(tagged('apng-hidden-default.png'), pngChunk('acTL', Buffer.alloc(8)));
    assert.deepEqual([hexesOf(await paletteOfFile(twice)), await notesOf(twice)], [['#2f9e44'], '']);
  });

  it('is read if it is a PNG cut after its pixels', async () => {
    const png = imageFixture('flag.png');
    assert.deepEqual(await pixelsOf(png.subarray(0, -7)), await pixelsOf(png));
  });

  it('is damaged if it is a GIF with too few pixels', () => {
    const gif = Buffer.from(imageFixture('flag.gif'));
    gif[gif.indexOf(',\0\0\0\0') + 7] += 1;
    return assert.rejects(paletteOfFile(gif), /damaged/);
  });
});

describe('A JPEG with stray bytes', () => {
  it('is read, with a note', async () => {
    const jpeg = imageFixture('baseline.jpg');
    const at = jpeg.indexOf('\xff\xc0', 0, 'latin1');
    const flawed = Buffer.concat([jpeg.subarray(0, at), Buffer.of(1, 2, 3), jpeg.subarray(at)]);
    assert.deepEqual(await pixelsOf(flawed), await pixelsOf(jpeg));
    assert.match(await notesOf(flawed), /flaws/);
  });
});
