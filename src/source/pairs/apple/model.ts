// A file's views as they are written, before an appearance or a state is picked.
import type { Code } from '../../syntax/code/model';
import type { Element, Paint, Style } from '../model';

/** A condition of `if` or `?:`, and which way it goes. */
export interface Branch {
  readonly condition: Code;
  readonly truth: boolean;
}

export interface Written {
  readonly kind: 'written';
  readonly code: Code;
  /** The arguments of `opacity` on the shape that it fills. */
  readonly opacities: readonly Code[];
}

export interface Alternatives {
  readonly kind: 'choice';
  readonly condition: Code;
  readonly then: Fill;
  readonly otherwise: Fill;
}

/** What something is painted with. */
export type Fill =
  | Written
  | Alternatives
  | { readonly kind: 'default'; readonly paint: Paint }
  | { readonly kind: 'image' | 'unknown' | 'clear' };

/** What one view or modifier sets. */
export interface Traits extends Pick<Style, 'isExempt' | 'doubt' | 'gap'> {
  readonly content?: Element['content'];
  readonly color?: Fill;
  readonly background?: Fill;
  readonly opacity?: Code | 'unknown';
  readonly font?: Code | 'unknown';
  readonly isBold?: boolean;
  readonly disabled?: Code;
  /** Only controls within it show these. */
  readonly tint?: Fill;
  readonly buttonStyle?: string;
  readonly labelStyle?: string;
  readonly textFieldStyle?: string;
  /** Like `doubt`, but of every text within it, whatever that is painted on. */
  readonly caveat?: string;
  /** What must hold for it to be shown. */
  readonly branch?: Branch;
}

/** A modifier is a view too, around the one that it is applied to. */
export interface View extends Traits {
  readonly label: string;
  readonly parent?: View;
  readonly children: View[];
}

export function addView(parent: View | undefined, label: string, traits: Traits = {}): View {
  const view = { ...traits, label, parent, children: [] };
  parent?.children.push(view);
  return view;
}

/** The view itself, and those around it. */
export function outward(from: View | undefined): View[] {
  const views: View[] = [];
  for (let view = from; view; view = view.parent) views.push(view);
  return views;
}

/** The view itself, and those in it, nearest first. */
export function inward(from: View): View[] {
  const views = [from];
  for (const view of views) for (const child of view.children) views.push(child);
  return views;
}

export function inherited<Key extends keyof Traits>(view: View | undefined, key: Key): Traits[Key] {
  return outward(view).find((outer) => outer[key] !== undefined)?.[key];
}
