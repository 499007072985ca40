import * as vscode from 'vscode';
import {
  CloseAction,
  type ConfigurationItem,
  ErrorAction,
  LanguageClient,
  type LanguageClientOptions,
  TransportKind,
} from 'vscode-languageclient/node';
import { type InitializationOptions, languageOfSection } from '../../../lsp/extensions';
import { openDocument } from '../../files';
import type { Services } from '../../services';

export interface ConnectionHost {
  readonly services: Services;
  readonly onDiagnostics: (uri: vscode.Uri, diagnostics: vscode.Diagnostic[]) => void;
  readonly onFilesChanged: () => void;
  /** The server's process has ended without being asked to. */
  readonly onCrash: () => void;
}

/** An open document stands for its language's settings. */
function configurationFor({ scopeUri, section = '' }: ConfigurationItem, { settings }: Services): unknown {
  const uri = scopeUri === undefined ? undefined : vscode.Uri.parse(scopeUri);
  const languageId = languageOfSection(section);
  const scope = languageId ? { uri, languageId } : (scopeUri && openDocument(scopeUri)) || uri;
  const name = languageId ? 'huescope' : section;
  // Reading them tells the user of any bad value.
  if (name === 'huescope') settings.forCode(scope);
  return vscode.workspace.getConfiguration(undefined, scope).get(name) ?? null;
}

/** With no document selector the library registers no provider: ours are there from activation, and start the server. */
function clientOptions({ services, onDiagnostics, onCrash }: ConnectionHost): LanguageClientOptions {
  return {
    initializationOptions: {
      richHovers: true,
      drawsNames: true,
      servesFiles: true,
    } satisfies InitializationOptions,
    synchronize: { configurationSection: ['huescope', 'files.exclude', 'search.exclude'] },
    initializationFailedHandler: () => false,
    errorHandler: {
      error: () => ({ action: ErrorAction.Continue, handled: true }),
      closed() {
        onCrash();
        return { action: CloseAction.DoNotRestart, handled: true };
      },
    },
    middleware: {
      handleDiagnostics: onDiagnostics,
      workspace: { configuration: ({ items }) => items.map((item) => configurationFor(item, services)) },
    },
  };
}

/** To one process of the server. Errors go to its log: the library would show a notification for each. */
export class Connection extends LanguageClient {
  constructor(host: ConnectionHost) {
    const { extensionUri } = host.services;
    const server = {
      module: vscode.Uri.joinPath(extensionUri, 'dist', 'server.js').fsPath,
      transport: TransportKind.ipc,
      // By default it is the first folder, which Windows then could not rename.
      options: { cwd: extensionUri.fsPath },
    };
    super('huescope.server', 'Huescope Server', server, clientOptions(host));
  }

  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }
}
