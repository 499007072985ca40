// Composables as elements. One call is several, from the inside out: itself, its modifiers, and what lies under it.
import type { Call, Code, Entry } from '../../../syntax/code/model';
import { ancestorsOf, lastName, walk } from '../../../syntax/code/walk';
import type { Element, Style } from '../../model';
import { firstOf, windowPaint } from '../views/backgrounds';
import { argumentNamed, callsIn, isComposable, libraryName } from './calls';
import { CONTAINER_COLORS, type Component, componentOf, rolePaint } from './components';
import { type Effect, modifiersOf } from './modifiers';
import type { Scene } from './scene';
import { iconStyleOf, textStyleOf } from './text';

const TEXT = /^(?:Basic|Clickable)?Text$/;
const LAYOUT =
  /^(?:(?:Lazy|Flow)?(?:Column|Row)|Box(?:WithConstraints)?|Lazy\w+Grid|\w+Pager|Animated(?:Visibility|Content)|Crossfade|SelectionContainer|Spacer|PullToRefreshBox)$/;
const OVERLAPS = /^(?:Box|BoxWithConstraints|Surface|ConstraintLayout|PullToRefreshBox)$/;
const PICTURE = /Image|Picture|Photo|Thumbnail|Cover|Poster|Artwork|Video/;
/** Functions that run their block in the place where they stand. */
const RUNS_IN_PLACE =
  /^(?:forEach(?:Indexed)?|fastForEach|map|let|also|run|with|apply|repeat|key|items?|itemsIndexed|stickyHeader)$/;

const isBlock = ({ value }: Entry): boolean => value.kind === 'function';

/** The composables that a block draws itself, in order. */
function drawnIn(block: Code): Call[] {
  const calls: Call[] = [];
  walk(block, (code) => code.kind !== 'declaration' && !(isComposable(code) && calls.push(code)));
  return calls;
}

export class Tree {
  private readonly layers = new Map<Call, Element[]>();
  private readonly components = new Map<Call, Component>();

  constructor(private readonly scene: Scene) {}

  /** The call's own elements, and those that stand for the places of its content. */
  elementsOf(call: Call): Element[] {
    const layers = this.layersOf(call);
    return [...layers, ...layers[0].children()];
  }

  /** What is behind a piece of code that is no composable itself, such as a text style. */
  around(code: Code): Element {
    for (const outer of ancestorsOf(code)) if (isComposable(outer)) return this.layersOf(outer)[0];
    return this.screen();
  }

  private screen(): Element {
    const { scene } = this;
    // An app without a MaterialTheme draws on its activity's window.
    const [color, background] = [
      rolePaint('onBackground', scene),
      firstOf(rolePaint('background', scene), windowPaint({ file: scene.file, offset: 0 })),
    ];
    return {
      label: "the theme's background",
      content: 'none',
      isPage: true,
      style: { color, background, doubt: "it may be shown on something other than the theme's background" },
      parent: () => undefined,
      children: () => [],
    };
  }

  private element(
    label: string,
    style: Style,
    parent: () => Element,
    children: () => readonly Element[] = () => [],
    content: Element['content'] = 'none',
  ): Element {
    return { label, style: { ...style, isThemed: this.scene.survey.isThemed }, content, parent, children };
  }

  private componentOf(call: Call): Component {
    const component = this.components.get(call) ?? this.describe(call);
    this.components.set(call, component);
    return component;
  }

  private describe(call: Call): Component {
    const { scene } = this;
    const name = libraryName(call, scene) ?? '';
    const plain = (style: Style): Component => ({ style, slot: () => ({}) });
    if (TEXT.test(name)) return plain(textStyleOf(call, scene));
    if (name === 'Icon') return plain(iconStyleOf(call, scene));
    if (LAYOUT.test(name) || lastName(call) === 'ConstraintLayout') return plain({});
    const known = componentOf(call, name, scene);
    if (known) return known;
    const provided = call.entries.find(({ value }) =>
      scene.file.text.startsWith('LocalContentColor provides', value.start),
    )?.value;
    const [container, content] = [
      argumentNamed(call, ...CONTAINER_COLORS),
      provided?.kind === 'call' ? provided.entries[0].value : argumentNamed(call, 'contentColor'),
    ].map((code) => code && scene.paintOf(code));
    const doubt = provided && call.entries.length === 2 ? undefined : `${lastName(call)} is in between`;
    return {
      style: { background: container?.paint, doubt },
      slot: () => ({ color: content?.paint, doubt: doubt ?? content?.doubt }),
    };
  }

  private layersOf(call: Call): Element[] {
    const known = this.layers.get(call);
    if (known) return known;
    const name = libraryName(call, this.scene) ?? '';
    const effects = [
      { label: lastName(call), style: this.componentOf(call).style },
      ...modifiersOf(call, this.scene),
    ];
    const content = TEXT.test(name) ? 'text' : name === 'Icon' ? 'icon' : 'none';
    const layers: Element[] = effects.map(({ label, style }, index) =>
      this.element(
        label,
        style,
        () => layers.at(index + 1) ?? this.outside(call),
        () =>
          index > 0
            ? [layers[index - 1]]
            : call.entries.filter(isBlock).map((entry) => this.slotOf(call, entry)),
        index === 0 ? content : 'none',
      ),
    );
    this.layers.set(call, layers);
    return layers;
  }

  private slotOf(call: Call, { key, value }: Entry): Element {
    const style = this.componentOf(call).slot(typeof key === 'string' ? key : 'content');
    const children = (): Element[] => drawnIn(value).flatMap((inner) => this.layersOf(inner).slice(-1));
    return this.element(lastName(call), style, () => this.layersOf(call)[0], children);
  }

  /** The nearest sibling that is drawn first, where children lie on top of each other. */
  private underlayOf(call: Call, block: Code): Effect | undefined {
    const paints = (other: Call): boolean =>
      this.layersOf(other).some(
        ({ style, content }) =>
          style.background ?? style.gap ?? (content !== 'text' && (content === 'icon' || style.doubt)),
      ) || other.entries.filter(isBlock).some(({ value }) => drawnIn(value).some(paints));
    const isExcluded = (other: Call): boolean =>
      [...ancestorsOf(other)].some(
        (outer) =>
          outer.kind === 'choice' &&
          outer.then.start <= other.start &&
          other.end <= outer.then.end &&
          !!outer.otherwise &&
          outer.then.end <= call.start &&
          call.end <= outer.otherwise.end,
      );
    const earlier = drawnIn(block).filter(
      (other) => other.end <= call.start && !isExcluded(other) && paints(other),
    );
    const label = lastName(earlier.findLast((other) => PICTURE.test(lastName(other))) ?? earlier.at(-1));
    if (!label) return undefined;
    return {
      label,
      style: PICTURE.test(label) ? { background: 'image' } : { gap: `${label} may lie behind it` },
    };
  }

  private outside(call: Call): Element {
    let inner: Code = call;
    let gap: string | undefined;
    for (const outer of ancestorsOf(call)) {
      const entry =
        outer.kind === 'call' &&
        inner.kind === 'function' &&
        outer.entries.find(({ value }) => value === inner);
      if (entry && isComposable(outer)) {
        if (/^(?:Basic(?:Alert)?)?(?:Dialog|Popup)$/.test(lastName(outer))) break;
        const slot = this.slotOf(outer, entry);
        const under = OVERLAPS.test(lastName(outer)) ? this.underlayOf(call, entry.value) : undefined;
        return under || gap
          ? this.element(under?.label ?? slot.label, { gap, ...under?.style }, () => slot)
          : slot;
      }
      if (entry && !RUNS_IN_PLACE.test(lastName(outer))) gap ??= `${lastName(outer)} is in between`;
      if (outer.kind === 'declaration') return this.callerOf(outer.binding.name, outer);
      inner = outer;
    }
    return this.screen();
  }

  /** Where the same file draws a composable that it declares. */
  private callerOf(name: string, declaration: Code): Element {
    const caller = callsIn(this.scene.file).find(
      (call) =>
        lastName(call) === name &&
        ![...ancestorsOf(call)].some((outer) => outer === declaration || isPreview(outer)),
    );
    return caller ? this.layersOf(caller)[0] : this.screen();
  }
}

export const isPreview = (code: Code): boolean =>
  code.kind === 'declaration' && /Preview/.test(code.binding.name);
