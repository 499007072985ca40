// The colors that a project has given names to.
import type { Color } from '../../color/color';
import { toHex8 } from '../../color/hex';
import { isTestFile, packageOf } from '../project/packages';
import { nameOf } from '../project/paths';
import type { Project } from '../project/project';
import type { TextIndex } from '../project/textIndex';
import { isVendoredText, isVendoredPath } from '../project/vendored';
import type { Slot } from '../syntax/model';
import type { SourceFile } from '../syntax/sourceFile';
import { schemeOfResource } from '../values/android/resourceFiles';
import { colorSetValue } from '../values/apple/assets';
import { headersOf, themeName, themeOfDefinition } from '../values/css/themes';
import { type Definition, type Evaluation, inEveryVariant, isScheme } from '../values/evaluation';
import { type Declaration, declarationsIn, valueOf } from './declarations';

/** One declaration. A name has one for each theme that sets it. */
export interface NamedColor extends Pick<Declaration, 'definition' | 'access'> {
  /** As a use would spell it, without the part that names a theme. */
  readonly name: string;
  /** The same for the declarations of one name in several themes. */
  readonly identity: string;
  /** Absent for the default. */
  readonly theme?: string;
  readonly color: Color;
  /** For a declaration that follows the theme by itself, its value in the dark one. */
  readonly dark?: Color;
  /** What it takes its value from. */
  readonly aliasOf?: Definition;
}

export const TAILWIND_CONFIG = /\/tailwind\.config\.\w+$/;
const COLOR_SET = /\.colorset\/Contents\.json$/;
const SCHEME_WORD = /(?:^|[._-])(?:dark|light)(?=[A-Z._-]|$)[._-]?|(?:Dark|Light)(?=[A-Z._]|$)/;

/** `Colors.dark.text` is the dark `Colors.text`; but `primary.dark` is a shade, since there the name ends in it. */
function namingOf(
  file: SourceFile,
  { definition, access }: Declaration,
  slot?: Slot,
): { name: string; theme?: string } {
  const { name } = definition;
  if (name.startsWith('--')) {
    const theme = themeOfDefinition(headersOf(slot?.block));
    return { name, theme: theme === 'light' ? undefined : theme };
  }
  if (access.length === 0) {
    const isAttribute = file.path.endsWith('.xml') && !name.startsWith('@');
    return {
      name: isAttribute ? `?${name.replace(/^(android:)?/, '$1attr/')}` : name,
      theme: schemeOfResource(file.path),
    };
  }
  const way = access.slice(0, -1);
  const scheme = way.map((part) => SCHEME_WORD.exec(part)?.[0]).find(Boolean) ?? '';
  const parts = [...way.map((part) => part.replace(SCHEME_WORD, '')), name].filter(Boolean);
  return { name: parts.join('.'), theme: /dark/i.test(scheme) ? 'dark' : undefined };
}

/** Variables and resources are one name throughout an app; the rest belong to their file. */
function identityOf(project: Project, path: string, name: string): string {
  if (name.startsWith('--')) return `${packageOf(project, path)?.folder} ${name}`;
  return `${/^(?:@color\/|\?)/.test(name) ? path.replace(/\/values[^/]*\/[^/]+$/, '') : path} ${name}`;
}

type Values = Pick<NamedColor, 'color' | 'dark' | 'aliasOf'>;

function valuesOf(
  project: Project,
  theme: string | undefined,
  evaluate: (evaluation: Evaluation) => Color | undefined,
): Values | undefined {
  const values = inEveryVariant(
    project,
    theme,
    (evaluation) => {
      const color = evaluate(evaluation);
      return color && { color, variant: evaluation.variant, aliasOf: evaluation.definition };
    },
    isScheme,
  );
  const usual = values.at(0);
  const dark = values.slice(1).find(({ variant }) => variant === 'dark')?.color;
  return (
    usual && {
      color: usual.color,
      dark: dark && toHex8(dark) !== toHex8(usual.color) ? dark : undefined,
      aliasOf: usual.aliasOf,
    }
  );
}

function inColorSet(project: Project, path: string): NamedColor[] {
  let definition: Definition | undefined;
  const values = valuesOf(project, undefined, (evaluation) => {
    const value = colorSetValue(path, evaluation);
    definition = value?.definition;
    return value?.kind === 'color' ? value.color : undefined;
  });
  return values && definition
    ? [{ ...values, definition, access: [], name: definition.name, identity: path }]
    : [];
}

function inSource(project: Project, file: SourceFile): NamedColor[] {
  return declarationsIn(file).flatMap((declaration) => {
    const { definition, access, isLocal } = declaration;
    const value = isLocal ? undefined : valueOf(file, declaration);
    if (!value) return [];
    const { name, theme } = namingOf(file, declaration, value.slot);
    const values = valuesOf(project, theme, (evaluation) => value.expression.evaluate(evaluation)?.color);
    return values
      ? {
          ...values,
          definition,
          access,
          name,
          theme: theme && themeName(theme),
          identity: identityOf(project, file.path, name),
        }
      : [];
  });
}

/** In characters of source, about. */
const COLOR_WEIGHT = 20;

export function namedColorsIn(project: Project, path: string): readonly NamedColor[] {
  const read = (): NamedColor[] => {
    if (COLOR_SET.test(path)) return inColorSet(project, path);
    const file = project.source(path);
    return file ? inSource(project, file) : [];
  };
  return project.memo(`named colors ${path}`, read, (colors) => colors.length * COLOR_WEIGHT);
}

const LITERAL = String.raw`["'\x60]?(?:#[\da-f]{3}|(?:rgb|hsl|oklch)a?\(|(?:const )?(?:UI|NS|Material)?Color(?:\(|\.from|\.parse|\.rgb)|0x[\da-f]{8})`;
const DECLARES_COLOR = new RegExp(
  [
    String.raw`(?<![\w-])--[\w-]{1,80}["']?\s?:\s{0,4}(?:${LITERAL}|[\d.]+,? [\d.]+%?,? [\d.]+|var\(|#\{)`,
    String.raw`^\s{0,8}[$@][\w-]{1,80}\s{0,40}:\s{0,40}${LITERAL}`,
    String.raw`<color\s|<style\s[^<>]{0,200}Theme|"colorSpace"|(?:light|dark)Color(?:Scheme|s)\(`,
  ].join('|'),
  'im',
);
const DECLARES_IN_CODE = new RegExp(
  String.raw`\b(?!(?:color|background(?:Color)?|border\w*|fill|stroke|stopColor)\b)\w{1,60}["']?\s?(?::\s|=>?\s|\{\s)\s{0,8}${LITERAL}`,
  'i',
);
const CODE_FILE = /\.(?:[cm]?[jt]sx?|kt|java|dart|swift|cs)$/;
const TOKEN_FILE = /\.(?:json[c5]?|tokens)$/;

const declaringFiles: TextIndex = {
  id: 'files that name colors',
  accepts: (path) =>
    CODE_FILE.test(path) ||
    TOKEN_FILE.test(path) ||
    /\.(?:p?css|s[ac]ss|less|vue|svelte|astro|html?)$|\/values(?:-(?:night|v\d+))*\/[^/]+\.xml$/.test(path),
  keysIn(text, path) {
    const declares = TOKEN_FILE.test(path)
      ? COLOR_SET.test(path) || /"\$?value"\s*:\s*(?:"[#{]|"(?:rgb|hsl|oklch)|\{\s*"colorSpace)/.test(text)
      : DECLARES_COLOR.test(text) || (CODE_FILE.test(path) && DECLARES_IN_CODE.test(text));
    return declares && !isVendoredText(path, text) ? [''] : [];
  },
};

/** The project's own files that give a name to a color; those that are named for it come first. */
export function filesNamingColors(project: Project): string[] {
  const isNamedForIt = (path: string): number =>
    Number(/colou?r|theme|palette|token|variable|global|Contents/i.test(nameOf(path)));
  return project
    .filesWith(declaringFiles, '')
    .filter((path) => !isVendoredPath(project.roots, path) && !isTestFile(project, path))
    .sort((a, b) => isNamedForIt(b) - isNamedForIt(a));
}

/** For an answer that somebody is waiting for. The files that are left are the least likely ones. */
const MOST_LENGTH = 600_000;

export function namedColors(project: Project): NamedColor[] {
  let length = 0;
  return filesNamingColors(project)
    .filter((path) => length < MOST_LENGTH && (length += project.text(path)?.length ?? 0))
    .flatMap((path) => namedColorsIn(project, path));
}

/** Whether it only hands a variable to Tailwind, as `--color-card: var(--card)` does. */
export function isRestatement({
  definition: { name, path },
  aliasOf,
}: Pick<NamedColor, 'definition' | 'aliasOf'>): boolean {
  return (
    !!aliasOf?.name.startsWith('--') &&
    (name === `--color-${aliasOf.name.slice(2)}` || TAILWIND_CONFIG.test(path))
  );
}
