import { isColorFunction } from '../../syntax/cssVocabulary';

const OTHERS =
  /^(?:var|env|attr|url|clamp|minmax|repeat|cubic-bezier|steps|blur|brightness|drop-shadow|[-\w]*(?:gradient|calc)|(?:translate|rotate|scale|skew)\w*)$/i;

/** Whether a call that nothing defines is meant for the browser. Any other is more likely to a function that was not found. */
export function isCssFunction(name: string): boolean {
  return isColorFunction(name) || OTHERS.test(name);
}
