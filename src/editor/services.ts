import * as vscode from 'vscode';
import { ImageService } from '../image/imageService';
import { type Log, createLog } from './log';
import { Settings } from './settings';

/** What the features share. */
export class Services implements vscode.Disposable {
  readonly log: Log = createLog();
  readonly settings = new Settings(this.log);
  readonly images: ImageService;

  constructor(readonly extensionUri: vscode.Uri) {
    this.images = new ImageService({
      workerFile: vscode.Uri.joinPath(extensionUri, 'dist', 'imageWorker.js').fsPath,
    });
  }

  dispose(): void {
    this.images.dispose();
    this.log.dispose();
  }
}
