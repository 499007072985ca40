import type { Relation } from '../model';

const CONDITIONAL = /^@(?:media|supports|container|layer|starting-style|include|if|else|variant)\b/;

function relationOfSelector(selector: string): Relation {
  if (/::?(?:before|after|backdrop|-webkit-|-moz-|-ms-)/.test(selector) && !selector.includes('placeholder'))
    return 'decoration';
  // Siblings, and names built from the parent's that BEM does not mark as its part or modifier.
  if (/^&?\s*[+~]|&[^\s+~]*\s*[+~]|&(?:-(?!-)|_(?!_)|[a-z\d#])/i.test(selector)) return 'unrelated';
  return /^(?:&(?!__)|:)[^\s>]*$|&$/.test(selector) ? 'same' : 'inside';
}

/** What the header of a nested block says about its subject and the outer block's. */
export function relationOf(header: string): Relation {
  if (header.startsWith('@')) return CONDITIONAL.test(header) ? 'same' : 'unrelated';
  // Sass's nested properties, as in `border: { color: red }`.
  if (header.endsWith(':')) return 'unrelated';
  const relations = header.split(',').map((selector) => relationOfSelector(selector.trim()));
  return (
    (['unrelated', 'decoration', 'inside'] as const).find((relation) => relations.includes(relation)) ??
    'same'
  );
}
