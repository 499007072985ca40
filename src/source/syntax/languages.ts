import { extensionOf } from '../../paths';
import { javaReader } from './code/java/reader';
import { dartReader } from './code/dart/reader';
import { javascriptReader } from './code/javascript/reader';
import { kotlinReader } from './code/kotlin/reader';
import { swiftReader } from './code/swift/reader';
import { jsonReader } from './json';
import { androidReader, isAndroidResource } from './markup/android';
import { webMarkupReader } from './markup/web';
import { xamlReader } from './markup/xaml';
import type { Reader } from './model';
import { WITH_PAIRS } from './pairLanguages';
import { bracesReader } from './stylesheet/braces';
import { indentedSassReader } from './stylesheet/indented';
import { configReader } from './text/config';
import { type LexedLanguage, lexedReader } from './text/lexedReader';
import { markdownReader } from './text/markdown';
import { proseReader } from './text/prose';

interface Language {
  /** VS Code's language ids and file extensions, in one list: they never clash. */
  readonly names: string;
  readonly read: Reader;
}

const cLike = (more: Partial<LexedLanguage> = {}): Reader =>
  lexedReader({ lineComments: ['//'], blockComments: true, ...more });

const xmlReader: Reader = (outline, span) =>
  (isAndroidResource(outline) ? androidReader : webMarkupReader(true))(outline, span);

const LANGUAGES: readonly Language[] = [
  { names: WITH_PAIRS.css, read: bracesReader('css') },
  { names: WITH_PAIRS.scss, read: bracesReader('scss') },
  { names: WITH_PAIRS.less, read: bracesReader('less') },
  { names: WITH_PAIRS.sass, read: indentedSassReader },
  { names: WITH_PAIRS.html, read: webMarkupReader(false) },
  { names: WITH_PAIRS.svg, read: webMarkupReader(true) },
  { names: WITH_PAIRS.xml, read: xmlReader },
  { names: WITH_PAIRS.xaml, read: xamlReader },
  { names: WITH_PAIRS.javascript, read: javascriptReader() },
  { names: 'expression', read: javascriptReader(true) },
  { names: 'markdown md mdx', read: markdownReader },
  { names: 'json jsonc json5 jsonl webmanifest tokens', read: jsonReader },
  { names: 'groovy gradle', read: cLike({ singleQuotes: true }) },
  { names: 'yaml yml', read: configReader(false) },
  { names: 'ini cfg conf properties env dotenv', read: configReader(true) },
  { names: WITH_PAIRS.dart, read: dartReader },
  { names: `${WITH_PAIRS.kotlin} kts`, read: kotlinReader },
  { names: 'java', read: javaReader },
  { names: 'csharp cs', read: cLike({ language: 'csharp' }) },
  { names: 'qml', read: cLike({ singleQuotes: true, language: 'qml' }) },
  { names: WITH_PAIRS.swift, read: swiftReader },
  { names: 'objective-c objective-cpp m mm', read: cLike({ language: 'objective-c' }) },
  { names: 'c h cpp cc cxx hpp go rust rs scala zig fsharp fs', read: cLike() },
  { names: 'php', read: cLike({ lineComments: ['//', '#'], singleQuotes: true }) },
  {
    names:
      'python py ruby rb perl pl r julia jl elixir ex exs toml shellscript sh bash zsh powershell ps1 coffeescript coffee nix makefile dockerfile',
    read: lexedReader({ lineComments: ['#'], singleQuotes: true }),
  },
  { names: 'lua sql haskell hs elm', read: lexedReader({ lineComments: ['--'], singleQuotes: true }) },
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

/** Whether a folder's file is worth reading; one that is named is read in any case. */
export function isSourceFile(path: string): boolean {
  return languageOf(path) !== undefined;
}
