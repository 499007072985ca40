// Apart from the readers, so that an editor can tell which files need checking without loading a parser.
import { extensionOf } from '../../paths';

/** Ids and extensions of the languages in which a text and its background can be set together. */
export const WITH_PAIRS = {
  css: 'css pcss postcss tailwindcss',
  scss: 'scss',
  less: 'less',
  sass: 'sass',
  html: 'html htm vue svelte astro handlebars hbs razor cshtml erb ejs twig njk liquid jinja',
  svg: 'svg',
  xml: 'xml',
  kotlin: 'kotlin kt',
  dart: 'dart',
  swift: 'swift',
  xaml: 'xaml axaml',
  javascript: 'javascript js mjs cjs jsx javascriptreact typescript ts mts cts tsx typescriptreact',
};

const NAMES = new Set(Object.values(WITH_PAIRS).flatMap((names) => names.split(' ')));

/** VS Code's color themes; other JSON seldom says what is drawn on what. */
const COLOR_THEME = /(?:color-theme|(?:^|\/)themes\/[^/]+)\.jsonc?$/;

export function canHavePairs(path: string, languageId = ''): boolean {
  return NAMES.has(languageId) || NAMES.has(extensionOf(path)) || COLOR_THEME.test(path);
}

/** Whether a name in it can stand for a color. */
export function canUseNames(path: string, languageId = ''): boolean {
  return (
    canHavePairs(path, languageId) ||
    /\.(?:java|cs|mm?|qml|tokens)$|token[^/]*(?:\/[^/]+){0,3}\.json$/i.test(path)
  );
}
