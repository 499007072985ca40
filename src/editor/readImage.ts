import * as vscode from 'vscode';
import { drawableText, drawingFile } from '../image/drawingFile';
import { InputError } from '../inputError';
import { extensionOf } from '../paths';
import type { Server } from './code/serverProcess';
import { readImageFile } from './files';

/** What the decoder needs. An Android drawable is first drawn by the language server, which knows its resources. */
export async function readImage(uri: vscode.Uri, server: () => Promise<Server>): Promise<Uint8Array> {
  const bytes = await readImageFile(uri);
  if (extensionOf(uri.path) !== 'xml') return bytes;
  const text = drawableText(bytes);
  const drawn = await (await server()).ask((client) => client.drawDrawable(uri, text));
  if (!drawn) throw new InputError('The language server, which reads drawables, did not answer; try again.');
  if ('problem' in drawn) throw new InputError(drawn.problem);
  return drawingFile(drawn, (bitmap) => readImageFile(vscode.Uri.parse(bitmap)));
}
