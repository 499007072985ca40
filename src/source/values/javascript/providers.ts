// What the app's providers hand to the components inside them.
import { isTestFile, nearestRelated } from '../../project/packages';
import { nearness } from '../../project/paths';
import type { TextIndex } from '../../project/textIndex';
import type { Binding, Call, Code, Markup } from '../../syntax/code/model';
import { bindingsOf, findAll, lastName, subjectOf } from '../../syntax/code/walk';
import type { Context } from '../code/model';

const SCRIPT = /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/;
/** No more files than this are parsed in search of a theme. */
const MAX_FILES = 12;

export const THEME_PROVIDERS = '<provider theme>';
const THEME_HOOKS = '<theme hook>';
const THEME_CONTEXTS = '<theme context>';
const THEME_CONTEXT = /(?:[Tt]heme|[Cc]olor)\w*(?::[^=]{0,80})? =\s+(?:React\.)?createContext\b/;
const THEME_CALLS = '<createTheme>';

/** Names of the functions and components whose callers can be found. */
export const THEME_FUNCTION = /theme|style|provider|palette|override/i;
const CALLED = /<(\w*(?:Theme|Provider)\w*)|\b(\w*?(?:[Tt]heme|[Ss]tyle|[Pp]alette|[Oo]verride)\w*)\(/g;

/** `<Theme.Provider` and `<ThemeContext value` are under the name of the context. */
const providers: TextIndex = {
  id: 'providers',
  accepts: (path) => SCRIPT.test(path),
  keysIn: (text) => [
    ...Array.from(text.matchAll(/<(\w+(?=\.Provider\b)|\w+Context\b)/g), ([, name]) => name),
    ...(/<\w*(?:Provider|Container)\b[^<]{0,300}?\stheme=|<ThemeProvider\s/.test(text)
      ? [THEME_PROVIDERS]
      : []),
    ...Array.from(text.matchAll(CALLED), ([, element, called]) => `${element ?? called}()`),
    ...(/\b(?:const|function) use(?:App)?Theme\b/.test(text) ? [THEME_HOOKS] : []),
    ...(THEME_CONTEXT.test(text) ? [THEME_CONTEXTS] : []),
    ...(/\b(?:create(?:Mui)?|extend)Theme\(/.test(text) ? [THEME_CALLS] : []),
  ],
};

/** The app's files with a key, the nearest first. */
function appFiles(context: Context, paths: readonly string[]): Context[] {
  const { project } = context.evaluation;
  const from = context.file.path;
  return nearestRelated(
    project,
    from,
    paths.filter((path) => !isTestFile(project, path) || path === from),
  )
    .sort((a, b) => nearness(b, from) - nearness(a, from))
    .slice(0, MAX_FILES)
    .flatMap((path) => context.in(path) ?? []);
}

export function providerElements(context: Context, key: string): { element: Markup; context: Context }[] {
  const { project } = context.evaluation;
  return appFiles(context, project.filesWith(providers, key)).flatMap((inner) =>
    elementsIn(inner).map((element) => ({ element, context: inner })),
  );
}

/** The app's files that call a function of that name, or render such a component. None if there are too many to read. */
export function filesCalling(context: Context, name: string): Context[] {
  const paths = context.evaluation.project.filesWith(providers, `${name}()`);
  return paths.length > MAX_FILES ? [] : appFiles(context, paths);
}

const elements = new WeakMap<object, Markup[]>();

function elementsIn({ file }: Context): Markup[] {
  const found = elements.get(file) ?? findAll(file.module.roots, (code) => code.kind === 'element');
  elements.set(file, found);
  return found;
}

/** The package or file that a name was imported from, and what it is called there. */
export function importOf(code: Code | undefined): { specifier: string; name: string } | undefined {
  const root = code && (subjectOf(code) ?? code);
  const value = root?.kind === 'name' ? bindingsOf(root.name, root.scope)?.[0].value : undefined;
  if (value?.kind === 'import')
    return { specifier: value.specifier, name: code?.kind === 'member' ? code.name : 'default' };
  return value?.kind === 'member' && value.object?.kind === 'import'
    ? { specifier: value.object.specifier, name: value.name }
    : undefined;
}

/** The calls that make a MUI theme. */
export function themeCalls(context: Context): { call: Call; context: Context }[] {
  return appFiles(context, context.evaluation.project.filesWith(providers, THEME_CALLS)).flatMap((inner) =>
    findAll(inner.file.module.roots, (code) => code.kind === 'call')
      .filter(({ callee }) =>
        /^(?:create(?:Mui)?|extend)Theme$/.test(importOf(callee)?.name ?? lastName(callee)),
      )
      .map((call) => ({ call, context: inner })),
  );
}

/** The React contexts that are named for a theme. */
export function themeContexts(context: Context): { binding: Binding; context: Context }[] {
  return appFiles(context, context.evaluation.project.filesWith(providers, THEME_CONTEXTS)).flatMap((inner) =>
    [...inner.file.module.scope.bindings.values()]
      .flat()
      .filter(
        ({ name, value }) =>
          /theme|color/i.test(name) && lastName(value) === 'createContext' && value?.kind === 'call',
      )
      .map((binding) => ({ binding, context: inner })),
  );
}

/** The files that declare the project's own `useTheme`. */
export function themeHookFiles(context: Context): Context[] {
  return appFiles(context, context.evaluation.project.filesWith(providers, THEME_HOOKS));
}
