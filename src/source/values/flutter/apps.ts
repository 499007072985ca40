// The theme that applies at a place: that of the project's own MaterialApp or CupertinoApp.
import { dartPackageOf, usesPackage } from '../../project/dartPackages';
import { isTestFile } from '../../project/packages';
import { folderOf, isWithin, nameOf } from '../../project/paths';
import { patternIndex } from '../../project/textIndex';
import type { Call, Code } from '../../syntax/code/model';
import { ancestorsOf, dottedPath, entryNamed, findAll } from '../../syntax/code/walk';
import { either } from '../code/choices';
import { argumentsOf } from '../code/collections';
import { orOnFirstRun } from '../code/firstRun';
import type { Context, Value } from '../code/model';
import { asString, isNull } from '../code/values';
import { declaredTheme } from './declaredThemes';
import { type Options, dataClass, optionsOf, orElse } from './options';
import { cupertinoColor } from './palettes';
import { atDefaults } from './settings';
import { themeData } from './themeData';
import { doubtIfReplaced, themeAroundPages, themeGivenBy } from './themeWidgets';

type Design = 'Material' | 'Cupertino';

const APP_INDEX = patternIndex('flutter apps', /\.dart$/, /(Material|Cupertino)App(?:\.router)?\s*\(/g);
/** A collection of samples can have hundreds. */
const MAX_APP_FILES = 8;

const isCallOf = (code: Code, callee: RegExp): code is Call =>
  code.kind === 'call' && callee.test(dottedPath(code.callee) ?? '');

const isApp = (code: Code, design: Design): code is Call =>
  isCallOf(
    code,
    design === 'Material'
      ? /^(?:\w+\.)?(?:Get)?MaterialApp(?:\.router)?$/
      : /^(?:\w+\.)?(?:Get)?CupertinoApp(?:\.router)?$/,
  );

/** The file itself if it starts an app; else those of its package, or of the packages that use it. */
function appFiles(
  { evaluation: { project }, file: { path, module } }: Context,
  design: Design,
): readonly string[] {
  return project.memo(`flutter apps ${design} ${path}`, () => {
    const found = project.filesWith(APP_INDEX, design);
    if (found.includes(path) && module.scope.bindings.has('main')) return [path];
    const own = dartPackageOf(project, path);
    const candidates = found.filter((other) => {
      const folder = dartPackageOf(project, other)?.folder;
      return folder === undefined ? !isTestFile(project, other) : isWithin(`${folder}/lib`, other);
    });
    const inPackage = candidates.filter((other) => dartPackageOf(project, other)?.folder === own?.folder);
    const related =
      inPackage.length > 0
        ? inPackage
        : candidates.filter((other) => {
            const user = dartPackageOf(project, other);
            return own && user && usesPackage(project, user, own);
          });
    // The innermost app whose folder has the file comes first; then the others, outermost first.
    const rank = (other: string): number =>
      other.split('/').length * (isWithin(folderOf(other), path) ? -1 : 1);
    return related
      .sort((a, b) => Number(b === path) - Number(a === path) || rank(a) - rank(b))
      .slice(0, MAX_APP_FILES);
  });
}

interface App {
  readonly call: Call;
  /** Of its file. */
  readonly inner: Context;
  readonly options: Options;
}

function appAt(context: Context, design: Design): App | undefined {
  const { evaluation } = context;
  const apps = appFiles(context, design).flatMap((path) => {
    const inner = context.in(path);
    const find = (): Call[] =>
      findAll(context.in(path)?.file.module.roots ?? [], (code): code is Call => isApp(code, design));
    const calls = evaluation.project.memo(`flutter app calls ${design} ${path}`, find);
    return inner ? calls.map((call) => ({ call, inner })) : [];
  });
  // An app without a theme beside one that has it is a splash or an error screen.
  const themed = apps.filter(({ call }) => entryNamed(call, 'theme') ?? entryNamed(call, 'darkTheme'));
  const app = themed.at(0) ?? apps.at(0);
  const args = app && argumentsOf(app.call, app.inner);
  if (!app || !args) return undefined;
  if (themed.length > 1)
    evaluation.assume(`Assumes the theme of the app in ${nameOf(app.inner.file.path)}, one of several.`);
  const option = (name: string): Value | undefined =>
    orOnFirstRun(app.inner, (own) => optionsOf(argumentsOf(app.call, atDefaults(own)) ?? [])(name));
  // Whatever mode the app starts in, both of its themes are shown.
  return { ...app, options: (name) => (name === 'themeMode' ? optionsOf(args) : option)(name) };
}

/** From the app's `theme` and `darkTheme`. */
function givenTheme({ options, inner }: App): Value | undefined {
  const { evaluation } = inner;
  const mode = asString(options('themeMode'));
  const light = (): Value | undefined =>
    orElse(options('theme'), () => themeData(optionsOf([]), inner)) ??
    declaredTheme(mode !== 'ThemeMode.light' && evaluation.isDark(), inner);
  if (mode === 'ThemeMode.light') return light();
  const dark = options('darkTheme');
  return !isNull(dark) && (mode === 'ThemeMode.dark' || evaluation.isDark())
    ? (dark ?? declaredTheme(true, inner))
    : light();
}

function themeOfPages(app: App): Value | undefined {
  const { call, inner } = app;
  const around = themeAroundPages(call);
  doubtIfReplaced(inner, around && inner.file.path);
  if (!around) return givenTheme(app);
  const theme = orOnFirstRun(inner, (own) => atDefaults(own).evaluate(around.data));
  return around.isConditional ? either(givenTheme(app), theme) : theme;
}

function ofApp(read: (app: App) => Value | undefined, context: Context): Value | undefined {
  return context.evaluation.once(read, () => {
    const app = appAt(context, 'Material');
    return app && read(app);
  });
}

/** What `Theme.of` gives at a place. */
export function themeAt(place: Code | undefined, context: Context): Value | undefined {
  let isInBuilder = false;
  for (const outer of place ? ancestorsOf(place) : []) {
    isInBuilder ||= outer.kind === 'function';
    if (outer.kind !== 'call' || !place) continue;
    const holder = outer.entries.find(({ start, end }) => start <= place.start && place.end <= end)?.key;
    const data = isInBuilder && holder === 'child' && themeGivenBy(outer);
    if (data) return context.evaluate(data);
    if (!isApp(outer, 'Material')) continue;
    // The context that builds an app is above its theme, and that of its `builder` is above the pages'.
    if (!isInBuilder) return themeData(optionsOf([]), context);
    if (holder === 'builder') return ofApp(givenTheme, context);
  }
  return ofApp(themeOfPages, context);
}

const CUPERTINO_DEFAULTS = new Map([
  ['primaryColor', 'systemBlue'],
  ['scaffoldBackgroundColor', 'systemBackground'],
]);

/** What `CupertinoTheme.of` gives. */
export function cupertinoTheme(context: Context): Value | undefined {
  const theme = appAt(context, 'Cupertino')?.options('theme');
  return (
    theme &&
    dataClass('CupertinoThemeData', (name) => {
      const given = isNull(theme) ? theme : context.member(theme, name);
      return orElse(given, () => cupertinoColor(CUPERTINO_DEFAULTS.get(name) ?? '', context.evaluation));
    })
  );
}
