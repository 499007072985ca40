// What a drawable puts behind a view's content.
import type { Color } from '../../../../color/color';
import { conditionOf } from '../../../syntax/markup/androidResources';
import { attributeOf } from '../../../syntax/markup/elements';
import type { MarkupNode } from '../../../syntax/model';
import { over } from '../../../values/android/colors';
import { findResource } from '../../../values/android/resourceFiles';
import { attributeNamedBy, resourceColor, stateFor } from '../../../values/android/resources';
import { type Use, themeAttribute } from '../../../values/android/themes';
import type { Evaluation } from '../../../values/evaluation';

/** Undefined if it cannot be known. */
export type Fill = Color | 'image' | undefined;

const CLEAR: Color = { r: 0, g: 0, b: 0, alpha: 0 };
const CLEAR_AT_REST = /^@null$|^\?.*\b(?:selectableItemBackground|actionBarItemBackground)/;
/** A layer that is placed or sized may be a line beside the text. */
const PLACES_LAYER = /:(?:gravity|width|height)$/;

function stacked(fills: readonly Fill[]): Fill {
  return fills.reduce<Fill>((below, fill) => {
    if (typeof fill !== 'object' || fill.alpha === 1) return fill;
    return typeof below === 'object' ? over(fill, below).color : below;
  }, CLEAR);
}

function shapeFill(shape: MarkupNode, use: Use, evaluation: Evaluation): Fill {
  const paint = shape.children.findLast(({ name }) => name === 'solid' || name === 'gradient');
  if (!paint || /line|ring/.test(attributeOf(shape, 'android:shape') ?? '')) return CLEAR;
  return paint.name === 'solid'
    ? fillOf(attributeOf(paint, 'android:color') ?? '', use, evaluation)
    : 'image';
}

function nodeFill(node: MarkupNode | undefined, use: Use, evaluation: Evaluation): Fill {
  if (!node || attributeOf(node, 'android:tint')) return undefined;
  const inner = (child: MarkupNode | undefined): Fill =>
    evaluation.bounded(() => nodeFill(child, use, evaluation));
  const items = node.children.filter((item) => !attributeOf(item, 'android:id')?.endsWith('id/mask'));
  switch (node.name) {
    case 'shape':
      return shapeFill(node, use, evaluation);
    case 'color':
    case 'item':
    case 'inset': {
      const named = attributeOf(node, 'android:drawable') ?? attributeOf(node, 'android:color');
      return named ? fillOf(named, use, evaluation) : inner(node.children.at(0));
    }
    case 'selector': {
      const states = items.map((item) => ({ ...conditionOf(item), item }));
      const state = stateFor(states, evaluation);
      return state?.isAtRest || state?.label === evaluation.variant ? inner(state?.item) : CLEAR;
    }
    case 'ripple':
    case 'layer-list':
      return stacked(
        items.map((item) => {
          const fill = inner(item);
          const isPlaced = item.attributes.some(({ name }) => PLACES_LAYER.test(name));
          return isPlaced && (typeof fill !== 'object' || fill.alpha > 0) ? undefined : fill;
        }),
      );
    default:
      return /^(?:vector|bitmap|nine-patch)$/.test(node.name) ? 'image' : undefined;
  }
}

/** `text` is a color, a drawable, or a theme's attribute that holds either. */
export function fillOf(text: string, use: Use, evaluation: Evaluation): Fill {
  if (CLEAR_AT_REST.test(text)) return CLEAR;
  const attribute = attributeNamedBy(text);
  if (attribute) {
    const held = themeAttribute(attribute, use, evaluation);
    return held && evaluation.bounded(() => fillOf(held.text, use, evaluation), 40);
  }
  if (!/^@(?:drawable|mipmap)\//.test(text)) return resourceColor(text, use, evaluation);
  const root = findResource(text.slice(1), use.file.path, evaluation, ({ markup }) => markup.at(0))?.found;
  // Bitmaps are not among the files that are read.
  return root ? evaluation.bounded(() => nodeFill(root, use, evaluation), 40) : 'image';
}
