// Commands on one color: the one that a hover link names, or else the one at the cursor.
import * as vscode from 'vscode';
import { type Color, WHITE } from '../../color/color';
import { COLOR_FORMATS } from '../../color/format';
import { parseHex, toHex } from '../../color/hex';
import type { ColorAtCursor } from '../../lsp/extensions';
import { copyQuietly } from '../notices';
import { applyFix, editorAt } from './edits';
import type { Server } from './serverProcess';

async function readingAtCursor(server: Server): Promise<ColorAtCursor | undefined> {
  const editor = vscode.window.activeTextEditor;
  return editor && server.ask((client) => client.colorAt(editor.document, editor.selection.active));
}

export async function chosenColor(server: Server, hex: unknown): Promise<Color | undefined> {
  const color = typeof hex === 'string' ? parseHex(hex) : (await readingAtCursor(server))?.color;
  if (!color) void vscode.window.showInformationMessage('Put the cursor on a color first.');
  return color;
}

export async function copyColorAs(color: Color): Promise<void> {
  const items = Object.values(COLOR_FORMATS).map(({ label, write }) => ({
    label,
    description: write(color),
  }));
  const picked = await vscode.window.showQuickPick(items, {
    title: 'Copy Color As',
    matchOnDescription: true,
  });
  if (picked) await copyQuietly(picked.description);
}

export async function convertColor(server: Server, uri: unknown, position: unknown): Promise<void> {
  const editor = await editorAt(uri, position);
  const choices =
    editor && (await server.ask((client) => client.conversions(editor.document, editor.selection.active)));
  if (!choices?.length)
    return void vscode.window.showInformationMessage(
      choices
        ? 'This color has no other notation here that would keep it the same.'
        : 'Put the cursor on a color first.',
    );
  const picked = await vscode.window.showQuickPick(
    choices.map((choice) => ({ ...choice, description: choice.text })),
    { title: 'Convert Color To', matchOnDescription: true },
  );
  if (picked) await applyFix(picked.target, picked.text);
}

/** A color and its background, as hex. Away from any color, two that show the modes well. */
export async function colorsToBlend(
  server: Server,
  source: unknown,
  backdrop: unknown,
): Promise<{ source: string; backdrop: string }> {
  const [first, second] = [source, backdrop].map((hex) =>
    typeof hex === 'string' ? parseHex(hex) : undefined,
  );
  if (first) return { source: toHex(first), backdrop: toHex(second ?? WHITE) };
  const reading = await readingAtCursor(server);
  if (!reading) return { source: '#1c7ed6', backdrop: '#f59f00' };
  return {
    source: toHex(reading.pair?.foreground ?? reading.color),
    backdrop: toHex(reading.pair?.background ?? WHITE),
  };
}
