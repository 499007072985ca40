// What a project's configuration makes of an import that is not relative. The files are read, never run.
import { asObject, asStrings, readJson } from './json';
import { dependencyOf, packageOf } from './packages';
import { folderOf, foldersAround, join } from './paths';
import type { Project } from './project';

/** A pattern with at most one `*`, and where it leads. */
type Alias = readonly [pattern: string, target: string];

const MAX_EXTENDS = 8;
const BUNDLER_CONFIG =
  /^(?:(?:vite|webpack|babel|craco|next|nuxt|svelte|astro|vue|rspack|rsbuild|metro)\.config\.\w+|\.babelrc(?:\.\w+)?|gatsby-node\.\w+)$/;
/** `'@ui': './src/ui'`, also through `path.resolve(__dirname, ` or `new URL(`; or Vite's `find` and `replacement`. */
const BUNDLER_ALIAS =
  /(?:find:\s*['"]([^'"]+)['"],\s*replacement|['"]?([\w@~$#/-]+)['"]?)\s*:\s*(?:[\w. ]+\(\s*){0,2}(?:(?:[\w.]+(?:\(\))?,\s*)?['"]([\w./@-]+)['"])/g;
/** What frameworks set up without a word in the project. */
const CONVENTIONS: readonly Alias[] = [
  ['$lib', 'src/lib'],
  ...['@', '~'].flatMap((sign) => ['src', 'app', '.'].map((folder): Alias => [sign, folder])),
];

const withSubpaths = ([name, target]: Alias): Alias[] => [
  [name, target],
  [`${name.replace(/\/$/, '')}/*`, `${target}/*`],
];

function compilerAliases(project: Project, path: string, depth = 0): Alias[] {
  const config = readJson(project, path);
  const folder = folderOf(path);
  const { baseUrl, paths } = asObject(config.compilerOptions);
  const base = join(folder, asStrings(baseUrl).at(0) ?? '.');
  const own = Object.entries(asObject(paths))
    // TypeScript tries the longest prefix first.
    .sort(([a], [b]) => b.split('*')[0].length - a.split('*')[0].length)
    .flatMap(([pattern, targets]) =>
      asStrings(targets).map((target): Alias => [pattern, join(base, target)]),
    );
  const referenced = depth > 0 ? [] : [config.references].flat().map((reference) => asObject(reference).path);
  const others = asStrings([config.extends, referenced].flat())
    .filter((name) => name.startsWith('.') && depth < MAX_EXTENDS)
    .map((name) => join(folder, name.endsWith('.json') ? name : `${name}.json`));
  return [
    ...own,
    ...others.flatMap((other) => compilerAliases(project, other, depth + 1)),
    ...(baseUrl === undefined ? [] : [['*', `${base}/*`] as const]),
  ];
}

function bundlerAliases(project: Project, folder: string): Alias[] {
  return [...project.entries(folder).keys()]
    .filter((name) => BUNDLER_CONFIG.test(name))
    .flatMap((name) => {
      const text = project.text(`${folder}/${name}`) ?? '';
      const lists = text.match(/\balias['"]?\s*[:=]\s*(?:\{[^}]*\}|\[[^\]]*\])/g) ?? [];
      const roots = text.matchAll(/\broot['"]?\s*:\s*\[\s*['"]([\w./-]+)['"]/g);
      return [
        ...lists
          .flatMap((list) => [...list.matchAll(BUNDLER_ALIAS)])
          .flatMap(([, found, key, target]) => withSubpaths([found ?? key, join(folder, target)])),
        ...Array.from(roots, ([, root]): Alias => ['*', `${join(folder, root)}/*`]),
      ];
    });
}

/** The targets of package.json's `exports` or `imports`, under any condition. */
export function targetsIn(entry: unknown): string[] {
  return typeof entry === 'string' ? [entry] : Object.values(asObject(entry)).flatMap(targetsIn);
}

export function applyAliases(aliases: readonly Alias[], specifier: string): string[] {
  return aliases.flatMap(([pattern, target]) => {
    const [before, after] = pattern.split('*') as [string, string?];
    if (after === undefined) return specifier === pattern ? [target] : [];
    const rest = specifier.slice(before.length, specifier.length - after.length);
    return specifier.startsWith(before) && specifier.endsWith(after) ? [target.replace('*', () => rest)] : [];
  });
}

/** The paths that an import may mean, without extensions, the likeliest first. */
export function aliasedPaths(project: Project, from: string, specifier: string): string[] {
  const aliases = project.memo(`aliases ${folderOf(from)}`, () => {
    const config = foldersAround(from)
      .flatMap((folder) => [`${folder}/tsconfig.json`, `${folder}/jsconfig.json`])
      .find((path) => project.isFile(path));
    const own = packageOf(project, from);
    const folder = own?.folder ?? project.roots.find((root) => from.startsWith(`${root}/`)) ?? folderOf(from);
    return [
      ...(config ? project.memo(`compiler aliases ${config}`, () => compilerAliases(project, config)) : []),
      ...Object.entries(asObject(own?.manifest.imports)).flatMap(([pattern, entry]) =>
        targetsIn(entry).map((target): Alias => [pattern, join(folder, target)]),
      ),
      ...project.memo(`bundler aliases ${folder}`, () => bundlerAliases(project, folder)),
      ...CONVENTIONS.flatMap(([name, target]) => withSubpaths([name, join(folder, target)])),
    ];
  });
  // NODE_PATH and bundlers' module folders make a name that is no dependency a path from the package.
  const own = packageOf(project, from);
  const isUnknown =
    own &&
    specifier.includes('/') &&
    !dependencyOf(project, from, specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/'));
  return [
    ...applyAliases(aliases, specifier),
    ...(isUnknown ? ['src', '.'].map((folder) => join(own.folder, `${folder}/${specifier}`)) : []),
  ];
}
