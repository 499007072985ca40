import * as vscode from 'vscode';
import type { Color } from '../../color/color';
import { toHex } from '../../color/hex';

/** The color that hovers compare with, shown in the status bar while it is set. */
export class Pin implements vscode.Disposable {
  color: Color | undefined;
  private item: vscode.StatusBarItem | undefined;

  constructor(private readonly onChange: (color: Color | undefined) => void) {}

  set(color: Color | undefined): void {
    this.color = color;
    this.onChange(color);
    if (!color) return this.item?.hide();
    this.item ??= vscode.window.createStatusBarItem('huescope.pin', vscode.StatusBarAlignment.Right);
    Object.assign(this.item, {
      name: 'Huescope Pinned Color',
      text: `$(pinned) ${toHex(color)}`,
      tooltip: 'Hovers compare colors with this one. Click to unpin it.',
      command: 'huescope.unpinColor',
    });
    this.item.show();
  }

  dispose(): void {
    this.item?.dispose();
  }
}
