// The sets of colors that an app declares, for a theme whose way of picking one cannot be followed.
import { patternIndex } from '../../project/textIndex';
import type { Code } from '../../syntax/code/model';
import { ancestorsOf, findAll, lastName } from '../../syntax/code/walk';
import type { Context, Value } from '../code/model';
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
  /^(?:light|dark|day|night|colou?rs?|scheme|palette|theme|get|create|app|material|md|m|default|base|main)$/i;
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

/** Not a placeholder without colors, nor a set whose main color is worked out when the app runs. */
function isStatic({ code, context }: Declared): boolean {
  if (code.kind !== 'call') return true;
  const primary = code.entries.filter(({ key }) => key === 'primary');
  return (primary.length > 0 ? primary : code.entries).some(({ value }) =>
    /color|object/.test(context.evaluate(value)?.kind ?? ''),
  );
}

/** Higher for the one that a new user is likelier to see. Each reason outweighs all after it. */
function rankOf(declared: Declared, near: readonly string[], evaluation: Evaluation): number {
  const family = familyOf(declared);
  return [
    !IS_AN_OPTION.test(family),
    family !== '' && isStartingTheme(family, evaluation),
    declared.names.some((name) => /default/i.test(name)),
    family === '',
    near.includes(declared.context.file.path),
  ].reduce((rank, holds) => 2 * rank + Number(holds), 0);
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
 * `near` has the files that hand the theme down.
 */
export function declaredTheme(
  names: readonly string[],
  near: readonly string[],
  context: Context,
): Value | undefined {
  const { evaluation } = context;
  const ranked = declarationsOf(names, context)
    .map((value) => ({ value, rank: rankOf(value, near, evaluation) }))
    .sort((a, b) => b.rank - a.rank);
  const options = ranked.map(({ value }) => {
    const shade = value.isDark ? 'dark' : 'light';
    const isMain = ranked.find((other) => other.value.isDark === value.isDark)?.value === value;
    return { label: isMain ? shade : `${familyOf(value) || 'other'} ${shade}`, value };
  });
  const chosen = evaluation.choose(options);
  if (!chosen) return undefined;
  evaluation.assume('Assumes a set of colors that the app declares; how it picks one could not be followed.');
  return orOnFirstRun(chosen.context, (own) => own.evaluate(chosen.code));
}
