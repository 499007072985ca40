import type * as vscode from 'vscode';
import { registerHover } from './editor/hover/register';
import { createLog } from './editor/log';
import { registerPanels } from './editor/panel/register';
import { type Panels } from './editor/panel/panels';

/** Lets the in-host tests see what the panels show and hold. It is not a public API. */
export interface Inspection {
  readonly panels: () => Promise<Panels>;
}

export function activate(context: vscode.ExtensionContext): Inspection {
  const log = createLog();
  const panels = registerPanels(context.extensionUri, log);
  context.subscriptions.push(log, panels, registerHover());
  return { panels: panels.get };
}
