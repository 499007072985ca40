// The themes that a package builds, for an app whose way of getting one cannot be followed.
import { dartPackageOf } from '../../project/dartPackages';
import { isWithin } from '../../project/paths';
import { patternIndex } from '../../project/textIndex';
import type { Code } from '../../syntax/code/model';
import { dottedPath, findAll, recipientOf, subjectOf } from '../../syntax/code/walk';
import { either } from '../code/choices';
import { orOnFirstRun } from '../code/firstRun';
import type { Context, Value } from '../code/model';
import { memberAt } from '../code/values';
import { isDark } from './options';
import { atDefaults } from './settings';

const MAKER_INDEX = patternIndex('flutter theme makers', /\.dart$/, /\b(?:Flex)?(ThemeData)(?:\.\w+)?\(/g);
const MAKER = /^(?:Flex)?ThemeData(?:\.(?:light|dark|from))?$/;
/** With more, they are unlikely to agree on anything. */
const MAX_FILES = 8;

/** With the `copyWith` calls that follow it. */
function chainOf(code: Code): Code {
  return code.parent && subjectOf(code.parent) === code ? chainOf(code.parent) : code;
}

function themesIn(inner: Context): (Value | undefined)[] {
  const { file } = inner;
  const isMaker = (code: Code): boolean => code.kind === 'call' && MAKER.test(dottedPath(code.callee) ?? '');
  return findAll(file.module.roots, isMaker)
    .map(chainOf)
    .flatMap((code) => {
      const { name = '', holder } = recipientOf(code) ?? {};
      // A part of a theme, such as its text theme; or the theme of one widget.
      if (code.kind !== 'call' || name === 'data') return [];
      const isBase = holder?.kind !== 'call' && name !== '' && file.text.includes(`${name}.copyWith`);
      return isBase ? undefined : orOnFirstRun(inner, (own) => atDefaults(own).evaluate(code));
    });
}

/** What all the themes of one brightness in the app's package agree on. */
export function declaredTheme(dark: boolean, app: Context): Value | undefined {
  const { evaluation, file } = app;
  const folder = dartPackageOf(evaluation.project, file.path)?.folder;
  const paths = evaluation.project
    .filesWith(MAKER_INDEX, 'ThemeData')
    .filter((path) => folder !== undefined && isWithin(`${folder}/lib`, path));
  if (paths.length > MAX_FILES) return undefined;
  const themes = paths
    .flatMap((path) => {
      const inner = app.in(path);
      return inner && themesIn(inner);
    })
    .filter((theme) => isDark(memberAt(theme, 'brightness')) !== !dark);
  const common = themes.length > 0 ? themes.reduce(either) : undefined;
  if (common)
    evaluation.assume('Assumes a theme that the app builds; how it gets one could not be followed.');
  return common;
}
