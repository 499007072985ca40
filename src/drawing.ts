// An Android drawable on its way from `source`, which has its resources, to `image`, which draws it.
export const DRAWABLE = 'Android drawable';

/** An SVG that stands for a drawable says so on its root, where this attribute holds its notes, with tabs between. */
export const DRAWABLE_NOTES = 'data-drawable-notes';

export interface Drawing {
  readonly svg: string;
  /** The image files that it shows, which `source` cannot read. Each is linked as `bitmapLink(index)`. */
  readonly bitmaps: readonly string[];
}

export const bitmapLink = (index: number): string => `bitmap:${index}`;

/** Whether a file is XML in a drawable or mipmap folder. */
export const isDrawableXml = (path: string): boolean =>
  /(?:^|\/)(?:drawable|mipmap)(?:-[^/]+)?\/[^/]+\.xml$/.test(path);
