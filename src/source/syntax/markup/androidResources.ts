// What an Android XML file defines for others to refer to.
import type { Span } from '../../../span';
import type { SourceFile } from '../sourceFile';
import { type Element, attributeOf, readElements } from './elements';

export interface ResourceValue {
  readonly text: string;
  readonly offset: number;
}

export interface Style {
  readonly name: string;
  /** As written, or else implied by a dotted name; empty if it has none. */
  readonly parent: string;
  /** By attribute, with `android:` before the framework's. */
  readonly items: Map<string, ResourceValue>;
  readonly start: number;
  end: number;
}

/** When an item of a state list or a selector applies. */
export interface Condition {
  /** Empty for the default; otherwise such as "pressed" or "not enabled". */
  readonly label: string;
  /** Whether it holds for a view that is enabled and nothing else. */
  readonly isAtRest: boolean;
}

/** An item of a color state list. */
export interface State extends Condition {
  readonly color: ResourceValue;
  readonly alpha?: string;
  /** Whether its lightness is changed, which is not worked out. */
  readonly hasLightness: boolean;
}

/** An element with `android:theme`, up to its closing tag. */
export interface Themed extends Span {
  readonly tag: string;
  readonly theme: string;
}

export interface Resources {
  /** Under `color/name` and `dimen/name`. */
  readonly values: Map<string, ResourceValue>;
  readonly styles: Style[];
  readonly states: State[];
  /** Outermost first. */
  readonly themed: Themed[];
}

export function conditionOf({
  attributes,
}: {
  readonly attributes: readonly { name: string; value: string }[];
}): Condition {
  const states = attributes.flatMap(({ name, value }) => {
    const state = /:state_(\w+)/.exec(name)?.[1];
    return state ? { state, isSet: value === 'true' } : [];
  });
  return {
    label: states.map(({ state, isSet }) => (isSet ? state : `not ${state}`)).join(', '),
    isAtRest: states.every(({ state, isSet }) => isSet === /^(?:enabled|window_focused)$/.test(state)),
  };
}

function stateOf(element: Element): State | undefined {
  const color = element.attributes.find(({ name }) => name === 'android:color');
  return (
    color && {
      ...conditionOf(element),
      color: { text: color.value, offset: color.span.start },
      alpha: attributeOf(element, 'android:alpha') ?? attributeOf(element, 'app:alpha'),
      hasLightness: element.attributes.some(({ name }) => name.endsWith(':lStar')),
    }
  );
}

function read({ text }: SourceFile): Resources {
  const resources: Resources = { values: new Map(), styles: [], states: [], themed: [] };
  const open: ({ end: number } | undefined)[] = [];
  let style: Style | undefined;
  const opened = (element: Element): { end: number } | undefined => {
    const extent = { start: element.span.start, end: text.length };
    const state = element.name === 'item' && stateOf(element);
    if (state) resources.states.push(state);
    if (element.name === 'style') {
      const name = attributeOf(element, 'name') ?? '';
      const parent = attributeOf(element, 'parent') ?? name.slice(0, Math.max(0, name.lastIndexOf('.')));
      resources.styles.push((style = { name, parent, items: new Map(), ...extent }));
      return style;
    }
    const theme = attributeOf(element, 'android:theme') ?? attributeOf(element, 'app:theme');
    const themed = theme ? { tag: element.name, theme, ...extent } : undefined;
    if (themed) resources.themed.push(themed);
    return themed;
  };
  readElements(text, { start: 0, end: text.length }, true, {
    element: (element) => open.push(opened(element)),
    close(end) {
      const closed = open.pop();
      if (closed) closed.end = end;
      if (closed === style) style = undefined;
    },
    text({ start, end }, parent) {
      const name = attributeOf(parent, 'name');
      const value = { text: text.slice(start, end), offset: start };
      const type = attributeOf(parent, 'type') ?? parent?.name;
      if (name && type === 'item') style?.items.set(name, value);
      else if (name && (type === 'color' || type === 'dimen')) resources.values.set(`${type}/${name}`, value);
    },
  });
  return resources;
}

const known = new WeakMap<SourceFile, Resources>();

export function resourcesIn(file: SourceFile): Resources {
  const resources = known.get(file) ?? read(file);
  known.set(file, resources);
  return resources;
}
