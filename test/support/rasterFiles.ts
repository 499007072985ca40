// Small files written field by field from their specifications, for kinds that no encoder here makes.

export const bigEndian = (size: number, ...values: number[]) =>
  Buffer.concat(
    values.map((value) => {
      const bytes = Buffer.alloc(size);
      bytes.writeUIntBE(value < 0 ? value + 256 ** size : value, 0, size);
      return bytes;
    }),
  );

export const littleEndian = (size: number, ...values: number[]) =>
  Buffer.concat(values.map((value) => bigEndian(size, value).reverse()));

const join = (...parts: (string | Uint8Array)[]) =>
  Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : part)));

const fixedPoint = (values: number[]) => bigEndian(4, ...values.map((value) => Math.round(value * 65536)));

/** XYZ of red, green and blue under D50, as the published profiles have them. */
export const COLORANTS = {
  srgb: [0.43607, 0.22249, 0.01392, 0.38515, 0.71687, 0.09708, 0.14307, 0.06061, 0.7141],
  p3: [0.51512, 0.2412, -0.00105, 0.29198, 0.69225, 0.04189, 0.1571, 0.06657, 0.78407],
  adobe: [0.60974, 0.31111, 0.01947, 0.20528, 0.62567, 0.06087, 0.14919, 0.06322, 0.74457],
};

export const CURVES = {
  srgb: join('para\0\0\0\0\0\x03\0\0', fixedPoint([2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045])),
  gamma: (gamma: number) => join('curv\0\0\0\0\0\0\0\x01', bigEndian(2, Math.round(gamma * 256), 0)),
  table: (curve: (value: number) => number) =>
    join(
      'curv\0\0\0\0',
      bigEndian(4, 1024),
      bigEndian(2, ...Array.from({ length: 1024 }, (_, step) => Math.round(curve(step / 1023) * 65535))),
    ),
};

export function iccProfile(
  name: string,
  colorants: number[],
  curve: Buffer,
  more: Record<string, Buffer> = {},
) {
  const xyz = (values: number[]) => join('XYZ \0\0\0\0', fixedPoint(values));
  const tags = Object.entries({
    desc: join(
      'desc\0\0\0\0',
      bigEndian(4, name.length + 1),
      name.padEnd(Math.ceil(name.length / 4) * 4 + 84, '\0'),
    ),
    wtpt: xyz([0.9642, 1, 0.8249]),
    ...Object.fromEntries(
      [...'rgb'].flatMap((channel, index) => [
        [`${channel}XYZ`, xyz(colorants.slice(index * 3, index * 3 + 3))],
        [`${channel}TRC`, curve],
      ]),
    ),
    ...more,
  });
  let end = 132 + tags.length * 12;
  const table = tags.map(([type, tag]) =>
    join(type, bigEndian(4, (end += tag.length) - tag.length, tag.length)),
  );
  const header = Buffer.alloc(128);
  join(bigEndian(4, end, 0, 0x02100000), 'mntrRGB XYZ ').copy(header);
  header.write('acsp', 36);
  fixedPoint([0.9642, 1, 0.8249]).copy(header, 68);
  return join(header, bigEndian(4, tags.length), ...table, ...tags.map(([, tag]) => tag));
}

/** One pixel in one strip. Every tag has a single value. */
export function tiffPixel(pixel: Uint8Array, tags: Record<number, number>) {
  const entries = Object.entries({
    256: 1,
    257: 1,
    258: 8,
    259: 1,
    262: 2,
    273: 8,
    277: 3,
    279: pixel.length,
    ...tags,
  });
  return join(
    'II*\0',
    littleEndian(4, 8 + pixel.length),
    pixel,
    littleEndian(2, entries.length),
    ...entries.map(([tag, value]) => join(littleEndian(2, Number(tag), 3), littleEndian(4, 1, value))),
    littleEndian(4, 0),
  );
}

/** Windows' header of 40 bytes. */
export const bitmapInfo = (width: number, height: number, bits: number, compression = 0, colors = 0) =>
  join(
    littleEndian(4, 40, width, height),
    littleEndian(2, 1, bits),
    littleEndian(4, compression, 0, 0, 0, colors, 0),
  );

/** `head` is the header with any masks and palette. */
export function bmpFile(head: Uint8Array[], pixels: number[]) {
  const info = join(...head);
  return join(
    'BM',
    littleEndian(4, 14 + info.length + pixels.length, 0, 14 + info.length),
    info,
    Buffer.from(pixels),
  );
}

/** Puts an application segment at the start of a JPEG. */
export const withSegment = (jpeg: Buffer, marker: number, ...parts: (string | Uint8Array)[]) =>
  join(
    jpeg.subarray(0, 2),
    bigEndian(2, 0xff00 | marker, join(...parts).length + 2),
    ...parts,
    jpeg.subarray(2),
  );
