// VS Code's language ids, which per-language settings go by, for files that no editor has open.
import { extensionOf } from '../../paths';
import { WITH_PAIRS } from './pairLanguages';

/** Where an extension is not its language's id. */
const EXTENSIONS = {
  csharp: 'cs',
  handlebars: 'hbs',
  html: 'htm ejs',
  javascript: 'js mjs cjs',
  javascriptreact: 'jsx',
  kotlin: 'kt kts',
  markdown: 'md',
  postcss: 'pcss',
  python: 'py',
  razor: 'cshtml',
  typescript: 'ts mts cts',
  typescriptreact: 'tsx',
  xml: 'svg xaml axaml',
  yaml: 'yml',
};

const BY_EXTENSION = new Map(
  Object.entries(EXTENSIONS).flatMap(([id, extensions]) => extensions.split(' ').map((name) => [name, id])),
);

export function languageIdOf(path: string): string {
  const extension = path.endsWith('color-theme.json') ? 'jsonc' : extensionOf(path);
  return BY_EXTENSION.get(extension) ?? extension;
}

/** Of the files that a check takes. */
export const CHECKED_LANGUAGE_IDS = [
  ...new Set([...Object.values(WITH_PAIRS).join(' ').split(' '), 'json', 'jsonc'].map(languageIdOf)),
];
