// A view's attributes: its own, then those of its style and that style's parents.
import type { MarkupNode } from '../../../syntax/model';
import type { SourceFile } from '../../../syntax/sourceFile';
import { attributeNamedBy } from '../../../values/android/resources';
import { type Lineage, type Use, lineageOf, themeAttribute } from '../../../values/android/themes';
import type { Survey } from '../survey';

/** A value, and where it is written. */
export interface Setting extends Use {
  readonly text: string;
}

export interface Attributes {
  /** Where theme attributes are looked up. */
  readonly use: Use;
  /** The library's style that they rest on; empty if none. */
  readonly base: string;
  get(name: string): Setting | undefined;
}

/** `android:tint` and `app:tint` are one to a view. */
export const bareName = (name: string): string => name.replace(/^(?!tools:)\w+:/, '');

export function ofLineage({ styles, base }: Lineage, use: Use): Attributes {
  const get = (name: string): Setting | undefined => {
    for (const { file, found } of styles) {
      const item = found.items.get(name) ?? found.items.get(`android:${name}`);
      if (item) return { file, ...item };
    }
    return undefined;
  };
  return { use, base, get };
}

/** `reference` is a style, or a theme's attribute that names one. */
export function ofStyle(reference: string, use: Use, survey: Survey): Attributes {
  const attribute = attributeNamedBy(reference);
  const style = (attribute && themeAttribute(attribute, use, survey.evaluation())?.text) ?? reference;
  return ofLineage(lineageOf(style, use.file.path, survey.evaluation()), use);
}

export function ofView(file: SourceFile, node: MarkupNode, survey: Survey): Attributes {
  const use = { file, offset: node.start };
  const own = new Map(
    node.attributes.map(({ name, value, span }) => [
      bareName(name),
      { file, offset: span.start, text: value },
    ]),
  );
  const reference = own.get('style')?.text;
  const style = reference ? ofStyle(reference, use, survey) : undefined;
  return { use, base: style?.base ?? '', get: (name) => own.get(name) ?? style?.get(name) };
}
