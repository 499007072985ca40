import { type Selector, SelectorType } from 'css-what';

/** Ids count a million, classes a thousand, and tags one. */
export function specificityOf(tokens: readonly Selector[]): number {
  const weightOf = (token: Selector): number => {
    if (token.type === SelectorType.Attribute)
      return token.name === 'id' && token.ignoreCase === 'quirks' ? 1e6 : 1e3;
    if (token.type !== SelectorType.Pseudo)
      return token.type === SelectorType.Tag || token.type === SelectorType.PseudoElement ? 1 : 0;
    return token.name === 'where'
      ? 0
      : Array.isArray(token.data)
        ? Math.max(...token.data.map(specificityOf))
        : 1e3;
  };
  return tokens.reduce((sum, token) => sum + weightOf(token), 0);
}
