import * as vscode from 'vscode';
import { hexColor } from '../../color/hex';
import { isImagePath } from '../../image/formats';
import { isAbort } from '../../image/imageService';
import { RICH, code, link } from '../../lsp/markup';
import type { Palette } from '../../palette/palette';
import { drawableAt, pathAt } from '../../source/imagePath';
import { isFile, nameOf } from '../files';
import { readImage } from '../readImage';
import type { Services } from '../services';
import type { Server } from './serverProcess';

const STRIP = { width: 360, height: 24 };
const SWATCHES_NAMED = 4;

/** Where web projects serve `/logo.png` from, and what `@/` and `~/` usually stand for. */
const ROOT_FOLDERS = ['', 'public', 'static', 'src', 'assets'];

function decoded(path: string): string {
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}

async function locate(written: string, document: vscode.TextDocument): Promise<vscode.Uri | undefined> {
  const path = decoded(written).replace(/\\+/g, '/');
  const root = vscode.workspace.getWorkspaceFolder(document.uri)?.uri;
  const fromRoot = root
    ? ROOT_FOLDERS.map((folder) => vscode.Uri.joinPath(root, folder, path.replace(/^[@~]\//, '')))
    : [];
  for (const uri of [vscode.Uri.joinPath(document.uri, '..', path), ...fromRoot]) {
    if (await isFile(uri)) return uri;
  }
  return undefined;
}

function strip({ swatches }: Palette): string {
  let left = 0;
  // Each band runs to the right edge under the next, so that no seam shows between them.
  const bands = swatches.map(({ hex, share }) => {
    const band = `<rect x="${left.toFixed(1)}" width="100%" height="100%" fill="${hex}"/>`;
    left += share * STRIP.width;
    return band;
  });
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${STRIP.width}" height="${STRIP.height}">${bands.join('')}</svg>`;
  return `![Palette](data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')})`;
}

/** The palette strip of the image whose path or resource name is under the cursor. */
export async function imageHover(
  { images, settings, log }: Services,
  server: Server,
  document: vscode.TextDocument,
  position: vscode.Position,
  token: vscode.CancellationToken,
): Promise<{ markdown: string; range: vscode.Range } | undefined> {
  const line = document.lineAt(position).text;
  const resource = drawableAt(line, position.character);
  const file = resource ? undefined : pathAt(line, position.character, isImagePath);
  const found = resource ?? file;
  const uri = resource
    ? await server.ask((client) => client.findDrawable(document.uri, resource.name))
    : file && (await locate(file.path, document));
  if (!found || !uri || token.isCancellationRequested) return undefined;
  const range = new vscode.Range(position.line, found.start, position.line, found.end);
  const image = images.open(() => readImage(uri, () => Promise.resolve(server)), uri.path);
  const cancellation = token.onCancellationRequested(() => image.close());
  try {
    const { info, palette } = await image.run('palette', settings.forPalette(uri));
    const named = palette.swatches
      .slice(0, SWATCHES_NAMED)
      .map(({ hex }) => `${RICH.swatch(hexColor(hex))} ${code(hexColor(hex))}`);
    const open = link(
      'Extract Palette',
      'huescope.extractPalette',
      [uri.toString()],
      'Open the palette panel',
    );
    return {
      range,
      markdown: [
        strip(palette),
        named.join(' '),
        `${open} · ${info.width} × ${info.height} ${info.format}`,
        ...info.notes.map((note) => `$(info) ${RICH.literal(note, 200)}`),
      ].join('  \n'),
    };
  } catch (error) {
    return isAbort(error)
      ? undefined
      : { range, markdown: `$(warning) ${RICH.literal(log.problem(nameOf(uri), error), 200)}` };
  } finally {
    cancellation.dispose();
    image.close();
  }
}
