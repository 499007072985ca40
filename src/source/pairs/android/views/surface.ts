// Android's layouts, styles and themes.
import { relatedInBuild } from '../../../project/gradle';
import { patternIndex } from '../../../project/textIndex';
import { lastAtOrBefore } from '../../../syntax/lines';
import { type Style, resourcesIn } from '../../../syntax/markup/androidResources';
import { attributeOf } from '../../../syntax/markup/elements';
import type { MarkupNode } from '../../../syntax/model';
import { isMaterialAttribute } from '../../../values/android/baseline';
import { lineageOf } from '../../../values/android/themes';
import { type Evaluation, isDarkLabel } from '../../../values/evaluation';
import type { Element, Paint, Partner, Role, Surface, Use } from '../../model';
import { partnerAmong } from '../../roles';
import { Survey } from '../survey';
import { bareName, ofLineage } from './attributes';
import { paintOf, windowPaint } from './backgrounds';
import { lookOf, viewElement, windowOf } from './elements';
import { BACKGROUND_ATTRIBUTES, DECORATION, ICON_ATTRIBUTES, TEXT_ATTRIBUTES } from './widgets';

/** No more layouts than this are searched for the views that have a style. */
const MAX_LAYOUTS = 6;
const NO_VIEWS =
  /^(?:vector|animated-\w+|shape|selector|ripple|layer-list|inset|bitmap|menu|manifest|adaptive-icon)$/;

const styleUsers = patternIndex('Android style users', /\/layout[^/]*\/[^/]+\.xml$/, /"@style\/([\w.]+)/g);

/** The attribute of a view, or the item of a style, that a color is the value of. */
interface Place {
  /** As written. */
  readonly name: string;
  readonly node: MarkupNode;
  readonly style?: Style;
}

function placeOf({ file, slot }: Use): Place | undefined {
  if (NO_VIEWS.test(file.markup.at(0)?.name ?? '')) return undefined;
  let node: MarkupNode | undefined;
  for (let nodes = file.markup; nodes.length > 0 && nodes[0].start <= slot.start; nodes = node.children)
    node = nodes[lastAtOrBefore(nodes, ({ start }) => start, slot.start)];
  const attribute = node?.attributes.find(({ span }) => span.start === slot.start);
  if (node && attribute) return { name: attribute.name, node };
  const style =
    node?.parent?.name === 'style' &&
    resourcesIn(file).styles.find(({ start }) => start === node.parent?.start);
  return node && style ? { name: attributeOf(node, 'name') ?? '', node, style } : undefined;
}

function roleOf(use: Use): Role | undefined {
  const name = bareName(placeOf(use)?.name ?? '');
  if (TEXT_ATTRIBUTES.includes(name) || ICON_ATTRIBUTES.includes(name)) return 'text';
  if (BACKGROUND_ATTRIBUTES.includes(name)) return 'background';
  return DECORATION.test(name) ? 'decoration' : undefined;
}

function* descendants(nodes: readonly MarkupNode[]): Generator<MarkupNode> {
  for (const node of nodes) {
    yield node;
    yield* descendants(node.children);
  }
}

function viewsWith(style: Style, name: string, { project, file }: Use, survey: Survey): Element[] {
  return relatedInBuild(project, file.path, project.filesWith(styleUsers, style.name))
    .slice(0, MAX_LAYOUTS)
    .flatMap((path) => project.source(path) ?? [])
    .flatMap((layout) =>
      [...descendants(layout.markup)]
        .filter(({ attributes }) => attributes.some(({ value }) => value === `@style/${style.name}`))
        .map((node) => viewElement(layout, node, survey, name)),
    );
}

function elementsOf(use: Use, isDark: boolean): Element[] {
  const { project, file, slot } = use;
  const place = placeOf(use);
  if (!place) return [];
  const survey = new Survey(project, isDark);
  const { node, style } = place;
  const name = bareName(place.name);
  if (!style) return [viewElement(file, node, survey, name)];
  const views = viewsWith(style, name, use, survey);
  if (views.length > 0) return views;
  const at = { file, offset: slot.start };
  const parents = lineageOf(style.parent, file.path, survey.evaluation());
  const attributes = ofLineage({ ...parents, styles: [{ file, found: style }, ...parents.styles] }, at);
  const look = lookOf(parents.base.includes('Button') ? 'button' : 'text', attributes, name, survey);
  return [{ ...look, label: style.name, parent: () => windowOf(at), children: () => [] }];
}

/** Whether a theme is left unused in this variant: another of its name replaces it, or its name is for the other one. */
function isUnusedIn(style: Style, { file }: Use, evaluation: Evaluation): boolean {
  const chosen = lineageOf(style.name, file.path, evaluation).styles.at(0);
  if (chosen && chosen.file.path !== file.path) return true;
  return isDarkLabel(evaluation.variant) && /\bLight\b|^Light/.test(style.name);
}

function partnerOf(use: Use): Partner | undefined {
  const { file, slot } = use;
  const { style, name = '' } = placeOf(use) ?? {};
  if (!style) return undefined;
  const at = { file, offset: slot.start };
  if (/^android:textColor(?:Primary|Secondary|Tertiary)$/.test(name))
    return { role: 'text', label: 'android:windowBackground', paint: windowPaint(at), isCertain: false };
  if (!/^(?:android:)?color/.test(name)) return undefined;
  const sibling = partnerAmong(name, (label) => style.items.get(label));
  const partner = sibling ?? (name.startsWith('colorOn') ? partnerAmong(name, () => true) : undefined);
  if (!partner) return undefined;
  const { role, label } = partner;
  const other = paintOf(sibling ? { file, ...sibling.found } : `?${label}`, at);
  const paint: Paint = {
    ...other,
    evaluate: (evaluation) => (isUnusedIn(style, use, evaluation) ? undefined : other.evaluate(evaluation)),
  };
  // One that is named for the dark may be used only with the night's resources.
  const hasReferences = [name, label].some((role) => !style.items.get(role)?.text.startsWith('#'));
  const isForNight = /dark(?!ActionBar)|night|black|oled/i.test(style.name.replace('DayNight', ''));
  return {
    role,
    label,
    paint,
    isCertain:
      !!sibling && isMaterialAttribute(name) && isMaterialAttribute(label) && !(isForNight && hasReferences),
  };
}

export const viewsSurface: Surface = { roleOf, elementsOf, partnerOf };
