// Serves the files of a virtual workspace, which the server's process cannot reach.
import * as vscode from 'vscode';
import type { ReadFilesParams, ReadFilesResult } from '../../../lsp/extensions';
import { decodeText } from '../../../source/project/decodeText';
import type { Entry } from '../../../source/project/fileSystem';

/** A provider may go to the network for each. */
const MOST_AT_ONCE = 16;

async function readEach<Result>(
  uris: readonly string[],
  read: (uri: vscode.Uri) => Promise<Result>,
  absent: Result,
): Promise<Result[]> {
  const results = uris.map(() => absent);
  const queue = uris.map((uri) => vscode.Uri.parse(uri)).entries();
  const work = async (): Promise<void> => {
    for (const [index, uri] of queue) {
      const hasProvider = vscode.workspace.fs.isWritableFileSystem(uri.scheme) !== undefined;
      if (hasProvider) results[index] = await read(uri).catch(() => absent);
    }
  };
  await Promise.all(Array.from({ length: MOST_AT_ONCE }, work));
  return results;
}

async function entriesOf(folder: vscode.Uri): Promise<Entry[]> {
  return (await vscode.workspace.fs.readDirectory(folder)).map(([name, type]) => ({
    name,
    isFolder: (type & vscode.FileType.Directory) !== 0,
    isLink: (type & vscode.FileType.SymbolicLink) !== 0,
  }));
}

export async function readFiles({ folders, files, mostBytes }: ReadFilesParams): Promise<ReadFilesResult> {
  const contentOf = async (file: vscode.Uri): Promise<ReadFilesResult['files'][number]> =>
    (await vscode.workspace.fs.stat(file)).size > mostBytes
      ? { isTooLarge: true }
      : { text: decodeText(await vscode.workspace.fs.readFile(file)) };
  return { folders: await readEach(folders, entriesOf, []), files: await readEach(files, contentOf, {}) };
}
