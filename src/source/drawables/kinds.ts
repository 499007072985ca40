// Each kind of drawable by its element, and the references between them.
import type { Rect } from '../../color/bitmap';
import { toHex } from '../../color/hex';
import { InputError } from '../../inputError';
import { type XmlElement, tag } from '../../xml';
import { type Canvas, inlined, written } from './canvas';
import { xmlOf } from './files';
import { insetBy, layer, placed, stacked } from './layers';
import { restingItem, tinted } from './paint';
import { NOTHING, type Picture, inset } from './picture';
import { shape } from './shape';
import { vector } from './vector';

/** Layers may refer to layers many times over. */
const MAX_PARTS = 500;

/** In dp: of an adaptive icon's layers, 108 wide, a launcher shows the middle. */
const ICON_SIDE = 72;

const itemsOf = ({ children }: XmlElement): XmlElement[] => children.filter(({ name }) => name === 'item');

export class Drawables {
  private readonly following = new Set<string>();
  private parts = 0;

  constructor(private readonly canvas: Canvas) {}

  /** Undefined for an element that is no drawable known here. */
  pictureOf(element: XmlElement): Picture | undefined {
    const { canvas } = this;
    if (++this.parts > MAX_PARTS) throw new InputError(`The drawable has more than ${MAX_PARTS} parts.`);
    const noting = (note: string, shown: XmlElement | undefined): Picture => {
      canvas.notes.add(note);
      return shown ? this.contentOf(shown) : NOTHING;
    };
    switch (element.name) {
      case 'vector':
        return vector(element, canvas);
      case 'shape':
        return shape(element, canvas);
      case 'color':
        return this.referredTo(written(element, 'color'));
      case 'bitmap':
      case 'nine-patch':
        return this.bitmap(element);
      case 'layer-list':
        return this.layers(itemsOf(element));
      case 'ripple':
        canvas.notes.add('A ripple: its color shows only on touch, and is not drawn.');
        return this.layers(
          itemsOf(element).filter((item) => !written(item, 'id')?.endsWith('android:id/mask')),
        );
      case 'adaptive-icon':
        return this.adaptiveIcon(element);
      case 'inset':
        return insetBy(element, this.contentOf(element), canvas);
      case 'rotate':
      case 'animated-rotate':
        return this.rotated(element);
      case 'selector':
      case 'animated-selector':
        if (itemsOf(element).some((item) => written(item, 'color') && !written(item, 'drawable')))
          throw new InputError('This is a color state list, not a picture.');
        return noting('A selector: the state at rest is drawn.', restingItem(element));
      case 'animated-vector':
        return noting('An animated vector: it is drawn as it is before it plays.', element);
      case 'animation-list':
      case 'transition':
        return noting('Animated: the first frame is used.', itemsOf(element).at(0));
      case 'level-list':
        return noting('A level list: the first level is drawn.', itemsOf(element).at(0));
      case 'clip':
      case 'scale':
        return noting(`A ${element.name} drawable: it is drawn at its full level.`, element);
      default:
        return undefined;
    }
  }

  /** What an item or a wrapper holds: by reference, inline, or as its child. */
  private contentOf(holder: XmlElement): Picture {
    const reference = written(holder, 'drawable');
    if (reference) return this.referredTo(reference);
    const child = inlined(holder, 'drawable') ?? holder.children.find(({ name }) => name !== 'attr');
    return child ? this.partOf(child) : NOTHING;
  }

  private partOf(element: XmlElement): Picture {
    const picture = this.pictureOf(element);
    if (!picture) this.canvas.notes.add(`A <${element.name.slice(0, 80)}> is not drawn.`);
    return picture ?? NOTHING;
  }

  private referredTo(reference: string | undefined): Picture {
    if (!reference || reference === '@null') return NOTHING;
    if (this.following.has(reference)) throw new InputError(`${reference} refers to itself.`);
    this.following.add(reference);
    const picture = this.follow(reference) ?? this.canvas.leaveOut(reference) ?? NOTHING;
    this.following.delete(reference);
    return picture;
  }

  private follow(reference: string): Picture | undefined {
    const { canvas } = this;
    const color = canvas.colorOf(reference);
    if (color) return { draw: (bounds) => tag('rect', { ...bounds, fill: toHex(color) }) };
    const file = /^@(?:drawable|mipmap)\//.test(reference) ? canvas.fileOf(reference) : undefined;
    if (!file) {
      const alias = canvas.aliasOf(reference);
      return alias ? this.referredTo(alias) : undefined;
    }
    // A bitmap's own size is not known here, so it is fitted to its space; only a nine-patch is stretched.
    const preserveAspectRatio = file.endsWith('.9.png') ? 'none' : undefined;
    if (!file.endsWith('.xml'))
      return {
        draw: (bounds) => tag('image', { ...bounds, preserveAspectRatio, href: canvas.linkTo(file) }),
      };
    const root = xmlOf(canvas.project, file);
    if (!root) canvas.notes.add(`${reference} is damaged or too large, so it is left out.`);
    return root ? this.partOf(root) : NOTHING;
  }

  private layers(items: readonly XmlElement[]): Picture {
    return stacked(items.map((item) => layer(item, this.contentOf(item), this.canvas)));
  }

  private bitmap(element: XmlElement): Picture {
    const { canvas } = this;
    const picture = this.referredTo(written(element, 'src'));
    const gravity = canvas.text(element, 'gravity') ?? 'fill';
    const draw = (bounds: Rect): string => {
      const size = { width: picture.width ?? bounds.width / 2, height: picture.height ?? bounds.height / 2 };
      const area = placed(bounds, size, gravity);
      if (
        picture.width === undefined &&
        picture !== NOTHING &&
        area.width * area.height < bounds.width * bounds.height
      )
        canvas.notes.add('How much a bitmap covers depends on the screen: it is given half of each side.');
      return tinted(picture.draw(area), element, bounds, canvas);
    };
    return { ...picture, draw };
  }

  private rotated(element: XmlElement): Picture {
    const { canvas } = this;
    const picture = this.contentOf(element);
    const draw = (bounds: Rect): string => {
      const x = bounds.x + (canvas.number(element, 'pivotX', bounds.width) ?? bounds.width / 2);
      const y = bounds.y + (canvas.number(element, 'pivotY', bounds.height) ?? bounds.height / 2);
      const transform = `rotate(${canvas.number(element, 'fromDegrees') ?? 0} ${x} ${y})`;
      return tag('g', { transform }, picture.draw(bounds));
    };
    return { ...picture, draw };
  }

  private adaptiveIcon({ children }: XmlElement): Picture {
    const layers = stacked(
      ['background', 'foreground'].flatMap((role) =>
        children.filter(({ name }) => name === role).map((holder) => this.contentOf(holder)),
      ),
    );
    this.canvas.notes.add('An adaptive icon: the middle that launchers show is drawn, without their mask.');
    const draw = (bounds: Rect): string => {
      const clip = this.canvas.define('clipPath', {}, tag('rect', { ...bounds }));
      return tag(
        'g',
        { 'clip-path': clip },
        layers.draw(inset(bounds, -bounds.width / 4, -bounds.height / 4)),
      );
    };
    return { width: ICON_SIDE, height: ICON_SIDE, draw };
  }
}
