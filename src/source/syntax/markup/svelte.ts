// The expressions in a Svelte template's attributes.
import type { Attribute, Outline } from '../model';

const EXPRESSION = /\{([^{}]{1,1000})\}/g;
/** Props, bound variables and the items of a loop change with no assignment in the script. */
const VARIABLE = /\b(?:let[\s:]|as\s)\s{0,20}([\w$]+)/g;

/** Gives a function that reads the expressions in an attribute, and tells whether one is all of its value. */
export function svelteExpressions(outline: Outline): (attribute: Attribute) => boolean {
  const variables = new Set(Array.from(outline.text.matchAll(VARIABLE), ([, name]) => name));
  return ({ name, value, span }) => {
    if (!/^(?:style(?::.*)?|fill|stroke|.*color)$/i.test(name)) return false;
    let isWhole = false;
    for (const { 1: code, index } of value.matchAll(EXPRESSION)) {
      const isName = /^[\w$.]+$/.test(code.trim());
      if (isName && variables.has(code.trim().split('.')[0])) continue;
      const start = span.start + index + 1;
      outline.embed('expression', { start, end: start + code.length });
      isWhole = code.length + 2 === value.length;
    }
    return isWhole;
  };
}
