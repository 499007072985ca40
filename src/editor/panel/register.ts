import * as vscode from 'vscode';
import type { CodeFeatures } from '../code/codeFeatures';
import { type Lazy, lazy } from '../lazy';
import type { Services } from '../services';
import { activeImage, pickImage } from './chooseImage';
import type { Panels } from './panels';
import { VIEW_TYPE } from './viewType';

/** The Explorer passes the clicked URI and then all selected ones, a hover link a string, the Command Palette nothing. */
async function filesMeant(clicked: unknown, selected: unknown): Promise<vscode.Uri[]> {
  const selection = Array.isArray(selected) ? selected.filter((item) => item instanceof vscode.Uri) : [];
  if (selection.length > 0) return selection;
  if (clicked instanceof vscode.Uri) return [clicked];
  const uri =
    typeof clicked === 'string'
      ? vscode.Uri.parse(clicked)
      : (activeImage() ?? (await pickImage('Extract Palette')));
  return uri ? [uri] : [];
}

export function registerPanels(services: Lazy<Services>, code: Lazy<CodeFeatures>): Lazy<Panels> {
  const { get, dispose } = lazy(
    async () =>
      new (await import('./panels')).Panels(await services.get(), async () => (await code.get()).server),
  );
  const extract = async (clicked: unknown, selected: unknown): Promise<void> => {
    // The decoder's thread starts while the panel's code and page load.
    (await services.get()).images.warmUp();
    const uris = await filesMeant(clicked, selected);
    if (uris.length > 0) await (await get()).showFiles(uris);
  };
  const registrations = vscode.Disposable.from(
    { dispose },
    vscode.commands.registerCommand('huescope.extractPalette', extract),
    vscode.commands.registerCommand('huescope.extractFolderPalettes', extract),
    vscode.commands.registerCommand('huescope.projectColors', async () => (await get()).showProject()),
    vscode.commands.registerCommand('huescope.previewBlend', async (source: unknown, backdrop: unknown) => {
      const colors = await (await code.get()).colorsToBlend(source, backdrop);
      (await get()).show({ kind: 'colors', ...colors });
    }),
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel: async (panel, state) => (await get()).restore(panel, state),
    }),
  );
  return { get, dispose: () => void registrations.dispose() };
}
