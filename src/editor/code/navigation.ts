// Go to Definition and Find References for color names, which add to a language's own answers and never repeat them.
import * as vscode from 'vscode';
import type { Server } from './serverProcess';

/** Where a language sends a theme's role: to its type in a library, which says nothing of its color. */
const IN_LIBRARY =
  /\/(?:node_modules|\.pub-cache|\.gradle|packages\/flutter\/lib)\/|\.(?:d\.ts|class|swiftinterface)$|\.jar\b/;

type Found = vscode.Location | vscode.LocationLink;

const locationOf = (found: Found): vscode.Location =>
  'uri' in found
    ? found
    : new vscode.Location(found.targetUri, found.targetSelectionRange ?? found.targetRange);

export function navigationProvider(server: Server): vscode.DefinitionProvider & vscode.ReferenceProvider {
  /** VS Code can only be asked for every provider's answer, so ours stays silent meanwhile. */
  const asking = new Set<string>();

  async function besideOthers(
    command: string,
    { uri }: vscode.TextDocument,
    position: vscode.Position,
    find: () => Promise<vscode.Location[] | undefined>,
    keep: (ours: vscode.Location[], theirs: vscode.Location[]) => vscode.Location[],
  ): Promise<vscode.Location[]> {
    const key = `${command} ${uri.toString()} ${position.line} ${position.character}`;
    const ours = asking.has(key) ? undefined : await find();
    if (!ours?.length) return [];
    asking.add(key);
    try {
      const theirs = await vscode.commands.executeCommand<Found[] | undefined>(command, uri, position);
      return keep(ours, (theirs ?? []).map(locationOf));
    } finally {
      asking.delete(key);
    }
  }

  return {
    provideDefinition: (document, position) =>
      besideOthers(
        'vscode.executeDefinitionProvider',
        document,
        position,
        () => server.ask((client) => client.definitions(document, position)),
        (ours, theirs) => (theirs.every(({ uri }) => IN_LIBRARY.test(uri.path)) ? ours : []),
      ),
    provideReferences: (document, position, context) =>
      besideOthers(
        'vscode.executeReferenceProvider',
        document,
        position,
        () => server.ask((client) => client.references(document, position, context)),
        (ours, theirs) =>
          ours.filter(
            (own) =>
              !theirs.some(
                ({ uri, range }) => uri.toString() === own.uri.toString() && range.intersection(own.range),
              ),
          ),
      ),
  };
}
