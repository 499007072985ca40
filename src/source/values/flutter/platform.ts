// What names mean in Dart and Flutter.
import type { Context, Platform, Value } from '../code/model';
import { ambientValue, reassigned } from './ambient';
import { colorMember } from './color';
import { coreMember } from './core';
import { contextMember } from './framework';
import { isAssignedElsewhere } from './instances';
import { extensionMember, importedValue } from './names';
import { supplied } from './supplied';

function memberOf(value: Value, name: string, context: Context): Value | undefined {
  const builtIn = value.kind === 'color' ? colorMember(value, name) : coreMember(value, name);
  if (builtIn) return builtIn;
  const extension = extensionMember(value, name, context);
  if (extension || value.kind !== 'object') return extension?.();
  if (value.type === 'BuildContext') return contextMember(name, context);
  // Inside an extension of a framework's type, `this` is that type, and stands for the app's instance.
  return value.call && /^[a-z]/.test(name)
    ? context.member(ambientValue(value.type, context), name)
    : undefined;
}

export const flutter: Platform = {
  global: ({ name }, context) => importedValue(name, context),
  member: memberOf,
  supply: supplied,
  isAssignedElsewhere,
  reassigned,
};
