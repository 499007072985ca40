// Whether a pair is sure to appear as text on that background.
import { inherited, lineage, winner } from './cascade';
import type { SourceFile } from '../syntax/sourceFile';
import { type Block, MIXIN_CALL } from '../syntax/model';
import type { Pairing } from './pairing';

/** WCAG exempts disabled controls, and a rule or a bar has no text. */
const EXEMPT_SELECTOR = /(?<!:not\([.:[]?[\w-]{0,12})disabled|(?:^|[\s,>])(?:hr|progress|meter)(?![\w-])/;
const EXEMPT_TAG = /^<svg\s|\sdisabled(?:="(?:disabled)?"|(?=[\s/>]|$))|enabled="false"/i;
/** How far from a block its element's tag is looked for. */
const TAG_REACH = 400;
/** A condition on an ancestor, under which another rule may well repaint it. */
const ANCESTOR_STATE = /&[.:[]/;
/** Headers that can apply together without looking alike: BEM parts, Tailwind's breakpoints, media queries. */
const MAY_COINCIDE = /^(?:&__|@|(?:sm|md|lg|\d?xl)\b)/;

function isExempt(text: string, block: Block): boolean {
  if (lineage(block).some(({ header }) => EXEMPT_SELECTOR.test(header))) return true;
  if (block.kind === 'rule') return false;
  const before = text.slice(Math.max(0, block.start - TAG_REACH), block.start + 2);
  const opening = /<[\w.:]+(?:[^<>]|=>)*$/.exec(before)?.[0];
  return (
    opening !== undefined &&
    EXEMPT_TAG.test(opening + text.slice(block.start + 2, block.end + TAG_REACH).split(/(?<!=)>/)[0])
  );
}

function isRepainted(block: Block): boolean {
  const effect =
    inherited(block, 'text-shadow', 'mix-blend-mode', '-webkit-text-fill-color')?.declaration.value ?? 'none';
  return (
    !/^(?:none|normal)$/.test(effect) ||
    inherited(block, 'background-clip', '-webkit-background-clip')?.declaration.value === 'text'
  );
}

/** For each block, those within it that hold a color. */
function blocksWithin({ slots }: SourceFile): Map<Block, Set<Block>> {
  const within = new Map<Block, Set<Block>>();
  for (const { block } of slots) {
    for (let outer = block?.parent; block && outer; outer = outer.parent)
      within.set(outer, (within.get(outer) ?? new Set<Block>()).add(block));
  }
  return within;
}

export function certaintyTest(document: SourceFile): (pairing: Pairing) => boolean {
  let within: Map<Block, Set<Block>> | undefined;

  /** With `li { background }` beside `li a { color }`, the rule around both is not what lies behind. */
  function hasRival({ role, otherBlock }: Pairing, between: readonly Block[]): boolean {
    const properties = role === 'text' ? ['background', 'background-color', 'background-image'] : ['color'];
    const overlaps = ({ header }: Block): boolean =>
      between.some(
        (own) => own.header.includes(header) || (MAY_COINCIDE.test(own.header) && MAY_COINCIDE.test(header)),
      );
    return [...((within ??= blocksWithin(document)).get(otherBlock) ?? [])].some(
      (rival) => !between.includes(rival) && winner(rival, ...properties) && overlaps(rival),
    );
  }

  return (pairing) => {
    const { role, block, otherBlock } = pairing;
    if (isExempt(document.text, block) || isRepainted(block)) return false;
    if (block === otherBlock) return true;
    const blocks = lineage(block);
    const between = blocks.slice(0, blocks.indexOf(otherBlock));
    if (between.some((inner) => winner(inner, MIXIN_CALL)) || hasRival(pairing, between)) return false;
    if (between.every(({ relation }) => relation === 'same')) return true;
    const mayStandElsewhere = (inner: Block): boolean =>
      inner.relation === 'decoration' ||
      ANCESTOR_STATE.test(inner.header) ||
      /absolute|fixed/.test(winner(inner, 'position')?.value ?? '');
    // A descendant with a background of its own may have no text at all.
    return role === 'text' && !between.some(mayStandElsewhere);
  };
}
