// Which declarations of a block, or of the blocks around it, decide its text and background.
import type { Block, Declaration } from '../syntax/model';

export interface Found {
  readonly declaration: Declaration;
  readonly block: Block;
}

export const PAINTS_IMAGE = /(?:url|gradient|image-set|image|paint|cross-fade)\(/i;

const SHOWS_THROUGH = /^(?:none|transparent|0 0|initial|unset|inherit)$/i;

/** The last of the properties in a block, unless an earlier one is `!important`. */
export function winner({ declarations }: Block, ...properties: string[]): Declaration | undefined {
  const matching = declarations.filter(({ property }) => properties.includes(property));
  return matching.findLast(({ important }) => important) ?? matching.at(-1);
}

/** The block and those around it that bear on it, innermost first. */
export function lineage(block: Block): Block[] {
  return block.parent && block.relation !== 'unrelated' ? [block, ...lineage(block.parent)] : [block];
}

export function inherited(block: Block, ...properties: string[]): Found | undefined {
  for (const outer of lineage(block)) {
    const declaration = winner(outer, ...properties);
    if (declaration && !/^inherit$/i.test(declaration.value)) return { declaration, block: outer };
  }
  return undefined;
}

/** The nearest declaration that paints something behind the block's text: an image if there is one, or a color. */
export function backgroundOf(block: Block): Found | undefined {
  /** Set while a nearer rule for the same element has cleared the background, which hides the outer rule's too. */
  let cleared = false;
  for (const outer of lineage(block)) {
    const image = winner(outer, 'background', 'background-image');
    const color = winner(outer, 'background', 'background-color');
    const hasImage =
      image &&
      (image.property === 'background' ? PAINTS_IMAGE.test(image.value) : !SHOWS_THROUGH.test(image.value));
    const declaration = hasImage ? image : color;
    if (declaration && !cleared && !SHOWS_THROUGH.test(declaration.value))
      return { declaration, block: outer };
    cleared = (cleared || declaration !== undefined) && outer.relation === 'same';
  }
  return undefined;
}
