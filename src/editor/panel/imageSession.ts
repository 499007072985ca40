import type * as vscode from 'vscode';
import type { Bitmap } from '../../color/bitmap';
import { type OpenImage, isAbort } from '../../image/imageService';
import type { PaletteOptions } from '../../palette/palette';
import type { ImageView, PageMessage } from '../../protocol';
import { nameOf, readImageFile } from '../files';
import type { Session, SessionHost } from './session';

/** One image and its palette. */
export class ImageSession implements Session {
  view: ImageView;
  private image: OpenImage | undefined;
  private pixels: Bitmap | undefined;

  constructor(
    private readonly host: SessionHost,
    readonly uri: vscode.Uri,
    options: PaletteOptions,
  ) {
    this.view = { kind: 'image', name: nameOf(uri), options, busy: true };
    host.setTitle(`Palette: ${this.view.name}`);
    void this.load();
  }

  receive(message: PageMessage): void {
    if (message.type === 'retry') void this.load();
    else if (message.type === 'cancel') {
      this.image?.close();
      this.update({ busy: false, error: 'The extraction was canceled.' });
    } else if (message.type === 'ready') {
      this.update({});
      if (this.pixels) this.show(this.pixels);
    }
  }

  dispose(): void {
    this.image?.close();
  }

  async load(): Promise<void> {
    this.image?.close();
    const image = (this.image = this.host.images.open(() => readImageFile(this.uri)));
    this.update({ busy: true, error: undefined });
    try {
      this.show((await image.run('thumbnail', undefined)).pixels);
      this.update({ ...(await image.run('palette', this.view.options)), busy: false });
      this.show(await image.run('preview', undefined));
    } catch (error) {
      if (!isAbort(error))
        this.update({ busy: false, palette: undefined, error: this.host.log.problem(this.view.name, error) });
    }
  }

  private show(pixels: Bitmap): void {
    this.pixels = pixels;
    this.host.post({ type: 'pixels', pixels });
  }

  private update(change: Partial<ImageView>): void {
    this.view = { ...this.view, ...change };
    this.host.post({ type: 'view', view: this.view });
  }
}
