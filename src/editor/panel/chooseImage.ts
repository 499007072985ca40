import * as vscode from 'vscode';
import { IMAGE_EXTENSIONS, isImagePath } from '../../image/formats';
import { findImages, nameOf } from '../files';
import { plainLabel } from '../notices';

const MOST_LISTED = 5000;

/** The image preview is a custom editor; an SVG may be open as text. */
export function activeImage(): vscode.Uri | undefined {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  const hasUri = input instanceof vscode.TabInputCustom || input instanceof vscode.TabInputText;
  return hasUri && isImagePath(input.uri.path) ? input.uri : undefined;
}

/** A quick pick of the workspace's images, or a file dialog if it has none. */
export async function pickImage(title: string): Promise<vscode.Uri | undefined> {
  const images = await findImages(MOST_LISTED);
  if (images.length === 0) {
    return (await vscode.window.showOpenDialog({ title, filters: { Images: IMAGE_EXTENSIONS } }))?.[0];
  }
  const items = images.map((uri) => ({
    label: plainLabel(nameOf(uri)),
    description: vscode.workspace.asRelativePath(uri).slice(0, -nameOf(uri).length - 1),
    uri,
  }));
  return (
    await vscode.window.showQuickPick(items, {
      title,
      placeHolder: 'Pick an image',
      matchOnDescription: true,
    })
  )?.uri;
}
