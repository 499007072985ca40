import { extensionOf } from '../paths';
import type { Reader } from './model';
import { apple, csharp, dart, java, kotlin, qml } from './readers/code/constructors/platforms';
import { type CodeLanguage, codeReader } from './readers/code/reader';
import { configReader } from './readers/config';
import { markdownReader } from './readers/markdown';
import { androidReader, isAndroidResource } from './readers/markup/android';
import { webMarkupReader } from './readers/markup/web';
import { xamlReader } from './readers/markup/xaml';
import { proseReader } from './readers/prose';
import { bracesReader } from './readers/stylesheet/braces';
import { indentedSassReader } from './readers/stylesheet/indented';

interface Language {
  /** VS Code's language ids and file extensions, in one list: they never clash. */
  readonly names: string;
  readonly read: Reader;
  /** Whether a text and its background can be set together, which makes a file worth checking. */
  readonly hasPairs?: boolean;
}

const cLike = (more: Partial<CodeLanguage> = {}): Reader =>
  codeReader({ lineComments: ['//'], blockComments: true, ...more });
const alphaFirst = (more: Partial<CodeLanguage>): Reader => cLike({ alphaOrder: 'argb', ...more });

const xmlReader: Reader = (outline, span) =>
  (isAndroidResource(outline) ? androidReader : webMarkupReader(true))(outline, span);

const LANGUAGES: readonly Language[] = [
  { names: 'css pcss postcss tailwindcss', read: bracesReader('css'), hasPairs: true },
  { names: 'scss', read: bracesReader('sass'), hasPairs: true },
  { names: 'less', read: bracesReader('less'), hasPairs: true },
  { names: 'sass', read: indentedSassReader, hasPairs: true },
  {
    names: 'html htm vue svelte astro handlebars hbs razor cshtml erb ejs twig njk liquid jinja',
    read: webMarkupReader(false),
    hasPairs: true,
  },
  { names: 'svg', read: webMarkupReader(true), hasPairs: true },
  { names: 'xml', read: xmlReader, hasPairs: true },
  { names: 'xaml axaml', read: xamlReader, hasPairs: true },
  {
    names: 'javascript js mjs cjs jsx javascriptreact typescript ts mts cts tsx typescriptreact',
    read: cLike({ singleQuotes: true, javascript: true }),
    hasPairs: true,
  },
  { names: 'markdown md mdx', read: markdownReader },
  { names: 'json jsonc json5 jsonl webmanifest groovy gradle', read: cLike({ singleQuotes: true }) },
  { names: 'yaml yml', read: configReader(false) },
  { names: 'ini cfg conf properties env dotenv', read: configReader(true) },
  { names: 'dart', read: alphaFirst({ singleQuotes: true, constructors: dart }) },
  { names: 'kotlin kt kts', read: alphaFirst({ constructors: kotlin }) },
  { names: 'java', read: alphaFirst({ constructors: java }) },
  { names: 'csharp cs', read: alphaFirst({ constructors: csharp }) },
  { names: 'qml', read: alphaFirst({ singleQuotes: true, constructors: qml }) },
  { names: 'swift objective-c objective-cpp m mm', read: cLike({ constructors: apple }) },
  { names: 'c h cpp cc cxx hpp go rust rs scala zig fsharp fs', read: cLike() },
  { names: 'php', read: cLike({ lineComments: ['//', '#'], singleQuotes: true }) },
  {
    names:
      'python py ruby rb perl pl r julia jl elixir ex exs toml shellscript sh bash zsh powershell ps1 coffeescript coffee nix makefile dockerfile',
    read: codeReader({ lineComments: ['#'], singleQuotes: true }),
  },
  { names: 'lua sql haskell hs elm', read: codeReader({ lineComments: ['--'], singleQuotes: true }) },
];

const BY_NAME = new Map(
  LANGUAGES.flatMap((language) => language.names.split(' ').map((name) => [name, language] as const)),
);

/** VS Code calls XAML and SVG "xml", and Kotlin "plaintext" until an extension knows better; the file's name then decides. */
function languageOf(path: string, languageId = ''): Language | undefined {
  const byExtension = BY_NAME.get(extensionOf(path));
  return (languageId === 'xml' ? byExtension : undefined) ?? BY_NAME.get(languageId) ?? byExtension;
}

export function readerFor(path: string, languageId?: string): Reader {
  return languageOf(path, languageId)?.read ?? proseReader;
}

export function canHavePairs(path: string, languageId?: string): boolean {
  return languageOf(path, languageId)?.hasPairs ?? false;
}

/** File extensions, among the language ids. */
export const NAMES_WITH_PAIRS = [...BY_NAME].filter(([, { hasPairs }]) => hasPairs).map(([name]) => name);
