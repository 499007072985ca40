import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { readHeader } from '../../../src/image/headers/readHeader';
import { sniffFormat } from '../../../src/image/sniff';
import { InputError } from '../../../src/inputError';
import { huescope } from '../../support/cli';
import { fc } from '../../support/colors';
import { pngClaiming } from '../../support/encode';
import { fixture, imageFixture, projectFile, scratch } from '../../support/files';
import { paletteOfFile } from '../../support/images';

const refused = (bytes: Uint8Array, cause: RegExp) =>
  assert.rejects(
    paletteOfFile(bytes),
    (error: Error) => error instanceof InputError && cause.test(error.message),
  );

describe('Bad images', () => {
  it('are named by their format', async () => {
    const starts = {
      HEIC: '\0\0\0\x18ftypheic\0\0\0\0mif1heic',
      PDF: '%PDF-1.7',
      Photoshop: '8BPS\0\x01',
      'JPEG XL': '\xff\n\0',
      'text file': 'BM is how this note starts',
    };
    for (const [name, start] of Object.entries(starts))
      await refused(Buffer.from(start, 'latin1'), new RegExp(name));
  });

  it('are called truncated when cut, in every format', async () => {
    for (const name of [
      'flag.png',
      'progressive.jpeg',
      'lossy.webp',
      'flag.avif',
      'flag.gif',
      '24-bit.bmp',
      'lzw.tiff',
      'favicon.ico',
      'png-inside.ico',
      'viewbox-only.svg',
    ]) {
      const bytes = imageFixture(name);
      await refused(bytes.subarray(0, bytes.length * 0.6), /truncated or damaged/).catch((error) =>
        assert.fail(`${name}: ${error}`),
      );
    }
    await refused(
      fs.readFileSync(projectFile('test/workspace/images/lake.jpg')).subarray(0, 60_000),
      /truncated/,
    );
  });

  it('are refused by the size in their header', async () => {
    await refused(pngClaiming(60_000, 60_000), /60,000 × 60,000 pixels, above the limit of 300 megapixels/);
    for (const side of [100, 9000]) await refused(pngClaiming(side, side), /truncated or damaged/);
  });

  it('are refused by their file size, unread', () => {
    const file = path.join(scratch({ 'huge.png': '' }), 'huge.png');
    fs.truncateSync(file, 300 * 2 ** 20);
    assert.match(huescope(['palette', file]).stderr, /300 MB, above the limit of 256 MB/);
  });

  it('make sniffing and header code throw nothing but an InputError when cut or mutated', () => {
    const files = fs.readdirSync(fixture('images')).map(imageFixture);
    const edits = fc.array(fc.tuple(fc.nat(200), fc.nat(255)), { maxLength: 6 });
    fc.assert(
      fc.property(fc.constantFrom(...files), fc.option(fc.nat(600)), edits, (file, length, changes) => {
        const bytes = Buffer.from(file.subarray(0, length ?? undefined));
        for (const [at, value] of changes) bytes[at] = value;
        try {
          const { size } = readHeader(sniffFormat(bytes), bytes);
          return !size || (size.width > 0 && size.height > 0 && size.width * size.height <= 300e6);
        } catch (error) {
          return error instanceof InputError;
        }
      }),
      { numRuns: 5000 },
    );
  });
});

describe('Without WebAssembly', () => {
  const run = (name: string) =>
    huescope(['palette', fixture(`images/${name}`), '--json'], { nodeFlags: ['--jitless'] });

  it('jimp takes over, and says so', () => {
    const [{ notes, swatches }] = run('adobe-rgb.jpg').json();
    assert.match(notes.join(' '), /WebAssembly could not start.*Adobe RGB \(1998\), converted/);
    assert.equal(swatches.length, 3);
  });

  it('a format that jimp lacks is named', () => {
    assert.match(run('lossy.webp').stderr, /WebP needs WebAssembly/);
  });
});
