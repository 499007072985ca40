import * as vscode from 'vscode';
import type { Services } from '../services';
import { checkWorkspace } from './checkWorkspace';
import { chosenColor, colorsToBlend, copyColorAs } from './colorCommands';
import { Diagnostics } from './diagnostics';
import { Documents } from './documents';
import { hoverProvider } from './hover/provider';
import { Pin } from './pin';
import { quickFixProvider } from './quickFixes';
import { swatchProvider } from './swatches';

/** Everything that reads code, made together on first use. */
export class CodeFeatures implements vscode.Disposable {
  readonly documents: Documents;
  readonly pin = new Pin();
  readonly hover: vscode.HoverProvider;
  readonly quickFixes: vscode.CodeActionProvider;
  readonly swatches: vscode.DocumentColorProvider;
  private readonly diagnostics: Diagnostics;

  constructor(private readonly services: Services) {
    this.documents = new Documents(services.settings);
    this.diagnostics = new Diagnostics(services, this.documents);
    this.hover = hoverProvider(services, this.documents, this.pin);
    this.quickFixes = quickFixProvider(services.settings, this.documents);
    this.swatches = swatchProvider(services.settings, this.documents);
  }

  checkWorkspace(): Promise<void> {
    return checkWorkspace(this.services, this.documents, this.diagnostics);
  }

  async copyColorAs(hex: unknown): Promise<void> {
    const color = await chosenColor(this.documents, hex);
    if (color) await copyColorAs(color);
  }

  async pinColor(hex: unknown): Promise<void> {
    this.pin.set((await chosenColor(this.documents, hex)) ?? this.pin.color);
  }

  colorsToBlend(source: unknown, backdrop: unknown): Promise<{ source: string; backdrop: string }> {
    return colorsToBlend(this.documents, source, backdrop);
  }

  dispose(): void {
    vscode.Disposable.from(this.diagnostics, this.pin).dispose();
  }
}
