import * as vscode from 'vscode';
import { type Lazy, lazy } from '../lazy';
import type { Log } from '../log';
import { activeImage, pickImage } from './chooseImage';
import type { Panels } from './panels';

export function registerPanels(extensionUri: vscode.Uri, log: Log): Lazy<Panels> {
  const panels = lazy(async () => new (await import('./panels')).Panels(extensionUri, log));
  const command = vscode.commands.registerCommand('huescope.extractPalette', async (clicked: unknown) => {
    const uri =
      clicked instanceof vscode.Uri ? clicked : (activeImage() ?? (await pickImage('Extract Palette')));
    if (uri) (await panels.get()).showImage(uri);
  });
  return { get: panels.get, dispose: () => void vscode.Disposable.from(command, panels).dispose() };
}
