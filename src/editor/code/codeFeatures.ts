import * as vscode from 'vscode';
import type { Services } from '../services';
import { checkWorkspace } from './checkWorkspace';
import { chosenColor, colorsToBlend, convertColor, copyColorAs } from './colorCommands';
import { checkVisibleFiles } from './diagnostics';
import { hoverProvider } from './hover';
import { NameSwatches } from './nameSwatches/nameSwatches';
import { navigationProvider } from './navigation';
import { Pin } from './pin';
import { quickFixProvider } from './quickFixes';
import { Server } from './serverProcess';
import { swatchProvider } from './swatches';

/** Everything that shows colors in code, made together on first use. The language server does the reading. */
export class CodeFeatures implements vscode.Disposable {
  readonly server: Server;
  readonly pin: Pin;
  readonly hover: vscode.HoverProvider;
  readonly quickFixes: vscode.CodeActionProvider;
  readonly swatches: vscode.DocumentColorProvider;
  readonly navigation: vscode.DefinitionProvider & vscode.ReferenceProvider;
  private readonly diagnostics: vscode.Disposable;
  private readonly nameSwatches: vscode.Disposable;

  constructor(private readonly services: Services) {
    this.server = new Server(services, (client) => client.pin(this.pin.color));
    this.pin = new Pin((color) => {
      if (this.server.isStarted) void this.server.ask((client) => client.pin(color));
    });
    this.diagnostics = checkVisibleFiles(this.server, services.settings);
    this.hover = hoverProvider(services, this.server);
    this.quickFixes = quickFixProvider(this.server);
    this.swatches = swatchProvider(this.server);
    this.nameSwatches = new NameSwatches(this.server, services.settings);
    this.navigation = navigationProvider(this.server);
  }

  checkWorkspace(): Promise<void> {
    return checkWorkspace(this.server, this.services.log);
  }

  async copyColorAs(hex: unknown): Promise<void> {
    const color = await chosenColor(this.server, hex);
    if (color) await copyColorAs(color);
  }

  convertColor(uri: unknown, position: unknown): Promise<void> {
    return convertColor(this.server, uri, position);
  }

  async pinColor(hex: unknown): Promise<void> {
    this.pin.set((await chosenColor(this.server, hex)) ?? this.pin.color);
  }

  colorsToBlend(source: unknown, backdrop: unknown): Promise<{ source: string; backdrop: string }> {
    return colorsToBlend(this.server, source, backdrop);
  }

  dispose(): void {
    vscode.Disposable.from(this.diagnostics, this.nameSwatches, this.pin, this.server).dispose();
  }
}
