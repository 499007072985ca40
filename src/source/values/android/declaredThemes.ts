// The sets of colors that an app declares, for a theme whose way of picking one cannot be followed.
import { patternIndex } from '../../project/textIndex';
import type { Code } from '../../syntax/code/model';
import { ancestorsOf, findAll, lastName } from '../../syntax/code/walk';
import type { Context, Site, Value } from '../code/model';
import { orOnFirstRun } from '../code/firstRun';
import { type Evaluation, isDarkLabel } from '../evaluation';
import { appFiles, isInPreview } from './callSites';
import { isStartingTheme } from './settings';

/** Where a type of colors is constructed or extended. */
const makers = patternIndex(
  'Compose color sets',
  /\.kt$/,
  /\b(?=\w*(?:Colou?r|Scheme|Palette|Theme))(?!Color\()(\w+)(?=\(| \{)/g,
);

const SAYS_NOTHING =
  /^(?:is|use|light|dark|day|night|colou?rs?|scheme|palette|theme|get|create|app|material|md|m|default|base|main)$/i;
const IS_AN_OPTION = /contrast|amoled|oled|black|e_?ink|mono|dynamic|monet/i;

interface Declared {
  readonly code: Code;
  readonly context: Context;
  /** Of the declarations and cases around it, outermost first. */
  readonly names: readonly string[];
  readonly isDark: boolean;
}

/** A declaration's name, or that of the case or switch under which `code` stands. */
function nameGivenBy(outer: Code, code: Code): string {
  if (outer.kind === 'declaration') return outer.binding.name;
  if (outer.kind !== 'choice' || code.start < outer.then.start || code.end > outer.then.end) return '';
  const { condition } = outer;
  return lastName(
    condition.kind === 'operation' && condition.operator === '==' ? condition.operands[1] : condition,
  );
}

function declaredAt(code: Code, context: Context): Declared {
  const names = [...ancestorsOf(code)].map((outer) => nameGivenBy(outer, code)).reverse();
  const shade = [lastName(code), ...names.toReversed()].find((name) => /light|day|dark|night/i.test(name));
  return { code, context, names, isDark: isDarkLabel(shade) && !/light/i.test(shade ?? '') };
}

/** What tells it from the app's other themes: `Sea` for `SeaTheme.darkColors`. */
const familyOf = ({ names }: Declared): string =>
  names
    .flatMap((name) => name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? [])
    .filter((word) => !SAYS_NOTHING.test(word))
    .join('');

/**
 * Not a placeholder without colors, nor a set whose main color is worked out when the app runs,
 * nor a setting's case, such as `object On : BlackTheme(true)`.
 */
function isStatic({ code, context }: Declared): boolean {
  const isBare = code.kind === 'type' && [...code.scope.bindings.keys()].every((name) => name === 'init');
  const call = isBare ? code.supertypes.at(0) : code;
  if (call?.kind !== 'call' || (call !== code && call.entries.length === 0)) return true;
  const primary = call.entries.filter(({ key }) => key === 'primary');
  return (primary.length > 0 ? primary : call.entries).some(({ value }) =>
    /color|object/.test(context.evaluate(value)?.kind ?? ''),
  );
}

const isBeside = (sites: readonly Site[], { context }: Declared): boolean =>
  sites.some((site) => site.context.file.path === context.file.path);

/** The strongest first. */
function signsOfDefault(declared: Declared, evaluation: Evaluation): boolean[] {
  const family = familyOf(declared);
  return [
    family !== '' && isStartingTheme(family, evaluation),
    declared.names.some((name) => /default/i.test(name)),
    family === '',
  ];
}

/** Higher for the one that a new user is likelier to see. Each reason outweighs all after it. */
function rankOf(declared: Declared, near: readonly Site[], evaluation: Evaluation): number {
  return [
    !IS_AN_OPTION.test(familyOf(declared)),
    ...signsOfDefault(declared, evaluation),
    isBeside(near, declared),
  ].reduce((rank, holds) => 2 * rank + Number(holds), 0);
}

/** Plain "light" or "dark" for the usual set. One that is merely the first of several keeps its name. */
function labelOf(declared: Declared, ranked: readonly Declared[], evaluation: Evaluation): string {
  const shade = declared.isDark ? 'dark' : 'light';
  const [first, ...rivals] = ranked.filter(({ isDark }) => isDark === declared.isDark);
  const isUsual =
    first === declared &&
    (rivals.every((rival) => IS_AN_OPTION.test(familyOf(rival))) ||
      signsOfDefault(declared, evaluation).includes(true));
  return isUsual ? shade : `${familyOf(declared) || 'other'} ${shade}`;
}

function declarationsOf(names: readonly string[], context: Context): Declared[] {
  const isNamed = (code: Code): boolean => names.includes(lastName(code));
  const makesOne = (code: Code): boolean =>
    code.kind === 'type'
      ? code.supertypes.some(isNamed)
      : code.kind === 'call' && code.callee.kind === 'name' && code.parent?.kind !== 'type' && isNamed(code);
  const paths = new Set(names.flatMap((name) => context.evaluation.project.filesWith(makers, name)));
  return appFiles([...paths], context)
    .flatMap((inner) => findAll(inner.file.module.roots, makesOne).map((code) => declaredAt(code, inner)))
    .filter((own) => !isInPreview(own.code) && !own.names.some((name) => /^Local[A-Z]|[pP]review/.test(name)))
    .filter(isStatic);
}

/**
 * The likeliest light and dark sets that are made by one of `names`; the others are variants.
 * `near` hand the theme down; `apart` hand down others, whose files' sets are left out.
 */
export function declaredTheme(
  names: readonly string[],
  near: readonly Site[],
  context: Context,
  apart: readonly Site[] = [],
): Value | undefined {
  const { evaluation } = context;
  const ranked = declarationsOf(names, context)
    .filter((declared) => !isBeside(apart, declared))
    .map((value) => ({ value, rank: rankOf(value, near, evaluation) }))
    .sort((a, b) => b.rank - a.rank)
    .map(({ value }) => value);
  const options = ranked.map((value) => ({ label: labelOf(value, ranked, evaluation), value }));
  const chosen = evaluation.choose(options);
  const hasUsualDark = options.some(({ label }) => label === 'dark');
  if (!chosen || (evaluation.variant === 'dark' && chosen.isDark && !hasUsualDark)) return undefined;
  evaluation.assume('Assumes a set of colors that the app declares; how it picks one could not be followed.');
  return orOnFirstRun(chosen.context, (own) => own.evaluate(chosen.code));
}
