// Colors that an app's users can change, as they are before anyone does.
import { lastName } from '../../syntax/code/walk';
import type { Value } from '../code/model';
import { asColor } from '../code/values';
import { definitionAt } from '../evaluation';
import { type Declared, allNamed, assignmentsTo, isAssignedElsewhere, membersOf } from './declarations';
import { THEME_TYPE, themesOf, typeNameOf } from './themes';

const KEEPS_SETTING = /^@(?:AppStorage|SceneStorage|Published)$/;

function firstColor({ binding: { name, start, value }, context }: Declared): Value | undefined {
  const color = asColor(value && context.evaluate(value));
  return color && { ...color, literal: undefined, definition: definitionAt(context.file, name, start) };
}

/** Only controls change it, through a binding. Where code assigns to it, that may happen before anything is shown. */
function untouchedDefault(declared: Declared): Value | undefined {
  const { binding, context } = declared;
  const { name, wrapper = '', isPrivate } = binding;
  if (!KEEPS_SETTING.test(wrapper) && !(wrapper === '@State' && isPrivate)) return undefined;
  const isAssigned = [name, `_${name}`].some((target) => assignmentsTo(target, context.file).length > 0);
  const color = isAssigned || isAssignedElsewhere(binding, context) ? undefined : firstColor(declared);
  if (color) context.evaluation.assume(`Assumes that ${name} has its first value, which a user can change.`);
  return color;
}

/** A store that copies the chosen theme's colors, as in `tint = palette.tint`, has each theme's. */
function copiedFromTheme({ binding: { name, scope }, context }: Declared): Value | undefined {
  const { evaluation, file } = context;
  const isCopied =
    THEME_TYPE.test(scope.owner?.name ?? '') &&
    assignmentsTo(name, file).some(({ value }) => value.kind === 'member' && lastName(value) === name);
  if (!isCopied) return undefined;
  const owners = new Set(allNamed(name, context).map(({ binding }) => binding.scope.owner?.name ?? ''));
  const families = [...owners].map((type) => themesOf(type, context)).filter(({ length }) => length > 1);
  const theme = families.length === 1 ? evaluation.choose(families[0]) : undefined;
  if (theme?.kind !== 'object' || !theme.type || theme.type === scope.owner?.name) return undefined;
  // Assignments to the store's member of the same name hide the theme's own from the usual reading.
  const own = membersOf(theme.type, name, context).at(0);
  // Static instances share one type, whose default they may replace.
  const isOnlyInstance = families[0].filter(({ value }) => typeNameOf(value) === theme.type).length === 1;
  const color = asColor(theme.member?.(name)) ?? (own && isOnlyInstance ? firstColor(own) : undefined);
  if (color) evaluation.assume(`Assumes that ${name} comes from one of the project's themes.`);
  return color;
}

/** For a property whose value cannot be known for sure. */
export function settingValue(declared: Declared): Value | undefined {
  const { isMutable, scope } = declared.binding;
  return isMutable && scope.owner ? (untouchedDefault(declared) ?? copiedFromTheme(declared)) : undefined;
}
