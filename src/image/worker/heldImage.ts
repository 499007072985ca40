import { type Bitmap, areaOf } from '../../color/bitmap';
import { clamp } from '../../color/color';
import { DRAWABLE } from '../../drawing';
import {
  OVERVIEW_AREA,
  type Overview,
  type PaletteImage,
  takeOverview,
} from '../../palette/sampling/overview';
import { type Raster, keepInMemory, read } from '../../palette/sampling/raster';
import type { DecodedImage } from '../decoders/decoder';
import { pixelsAround } from '../pixelsAround';
import { PREVIEW_AREA, previewReader } from '../preview';
import { interruptible, newEndFlag } from './ending';
import type { Snapshot } from './snapshot';

/** How many of its full-size pixels an image that is on show keeps: at most 160 MB. */
const MOST_KEPT_PIXELS = 40_000_000;

/** Thrown when a task needs more than the snapshot has. The client then sends the file. */
export class NeedsFile extends Error {}

/** The one image that a worker has open, with whatever has been computed from it so far. */
export class HeldImage implements PaletteImage {
  readonly width: number;
  readonly height: number;
  readonly lossless: boolean;
  readonly omissions: readonly string[];
  private kept: Raster | undefined;
  /** Of an image too large to keep, the rows around the last pixel that was looked at. */
  private band: { readonly top: number; readonly rows: Raster } | undefined;

  constructor(
    readonly id: number,
    public snapshot: Snapshot,
    private readonly decoded?: DecodedImage,
    private readonly endFlag = newEndFlag(),
  ) {
    ({ width: this.width, height: this.height, lossless: this.lossless } = snapshot.info);
    const isRendered = ['SVG', DRAWABLE].includes(snapshot.info.format);
    this.omissions = isRendered ? snapshot.info.notes : [];
  }

  overview(): Overview {
    // Shrinking on load averages pixels, which only a lossy image can afford.
    const overview =
      this.snapshot.overview ??
      takeOverview(this.lossless ? this.fullSize() : this.raster(OVERVIEW_AREA), this.lossless);
    if (!this.snapshot.overview) this.snapshot = { ...this.snapshot, overview };
    return overview;
  }

  fullSize(): Raster {
    return this.kept ?? this.raster();
  }

  /** A person is looking, so what is decoded is kept for the next question. */
  around(x: number, y: number, radius: number): Bitmap {
    this.keep();
    const { top, rows } = this.kept ? { top: 0, rows: this.kept } : this.bandAround(y, radius);
    return pixelsAround(rows, x, y - top, radius);
  }

  preview(): Bitmap {
    this.keep();
    const raster = this.decoded?.smooth?.() ?? this.kept ?? this.raster(PREVIEW_AREA);
    return read(raster, previewReader(raster));
  }

  private keep(): void {
    if (areaOf(this) <= MOST_KEPT_PIXELS)
      this.kept ??= interruptible(keepInMemory(this.raster()), this.endFlag);
  }

  private bandAround(y: number, radius: number): { top: number; rows: Raster } {
    const [first, last] = [y - radius, y + radius].map((row) => clamp(row, 0, this.height - 1));
    if (this.band && this.band.top <= first && last < this.band.top + this.band.rows.height) return this.band;
    // The old rows go before the new ones come.
    this.band = undefined;
    const height = Math.min(this.height, Math.max(2 * radius + 1, Math.floor(MOST_KEPT_PIXELS / this.width)));
    const top = clamp(y - (height >> 1), 0, this.height - height);
    return (this.band = { top, rows: keepInMemory(this.raster(), top, height) });
  }

  private raster(leastArea?: number): Raster {
    if (!this.decoded) throw new NeedsFile();
    return interruptible(this.decoded.raster(leastArea), this.endFlag);
  }
}
