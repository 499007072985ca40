// A tree of widgets, as elements.
import type { Call, Code } from '../../syntax/code/model';
import { entryNamed, walk } from '../../syntax/code/walk';
import type { Element, Style } from '../model';
import type { Scene } from './scene';
import { CSS_PIXELS, TEXT, guessedStyle, widgetStyle } from './styles';
import { type Place, calleeOf, contains, placeOf } from './tree';
import { widgetNamed } from './widgets';

const ICON = /^(?:Fa|Image)?Icon$/;
const PICTURE = /Image|Picture|Gradient|Video|Lottie|Camera|Map\b/;
/** What is built in an event's handler, or by a function such as `showDialog`, lies on another route. */
const HANDLER = /^on[A-Z]|^listener$/;
const CONSTRUCTOR = /^_?[A-Z]\w*(?:\.(?!of$)\w+)?$/;
const MAX_DEPTH = 200;

export class Elements {
  private readonly built = new Map<Call, Element>();

  constructor(private readonly scene: Scene) {}

  of(call: Call): Element {
    const element = this.built.get(call) ?? this.create(call);
    this.built.set(call, element);
    return element;
  }

  /** A style that is not in a known widget's `style`, on whatever is around it. */
  alone(call: Call, style: Style, content: Element['content']): Element {
    const label = calleeOf(call).replace(/^\./, '');
    return {
      label,
      style: this.finished(style),
      content,
      parent: () => this.around(call),
      children: () => [],
    };
  }

  private finished(style: Style): Style {
    return { ...style, isThemed: this.scene.isThemed, isExempt: style.isExempt ?? this.scene.isDisabled };
  }

  private create(call: Call): Element {
    const label = calleeOf(call);
    const widget = widgetNamed(label);
    let style: Style | undefined;
    const styled = (): Style => {
      const own = widget ? widgetStyle(call, widget, this.scene) : guessedStyle(call, this.scene);
      const isUntinted = ICON.test(label) && !own.color && !this.isTinted(call);
      return this.finished(isUntinted ? { ...own, color: 'unknown' } : own);
    };
    return {
      label,
      get style() {
        return (style ??= styled());
      },
      content: this.contentOf(call),
      parent: () => this.around(call),
      children: () => this.within(call),
    };
  }

  private contentOf(call: Call): Element['content'] {
    const name = calleeOf(call);
    if (ICON.test(name)) return 'icon';
    // A button's style is for text, wherever that is.
    if (/^(?:\w+\.styleFrom|ButtonStyle)$/.test(name)) return name.startsWith('Icon') ? 'icon' : 'text';
    if (!TEXT.test(name) || name.endsWith('.rich')) return 'none';
    const text = (name === 'TextSpan' ? entryNamed(call, 'text') : call.entries.find(({ key }) => !key))
      ?.value;
    // Spaces show nothing, and an emoji has colors of its own.
    const isInkless =
      text?.kind === 'string' && /^(?:\s|\\n|\p{Emoji_Presentation}|.\ufe0f)*$/u.test(text.value);
    return text && !isInkless ? 'text' : 'none';
  }

  /** Whether an icon takes the color of the nearest widget that sets one for text. */
  private isTinted(icon: Call): boolean {
    let call = placeOf(icon, this.scene.file)?.holder;
    for (let depth = 0; call && depth < MAX_DEPTH; depth++) {
      const widget = widgetNamed(calleeOf(call));
      if (!widget || this.of(call).style.color)
        return (
          !!widget?.tintsIcons && !this.scene.property(this.scene.argument(call, 'style'), 'iconColor')?.code
        );
      call = placeOf(call, this.scene.file)?.holder;
    }
    return false;
  }

  private within(call: Call): Element[] {
    const children: Element[] = [];
    const visit = (code: Code): boolean => {
      if (code.kind !== 'call' || !CONSTRUCTOR.test(calleeOf(code))) return true;
      const place = placeOf(code, this.scene.file);
      const isShown = place?.branches.every(
        ({ condition, holds }) => this.scene.truthOf(condition) !== !holds,
      );
      const isWidget = !/^(?:List|Iterable)\./.test(calleeOf(code));
      if (isWidget && isShown && place?.holder === call) children.push(this.of(code));
      return !isWidget;
    };
    const slots = widgetNamed(calleeOf(call))?.slots;
    for (const { key = '', value } of call.entries)
      if (typeof key === 'string' && (slots?.test(key) ?? !HANDLER.test(key))) walk(value, visit);
    return children;
  }

  private around(call: Call): Element {
    const place = placeOf(call, this.scene.file);
    const name = place ? calleeOf(place.holder) : '';
    if (
      !place ||
      HANDLER.test(place.key) ||
      !(CONSTRUCTOR.test(name) || widgetNamed(name)) ||
      /(?:Route|App)\b/.test(name)
    )
      return this.page(call);
    const holder = this.of(place.holder);
    const style = this.between(call, place);
    return style ? { label: name, style, content: 'none', parent: () => holder, children: () => [] } : holder;
  }

  /** What may lie between a widget and the one that holds it. */
  private between(call: Call, { holder, key, branches, declarations, isChanged }: Place): Style | undefined {
    const { scene } = this;
    const name = calleeOf(holder);
    if (name === 'Stack') {
      const list = entryNamed(holder, 'children')?.value;
      const layers = list?.kind === 'list' && declarations.length === 0 ? list.entries : [];
      const index = layers.findIndex(({ value }) => contains(value, call));
      const below = layers.slice(0, Math.max(0, index));
      if (below.some((layer) => PICTURE.test(scene.file.textOf(layer)))) return { background: 'image' };
      if (index !== 0 || layers[0].isSpread || calleeOf(call).includes('Positioned'))
        return { gap: 'it lies over other content in a Stack' };
    }
    if (widgetNamed(name)?.slots.test(key) === false)
      return { gap: `${name} may put its ${key} on another background` };
    if (isChanged) return { gap: 'a method may give it another background' };
    const isOpen =
      scene.hasChosen() && branches.some(({ condition }) => scene.truthOf(condition) === undefined);
    if (isOpen || declarations.some((declaration) => scene.hasChosen(declaration)))
      return { gap: 'the conditions around it may not hold together' };
    return undefined;
  }

  private page(call: Call): Element {
    const { scene } = this;
    const [background, color] = ['scaffoldBackgroundColor', 'textTheme.bodyMedium.color'].map((path) =>
      scene.paint(scene.themed(call, path)),
    );
    return {
      label: 'scaffoldBackgroundColor',
      style: {
        background,
        color,
        size: 14 * CSS_PIXELS,
        doubt: 'what is around this widget is not in sight',
      },
      content: 'none',
      isPage: true,
      parent: () => undefined,
      children: () => [],
    };
  }
}
