// Themes that are picked while an app runs: from the environment, or among a type's instances.
import type { Code, Index } from '../../syntax/code/model';
import { findAll, lastName } from '../../syntax/code/walk';
import type { Context, Value } from '../code/model';
import { callWith, objectValue } from '../code/values';
import type { Option } from '../evaluation';
import { type Declared, conformersOf, membersOf, staticsOf } from './declarations';
import { declaredType } from './members';

export const THEME_TYPE = /theme|palette|color(?:s|set|scheme)/i;

export const typeNameOf = (value: Value | undefined): string | undefined =>
  value?.kind === 'object' ? value.type : undefined;

/** `@Entry var theme = …`, or a getter that reads `self[Key.self]`. */
function environmentDefault({ binding: { value }, context }: Declared): Value | undefined {
  if (value?.kind !== 'function') return value && context.evaluate(value);
  const key = findAll([value], (code: Code): code is Index => code.kind === 'index').at(0)?.index;
  if (key?.kind !== 'member' || !key.object || lastName(key) !== 'self') return undefined;
  return context.member(context.evaluate(key.object), 'defaultValue');
}

/** What `@Environment(\.name)` reads from. */
export const environment = (context: Context): Value =>
  objectValue((name) => {
    const declared = membersOf('EnvironmentValues', name, context).at(0);
    const value = declared && environmentDefault(declared);
    // A flag's default says nothing of the views that set it.
    if (value?.kind !== 'object' && value?.kind !== 'color') return undefined;
    context.evaluation.assume(
      `Assumes the environment's default for ${name}, which an enclosing view can replace.`,
    );
    return value;
  });

/** A type's static instances or cases, or else an instance of each type that conforms to it. */
function findThemes(type: string, from: Context): Option<Value>[] {
  const optionsOf = (
    found: readonly Declared[],
    make: (value: Value | undefined) => Value | undefined,
  ): Option<Value>[] =>
    found.flatMap(({ binding, context }) => {
      const value = make(context.valueOf([binding]));
      return value ? { label: binding.name, value } : [];
    });
  const isInstance = (value: Value | undefined): boolean =>
    value?.kind === 'object' && value.type === type && !value.call && !!value.member;
  const instances = optionsOf(staticsOf(type, from), (value) => (isInstance(value) ? value : undefined));
  return instances.length > 1 ? instances : optionsOf(conformersOf(type, from), callWith);
}

export const themesOf = (type: string, from: Context): Option<Value>[] =>
  (THEME_TYPE.test(type) && from.evaluation.once(`swift themes ${type}`, () => findThemes(type, from))) || [];

/** For a variable whose value is unknown but whose type is a theme's, each of the project's themes is a variant. */
export function anyTheme({ binding, context }: Declared): Value | undefined {
  const { evaluation } = context;
  const { value } = binding;
  if (binding.type?.startsWith('[') || (value?.kind === 'function' && !value.isGetter)) return undefined;
  const mayBeTheme = THEME_TYPE.test(
    binding.type ?? (value && value.kind !== 'function' ? context.file.textOf(value).slice(0, 80) : ''),
  );
  const type =
    mayBeTheme &&
    typeNameOf(binding.type ? declaredType(binding, context) : value && context.evaluate(value));
  const themes = type ? themesOf(type, context) : [];
  if (themes.length < 2) return undefined;
  evaluation.assume(`Assumes that ${binding.name} is one of the project's themes.`);
  return evaluation.choose(themes);
}
