// What Swift's names mean, with SwiftUI, UIKit and AppKit.
import type { Binding, Code, Name } from '../../syntax/code/model';
import { ENUM_CASE, ENVIRONMENT } from '../../syntax/code/swift/declarations';
import { bindingsOf, lastName } from '../../syntax/code/walk';
import type { Context, Platform, Value } from '../code/model';
import { asNumber, asString, functionValue, numberValue, objectValue, tableValue } from '../code/values';
import { assetNamed, assetSymbol } from './assets';
import { colorMember, colorResource, colorType, staticMember } from './colorTypes';
import { isAssignedElsewhere, mayShareColor, membersOf, topLevel } from './declarations';
import { implicitMember, shapeStyle } from './implicitMembers';
import { FLOAT_TYPE, INTEGER_TYPE, byChannels } from './initializers';
import { declaredType, typeNamed, typesAround, valueOfDeclared } from './members';
import { settingValue } from './settings';
import { isColorType } from './systemColors';
import { anyTheme, environment } from './themes';

const conversion = (isFloat: boolean): Value =>
  functionValue((args) => {
    const number = args.length === 1 && !args[0].label ? asNumber(args[0].value()) : undefined;
    return number === undefined ? undefined : numberValue(isFloat ? number : Math.trunc(number), isFloat);
  });

/** A case without a raw value has its name for one, as in an enum of strings. */
const enumCase = (type: string | undefined): Value =>
  functionValue((args) => ({
    kind: 'object',
    type,
    value: asString(args[0].value()),
    member: (name) => (name === 'rawValue' ? args.at(-1)?.value() : undefined),
  }));

function builtIn(name: string, context: Context): Value | undefined {
  if (isColorType(name)) return colorType(name, context);
  if (FLOAT_TYPE.test(name) || INTEGER_TYPE.test(name)) return conversion(FLOAT_TYPE.test(name));
  switch (name) {
    case 'SKColor':
      return colorType('UIColor', context);
    case 'SwiftUI':
    case 'UIKit':
    case 'AppKit':
      return objectValue((inner) => builtIn(inner, context));
    case '#colorLiteral':
      return functionValue(byChannels);
    case ENVIRONMENT:
      return environment(context);
    case 'ShapeStyle':
      return shapeStyle(context);
    case 'ColorResource':
      return colorResource(context);
    case 'R':
      // R.swift's `R.color.sea()`.
      return tableValue({
        color: objectValue((symbol) => functionValue(() => assetSymbol([symbol], context))),
      });
    default:
      return undefined;
  }
}

function global({ name, scope }: Name, context: Context): Value | undefined {
  const around = typesAround(scope);
  const own = around.at(0);
  if (name === ENUM_CASE) return enumCase(own);
  if (name === 'Self') return own ? typeNamed(own === 'ShapeStyle' ? 'Color' : own, context) : undefined;
  for (const type of around) {
    const members = membersOf(type, name, context);
    if (members.length > 0) return type === own ? undefined : valueOfDeclared(members, context);
  }
  const declared = topLevel(name, context);
  return declared.length > 0 ? valueOfDeclared(declared, context) : builtIn(name, context);
}

function member(value: Value, name: string, context: Context): Value | undefined {
  if (value.kind === 'color') return colorMember(value, name, context);
  if (value.kind !== 'object' || !value.type) return undefined;
  if (isColorType(value.type)) return staticMember(value.type, name, context);
  // SwiftGen's, whose generated body cannot be followed.
  if (value.type === 'ColorAsset' && (name === 'color' || name === 'swiftUIColor'))
    return assetNamed(asString(value.member?.('name')), context);
  const declared = membersOf(value.type, name, context);
  const known = valueOfDeclared(declared, context, value.call ? undefined : value);
  return known ?? (declared.length === 1 ? (anyTheme(declared[0]) ?? settingValue(declared[0])) : undefined);
}

/** A name may be declared once for each system; and its type may tell its themes, or what all instances share. */
function unknownName({ name, scope, parent }: Name, context: Context): Value | undefined {
  const declared = (bindingsOf(name, scope) ?? []).map((binding) => ({ binding, context }));
  if (declared.length === 2) return valueOfDeclared(declared, context);
  if (declared.length !== 1) return undefined;
  const setting = settingValue(declared[0]);
  if (setting || parent?.kind !== 'member') return setting;
  return anyTheme(declared[0]) ?? anyInstance(declared[0].binding, parent.name, context);
}

function anyInstance(binding: Binding, wanted: string, context: Context): Value | undefined {
  if (!binding.type || !mayShareColor(binding.type, wanted, context)) return undefined;
  const type = declaredType(binding, context);
  const isKnown = type?.kind === 'object' && !isColorType(type.type);
  return isKnown ? { kind: 'object', type: type.type } : undefined;
}

function supply(code: Code, context: Context): Value | undefined {
  const appearance = (light: string, dark: string): Value => ({
    kind: 'object',
    value: context.evaluation.isDark() ? dark : light,
  });
  if (code.kind === 'name') return unknownName(code, context);
  if (code.kind === 'call')
    return lastName(code) === 'bestMatch' ? appearance('aqua', 'darkAqua') : undefined;
  if (code.kind !== 'member') return undefined;
  if (code.name === 'userInterfaceStyle') return appearance('light', 'dark');
  if (code.object) return undefined;
  const value = implicitMember(code, context);
  // The labels of a color's channels say what is made, where nothing else does.
  return value ?? (code.name === 'init' ? functionValue(byChannels) : undefined);
}

export const swift: Platform = { global, member, supply, isAssignedElsewhere };
