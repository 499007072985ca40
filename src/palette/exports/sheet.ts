import { type Bitmap, createBitmap } from '../../color/bitmap';
import { toBytes } from '../../color/color';
import { inkFor } from '../../color/contrast';
import { hexColor } from '../../color/hex';
import type { NamedPalette } from './names';
import { LETTER_HEIGHT, drawHex } from './hexLettering';

const CELL = { width: 160, height: 120 };
const PADDING = 14;

/** A cell for each swatch with its hex on it, largest first; cells past the last stay clear. */
export function swatchSheet(palettes: readonly NamedPalette[]): Bitmap {
  const hexes = palettes.flatMap(({ palette }) => palette.swatches.map(({ hex }) => hex));
  const columns = Math.max(1, Math.ceil(Math.sqrt(hexes.length)), Math.min(4, hexes.length));
  const sheet = createBitmap({
    width: columns * CELL.width,
    height: Math.max(1, Math.ceil(hexes.length / columns)) * CELL.height,
  });
  const pixels = new Uint32Array(sheet.data.buffer);
  hexes.forEach((hex, index) => {
    const color = hexColor(hex);
    const [fill] = new Uint32Array(Uint8Array.from(toBytes(color)).buffer);
    const left = (index % columns) * CELL.width;
    const top = Math.floor(index / columns) * CELL.height;
    for (let y = top; y < top + CELL.height; y++)
      pixels.fill(fill, y * sheet.width + left, y * sheet.width + left + CELL.width);
    drawHex(sheet, hex, left + PADDING, top + CELL.height - PADDING - LETTER_HEIGHT, inkFor(color).r * 255);
  });
  return sheet;
}
