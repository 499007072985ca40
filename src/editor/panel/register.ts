import * as vscode from 'vscode';
import { type Lazy, lazy } from '../lazy';
import type { Services } from '../services';
import { activeImage, pickImage } from './chooseImage';
import type { Panels } from './panels';

export function registerPanels(services: Lazy<Services>): Lazy<Panels> {
  const panels = lazy(async () => new (await import('./panels')).Panels(await services.get()));
  const command = vscode.commands.registerCommand('huescope.extractPalette', async (clicked: unknown) => {
    const uri =
      typeof clicked === 'string'
        ? vscode.Uri.parse(clicked)
        : clicked instanceof vscode.Uri
          ? clicked
          : (activeImage() ?? (await pickImage('Extract Palette')));
    if (uri) (await panels.get()).showImage(uri);
  });
  return { get: panels.get, dispose: () => void vscode.Disposable.from(command, panels).dispose() };
}
