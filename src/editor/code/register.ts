import * as vscode from 'vscode';
import { WITH_PAIRS } from '../../source/syntax/pairLanguages';
import { type Lazy, lazy } from '../lazy';
import { copyQuietly } from '../notices';
import type { Services } from '../services';
import type { CodeFeatures } from './codeFeatures';
import { applyFix, revealDefinition, showFixes } from './edits';
import { swatchSelector } from './swatchSelectors';

/** With `*` alone, our hover would land below that of a language's own extension, out of sight. */
const EVERY_LANGUAGE =
  'css scss less sass postcss html vue svelte xml json jsonc javascript javascriptreact typescript typescriptreact dart kotlin java swift csharp *'.split(
    ' ',
  );

/** A provider for other files would put a useless Go to Definition in their menus. */
const NAMING_FILES: vscode.DocumentFilter = {
  pattern: `**/*.{${[...Object.values(WITH_PAIRS), 'java'].join(' ').replaceAll(' ', ',')}}`,
};

/** Diagnostics begin this long after activation, when the window has settled. */
const START_DELAY_MILLISECONDS = 1500;

function registerSwatches(features: () => Promise<CodeFeatures>): vscode.Disposable {
  const provider: vscode.DocumentColorProvider = {
    provideDocumentColors: async (...args) => (await features()).swatches.provideDocumentColors(...args),
    provideColorPresentations: async (...args) =>
      (await features()).swatches.provideColorPresentations(...args),
  };
  let registration: vscode.Disposable | undefined;
  const renew = (): void => {
    registration?.dispose();
    const isOn = vscode.workspace.getConfiguration('huescope').get('inlineSwatches') !== false;
    registration = isOn ? vscode.languages.registerColorProvider(swatchSelector(), provider) : undefined;
  };
  renew();
  return vscode.Disposable.from(
    { dispose: () => void registration?.dispose() },
    vscode.extensions.onDidChange(renew),
    vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('huescope') && renew()),
  );
}

export function registerCodeFeatures(services: Lazy<Services>): Lazy<CodeFeatures> {
  const { get, dispose } = lazy(
    async () => new (await import('./codeFeatures')).CodeFeatures(await services.get()),
  );
  const timer = setTimeout(() => void get(), START_DELAY_MILLISECONDS);
  const { registerCommand } = vscode.commands;
  const registrations = vscode.Disposable.from(
    { dispose: () => clearTimeout(timer) },
    { dispose },
    vscode.languages.registerHoverProvider(EVERY_LANGUAGE, {
      provideHover: async (...args) => (await get()).hover.provideHover(...args),
    }),
    vscode.languages.registerCodeActionsProvider(
      '*',
      { provideCodeActions: async (...args) => (await get()).quickFixes.provideCodeActions(...args) },
      { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix, vscode.CodeActionKind.RefactorRewrite] },
    ),
    vscode.languages.registerDefinitionProvider(NAMING_FILES, {
      provideDefinition: async (...args) => (await get()).navigation.provideDefinition(...args),
    }),
    vscode.languages.registerReferenceProvider(NAMING_FILES, {
      provideReferences: async (...args) => (await get()).navigation.provideReferences(...args),
    }),
    registerSwatches(get),
    registerCommand('huescope.checkWorkspace', async () => (await get()).checkWorkspace()),
    registerCommand('huescope.copyColorAs', async (hex: unknown) => (await get()).copyColorAs(hex)),
    registerCommand('huescope.convertColor', async (uri: unknown, position: unknown) =>
      (await get()).convertColor(uri, position),
    ),
    registerCommand('huescope.showFixes', showFixes),
    registerCommand('huescope.pinColor', async (hex: unknown) => (await get()).pinColor(hex)),
    registerCommand('huescope.unpinColor', async () => (await get()).pin.set(undefined)),
    registerCommand('huescope.copyText', copyQuietly),
    registerCommand('huescope.applyFix', applyFix),
    registerCommand('huescope.revealDefinition', revealDefinition),
  );
  return { get, dispose: () => void registrations.dispose() };
}
