/** Each way in which the picture may differ from a browser's. */
export const NOTES = {
  animated: 'Animated: it is drawn without its animations.',
  currentColor: 'currentColor is drawn black; in a page it takes the color of the text around it.',
  emoji: 'Emoji are not drawn.',
  foreignObject: 'The HTML in a foreignObject is not drawn.',
  lightScheme: 'It follows the color scheme: the light one is used.',
  linkedFiles: 'Linked files are not loaded.',
  text: 'Text is drawn in a stand-in font, so its share is approximate.',
  notApplied: (what: string) => `${what} is not applied.`,
  undefinedVariable: (name: string) =>
    `The file does not define ${name.slice(0, 60)}, so a page may color it differently.`,
  unreadImage: (cause: string) => `An embedded image is not drawn. ${cause}`,
  reduced: (side: number) => `Its filters are slow, so it is drawn at ${side} px.`,
} as const;
