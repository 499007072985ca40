import type * as vscode from 'vscode';
import type { ImageService } from '../../image/imageService';
import type { HostMessage, PageMessage, View } from '../../protocol';
import type { Log } from '../log';

/** What a session needs from its panel. */
export interface SessionHost {
  readonly images: ImageService;
  readonly log: Log;
  post(message: HostMessage): void;
  setTitle(title: string): void;
}

/** The host's side of one kind of panel content. */
export interface Session extends vscode.Disposable {
  readonly view: View;
  /** On `ready` it sends all that the page needs. */
  receive(message: PageMessage): void | Promise<void>;
}
