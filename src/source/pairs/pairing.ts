import { type Found, PAINTS_IMAGE, backgroundOf, inherited, winner } from './cascade';
import type { SourceFile } from '../syntax/sourceFile';
import type { Block, Slot } from '../syntax/model';
import type { Expression } from '../values/expression';
import { expressionsIn } from '../values/slots';
import { type TextSize, textSizeOf } from './textSize';

export type Role = 'text' | 'background';

/** What a text or background color is seen with. */
export interface Pairing {
  /** Of the color in hand. */
  readonly role: Role;
  readonly block: Block;
  /** Where the other color is declared. */
  readonly otherBlock: Block;
  /** What gives the other color; absent if that cannot be known. */
  readonly other?: Expression;
  readonly otherIsImage: boolean;
  readonly textSize: TextSize;
}

function counterpart(slot: Slot, block: Block): { role: Role; found: Found | undefined } | undefined {
  if (winner(block, 'color')?.slot === slot) return { role: 'text', found: backgroundOf(block) };
  if (winner(block, 'background', 'background-color')?.slot !== slot || backgroundOf(block)?.block !== block)
    return undefined;
  // A `::before` or a scroll bar is painted for its own sake, unless its rule gives it a text color.
  const hasText = block.relation !== 'decoration' || winner(block, 'color');
  return { role: 'background', found: hasText ? inherited(block, 'color') : undefined };
}

/** Undefined unless the expression is the color that its block paints text or background with. */
export function pairingOf(document: SourceFile, slot: Slot, expression: Expression): Pairing | undefined {
  const { block } = slot;
  const { role, found } = (block && !expression.nested && counterpart(slot, block)) || {};
  if (!block || !role || !found) return undefined;

  const behind = role === 'text' ? found.declaration : backgroundOf(block)?.declaration;
  const otherIsImage = behind?.property === 'background-image' || PAINTS_IMAGE.test(behind?.value ?? '');
  const otherSlot = otherIsImage ? undefined : found.declaration.slot;
  const others = otherSlot ? expressionsIn(document, otherSlot).filter(({ nested }) => !nested) : [];
  // Of two variables in a shorthand, one may be an image.
  const other = others.length === 1 ? others[0] : undefined;
  return { role, block, otherBlock: found.block, other, otherIsImage, textSize: textSizeOf(block) };
}
