import * as vscode from 'vscode';
import { isDrawableXml } from '../drawing';
import { IMAGE_EXTENSIONS, isImagePath } from '../image/formats';
import { checkFileSize } from '../image/limits';
import { InputError } from '../inputError';

/** A URI's path has forward slashes on every platform. */
export function nameOf(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

const anyCase = (word: string): string =>
  word.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);

const IMAGE_GLOB = `**/*.{${IMAGE_EXTENSIONS.map(anyCase).join(',')}}`;

/** What the Explorer or Search hides, and node_modules. */
function excludedGlobs(scope: vscode.Uri): string[] {
  const hidden = ['files', 'search'].flatMap((section) =>
    Object.entries(
      vscode.workspace.getConfiguration(section, scope).get<Record<string, unknown>>('exclude') ?? {},
    ),
  );
  return ['**/node_modules', ...hidden.filter(([, applies]) => applies === true).map(([glob]) => glob)];
}

/** VS Code's globs cannot nest braces, so `a.{b,c}` becomes two patterns before all are joined. */
function withoutBraces(glob: string): string[] {
  const group = /\{([^{}]*)\}/.exec(glob);
  return group
    ? group[1].split(',').flatMap((choice) => withoutBraces(glob.replace(group[0], () => choice)))
    : [glob];
}

/** Searches `folder`, or every folder of the workspace, outside the excluded ones. Sorted by path. */
export async function findFiles(
  glob: string,
  most: number,
  folder?: vscode.Uri,
  token?: vscode.CancellationToken,
): Promise<vscode.Uri[]> {
  const roots = folder ? [folder] : (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri);
  const found = await Promise.all(
    roots.map(async (root) => {
      const excluded = excludedGlobs(root).flatMap(withoutBraces);
      return vscode.workspace.findFiles(
        new vscode.RelativePattern(root, glob),
        `{${excluded.join(',')}}`,
        most,
        token,
      );
    }),
  );
  return found
    .flat()
    .sort((a, b) => a.path.localeCompare(b.path))
    .slice(0, most);
}

/** As `findFiles`, for images and Android drawables. */
export async function findImages(most: number, folder?: vscode.Uri): Promise<vscode.Uri[]> {
  const isDrawableFolder = folder && isDrawableXml(`${folder.path}/any.xml`);
  const globs = [IMAGE_GLOB, isDrawableFolder ? '*.xml' : '**/{drawable,mipmap}*/*.xml'];
  const found = await Promise.all(globs.map((glob) => findFiles(glob, most, folder)));
  return found
    .flat()
    .filter(({ path }) => isImagePath(path))
    .sort((a, b) => a.path.localeCompare(b.path))
    .slice(0, most);
}

/** False for what does not exist. */
async function hasType(uri: vscode.Uri, wanted: vscode.FileType): Promise<boolean> {
  return vscode.workspace.fs.stat(uri).then(
    ({ type }) => (type & wanted) !== 0,
    () => false,
  );
}

export const isFolder = (uri: vscode.Uri): Promise<boolean> => hasType(uri, vscode.FileType.Directory);
export const isFile = (uri: vscode.Uri): Promise<boolean> => hasType(uri, vscode.FileType.File);

/** `uri` is a URI as text. */
export function openDocument(uri: string): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri);
}

export async function readImageFile(uri: vscode.Uri): Promise<Uint8Array> {
  try {
    checkFileSize((await vscode.workspace.fs.stat(uri)).size);
    return await vscode.workspace.fs.readFile(uri);
  } catch (error) {
    if (!(error instanceof vscode.FileSystemError)) throw error;
    if (error.code === 'FileNotFound') throw new InputError('The file was deleted or moved.');
    if (error.code === 'NoPermissions') throw new InputError('Permission to read the file was denied.');
    if (error.code === 'FileIsADirectory') throw new InputError('This is a folder, not an image.');
    throw new InputError(`The file could not be read: ${error.message}`);
  }
}

/** The rest of `uri`'s path, if it is `place` or lies under it. */
export function pathFrom(place: vscode.Uri, uri: vscode.Uri): string | undefined {
  // As text, a URI has its drive letter in lower case whoever made it.
  return `${uri.toString()}/`.startsWith(`${place.toString()}/`)
    ? uri.path.slice(place.path.length)
    : undefined;
}
