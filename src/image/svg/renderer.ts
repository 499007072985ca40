// resvg, as WebAssembly. It has no file system and no network, so an SVG can reach nothing outside itself.
import fs from 'node:fs';
import { Resvg, type ResvgRenderOptions, initWasm } from '@resvg/resvg-wasm';
import type { Bitmap, Rect, Size } from '../../color/bitmap';
import { InputError, messageOf } from '../../inputError';
import { tag } from '../../xml';
import { withoutOffscreen } from './offscreen';
import { type PlainSvg, SVG_NAMESPACE } from './simplify';
import { straighten } from './straighten';

/** Without anti-aliasing every pixel has a color of the author's, however thin the line. */
const CRISP: ResvgRenderOptions = { shapeRendering: 1, textRendering: 0, imageRendering: 1 };

let started: Promise<void> | undefined;

export async function startRenderer(): Promise<void> {
  if (typeof (globalThis as { WebAssembly?: unknown }).WebAssembly === 'undefined')
    throw new InputError('WebAssembly could not start, and vector images need it.');
  await (started ??= initWasm(fs.readFileSync(require.resolve('@resvg/resvg-wasm/index_bg.wasm'))));
}

/** Arimo has the widths of Arial. */
const fonts = (): Uint8Array[] =>
  [
    require.resolve('@fontsource/arimo/files/arimo-latin-400-normal.woff2'),
    require.resolve('@fontsource/arimo/files/arimo-latin-700-normal.woff2'),
  ].map((file) => fs.readFileSync(file));

type Renderer = InstanceType<typeof Resvg>;

const isCrash = (error: unknown): boolean =>
  error instanceof Error && /^(?:Runtime|Range)Error$/.test(error.name);

/** After a crash the renderer cannot be freed; its memory goes with the idle worker. */
function using<Result>(
  markup: string,
  options: ResvgRenderOptions,
  use: (renderer: Renderer) => Result,
): Result {
  const renderer = new Resvg(markup, options);
  const result = use(renderer);
  renderer.free();
  return result;
}

function explained<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const cause = isCrash(error) ? 'the renderer fails on one of its shapes or effects' : messageOf(error);
    throw new InputError(`This picture could not be drawn: ${cause.slice(0, 100)}.`);
  }
}

function markupOf({ attributes, content }: PlainSvg, { width, height }: Size, box: Rect): string {
  const viewBox = `${box.x} ${box.y} ${box.width} ${box.height}`;
  return tag(
    'svg',
    { 'font-size': 16, ...attributes, xmlns: SVG_NAMESPACE, width, height, viewBox },
    content,
  );
}

function optionsOf({ hasText, background }: PlainSvg): ResvgRenderOptions {
  return { background, font: { fontBuffers: hasText ? fonts() : [], defaultFontFamily: 'Arimo' } };
}

/** From the origin to the far corner of what is drawn, and no less than `box`. */
export function extentOf(svg: PlainSvg, box: Rect): Rect {
  const drawn =
    explained(() => using(markupOf(svg, box, box), optionsOf(svg), (renderer) => renderer.getBBox())) ?? box;
  return {
    ...box,
    width: Math.max(box.width, drawn.x + drawn.width || 0),
    height: Math.max(box.height, drawn.y + drawn.height || 0),
  };
}

function pixelsOf(renderer: Renderer): Uint8Array {
  const image = renderer.render();
  const { pixels } = image;
  image.free();
  return pixels;
}

export function render(svg: PlainSvg, size: Size, box: Rect, edges: 'crisp' | 'smooth'): Bitmap {
  const markup = markupOf(svg, size, box);
  const options = { ...optionsOf(svg), ...(edges === 'crisp' && CRISP) };
  const data = explained(() => {
    try {
      return using(markup, options, pixelsOf);
    } catch (error) {
      if (!isCrash(error)) throw error;
      const normalized = using(markup, options, (renderer) => renderer.toString());
      return using(withoutOffscreen(normalized, box), options, pixelsOf);
    }
  });
  straighten(data, svg.colors, svg.filterCost > 0);
  return { ...size, data };
}
