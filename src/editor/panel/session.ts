import type * as vscode from 'vscode';
import type { HostMessage, PageMessage, Subject, View } from '../../protocol';
import type { Server } from '../code/serverProcess';
import type { Services } from '../services';
import type { Delivery } from './delivery';

/** What a session needs from its panel. */
export interface SessionHost {
  readonly services: Services;
  readonly delivery: Delivery;
  post(message: HostMessage): void;
  /** Sends the session's view to the page, and its title to the tab. */
  refresh(): void;
  showImage(uri: vscode.Uri): void;
  server(): Promise<Server>;
  /** Opens code without covering the panel. Lines and columns count from 1. */
  reveal(uri: string, line: number, column?: number): Promise<void>;
}

/** The host's side of one kind of panel content. */
export interface Session extends vscode.Disposable {
  readonly title: string;
  readonly view: View;
  readonly subject: Subject;
  /** Where a file saved from this panel goes by default. */
  readonly folder?: vscode.Uri;
  /** Called once, when the panel can take a `refresh`. */
  start?(): void;
  /** May throw: the panel reports it. */
  receive?(message: PageMessage): void | Promise<void>;
}
