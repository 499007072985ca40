// Which definition a variable's name refers to.
import type { Evaluation } from '../evaluation';
import { lastAtOrBefore } from '../lines';
import type { Block } from '../model';
import { type Definition, canonicalName } from './definitions';

/** Where a reference is written. */
export interface Place {
  readonly path: string;
  readonly offset: number;
  readonly block?: Block;
}

/** The name under which the stylesheet reader records `@use "theme/colors" as c`. */
export const moduleKey = (namespace: string): string => `@use ${namespace}`;

/** Groups a list once, so that a name that is defined thousands of times is still found at once. */
function groupedBy<Key>(
  keyOf: (definition: Definition) => Key,
): (definitions: readonly Definition[]) => Map<Key, Definition[]> {
  const cache = new WeakMap<readonly Definition[], Map<Key, Definition[]>>();
  return (definitions) => {
    let groups = cache.get(definitions);
    if (groups) return groups;
    cache.set(definitions, (groups = new Map<Key, Definition[]>()));
    for (const definition of definitions) {
      const group = groups.get(keyOf(definition));
      if (group) group.push(definition);
      else groups.set(keyOf(definition), [definition]);
    }
    return groups;
  };
}

const byTheme = groupedBy(({ theme }) => theme);
const byScope = groupedBy(({ scope }) => scope?.start);
const byPath = groupedBy(({ path }) => path);

/** The last one, except that `!default` counts only where it comes first. */
function inEffect(definitions: readonly Definition[] = []): Definition | undefined {
  return definitions.findLast(({ yields }) => !yields) ?? definitions.at(0);
}

function commonPrefixLength(first: string, second: string): number {
  let length = 0;
  while (length < first.length && first[length] === second[length]) length++;
  return length;
}

/** One definition from each file but this one, the nearest first, and a dark theme's last. */
function oneForEachOtherFile(
  definitions: readonly Definition[] = [],
  { scope: { path } }: Evaluation,
): Definition[] {
  const rank = (definition: Definition): number =>
    /dark/i.test(fileLabel(definition)) ? -1 : commonPrefixLength(definition.path, path);
  return [...byPath(definitions)]
    .flatMap(([other, own]) => (other === path ? [] : (inEffect(own) ?? [])))
    .sort((a, b) => rank(b) - rank(a));
}

const fileLabel = ({ path }: Definition): string => path.split(/[/\\]/).slice(-2).join('/');

/** Where files disagree, each becomes a variant. */
function amongFiles(candidates: readonly Definition[], evaluation: Evaluation): Definition | undefined {
  if (candidates.every(({ value }) => value === candidates[0].value)) return candidates.at(0);
  evaluation.guessed = true;
  evaluation.defaultName ??= fileLabel(candidates[0]);
  for (const candidate of candidates) evaluation.offer(fileLabel(candidate));
  return candidates.find((candidate) => fileLabel(candidate) === evaluation.variant) ?? candidates[0];
}

/** CSS custom properties and Android resources: one value for each theme, wherever it is written. */
function themedDefinition(name: string, place: Place, evaluation: Evaluation): Definition | undefined {
  const local = evaluation.scope.local(name);
  const [here, elsewhere] = [byTheme(local), byTheme(evaluation.scope.shared(name))];
  const inTheme = (theme: string | undefined): Definition | undefined =>
    inEffect(here.get(theme)) ??
    amongFiles(oneForEachOtherFile(elsewhere.get(theme), evaluation), evaluation);

  for (const scheme of ['light', 'dark'])
    if (here.has(scheme) || elsewhere.has(scheme)) evaluation.offer(scheme);
  for (const themes of [here, elsewhere]) {
    for (const theme of themes.keys()) if (theme !== undefined && !evaluation.offer(theme)) break;
  }

  let own: Definition | undefined;
  for (let block = place.block; block && !own; block = block.parent)
    own = inEffect(byScope(local).get(block.start));
  const found =
    (evaluation.variant === undefined ? undefined : inTheme(evaluation.variant)) ?? own ?? inTheme(undefined);
  if (found) return found;

  // Set under one selector only, which is presumably an ancestor's.
  const themes = here.size > 0 ? here : elsewhere;
  if (themes.size !== 1) return undefined;
  evaluation.guessed = true;
  return inTheme([...themes.keys()][0]);
}

function isModule({ path }: Definition, module: string): boolean {
  const bare = (name: string): string =>
    name
      .replaceAll('\\', '/')
      .replace(/\.s[ac]ss$/, '')
      .replace(/(^|\/)_/g, '$1')
      .replace(/\/index$/, '');
  return `/${bare(path)}`.endsWith(`/${bare(module).replace(/^[./~@]+/, '')}`);
}

/** Sass and Less: the innermost scope that has the name, then other files. Less looks ahead, and Sass does not. */
function lexicalDefinition(
  name: string,
  namespace: string | undefined,
  place: Place,
  evaluation: Evaluation,
): Definition | undefined {
  const { scope } = evaluation;
  const inFile = (wanted: string): readonly Definition[] =>
    place.path === scope.path ? scope.local(wanted) : (byPath(scope.shared(wanted)).get(place.path) ?? []);
  const others = (): Definition[] =>
    oneForEachOtherFile(scope.shared(name), evaluation).filter(({ path }) => path !== place.path);

  if (namespace) {
    const module = inFile(moduleKey(namespace)).at(-1)?.value ?? namespace;
    const named = others().filter((definition) => isModule(definition, module));
    // A module may forward what another file defines.
    return named.at(0) ?? amongFiles(others(), evaluation);
  }

  const all = inFile(name);
  const earlier = name.startsWith('@')
    ? all
    : all.slice(0, lastAtOrBefore(all, ({ offset }) => offset, place.offset - 1) + 1);
  const visible = earlier.filter(
    ({ scope: span }) => !span || (span.start <= place.offset && place.offset < span.end),
  );
  const innermost = visible.reduce((start, { scope: span }) => Math.max(start, span?.start ?? -1), -1);
  const own = inEffect(visible.filter(({ scope: span }) => (span?.start ?? -1) === innermost));
  if (own && !own.yields) return own;

  const elsewhere = others();
  const overrides = elsewhere.filter(({ yields }) => !yields);
  // A mixin's body may use a global that is set further down.
  const later = all.filter(({ scope: span, offset }) => !span && offset > place.offset).slice(0, 1);
  return amongFiles(
    own ? [own, ...overrides] : ([overrides, elsewhere, later].find((list) => list.length > 0) ?? []),
    evaluation,
  );
}

/** `reference` is as written: `--a`, `$a`, `theme.$a`, `@a` or `@color/a`. */
export function findDefinition(
  reference: string,
  place: Place,
  evaluation: Evaluation,
): Definition | undefined {
  if (/^(?:--|@color\/)/.test(reference)) return themedDefinition(reference, place, evaluation);
  const dot = reference.indexOf('.');
  return lexicalDefinition(
    canonicalName(reference.slice(dot + 1)),
    dot < 0 ? undefined : reference.slice(0, dot),
    place,
    evaluation,
  );
}
