// `.white`: a member of whichever type is expected where it stands.
import type { Assignment, Binding, Call, Code, Member } from '../../syntax/code/model';
import { ancestorsOf, bindingsOf, dottedPath, lastName, subjectOf } from '../../syntax/code/walk';
import type { Context, Value } from '../code/model';
import { objectValue } from '../code/values';
import { colorResource, colorType, styleMember } from './colorTypes';
import { type Declared, allNamed, membersOf } from './declarations';
import { agreedByKnown, declaredType, typeNamed } from './members';
import { type ColorType, isColorType } from './systemColors';
import { imports, systemOf } from './systems';

const TAKES_STYLE =
  /^(?:foregroundStyle|background(?:Style)?|fill|stroke(?:Border)?|tint|border|overlay|(?:toolbar|container|presentation)Background|AnyShapeStyle)$/;
const TAKES_COLOR =
  /^(?:(?:foreground|accent)Color|colorMultiply|list\w+Tint|keylineTint|activityBackgroundTint)$/;
const TAKES_KIT_COLOR = /^(?:set|with)\w*Color$/;
const SWIFTUI_CALL = /^(?:shadow|underline|strikethrough|Stop|\w*Gradient|\w+ViewStyle|SwitchToggleStyle)$/;
const KIT_PROPERTY = /^(?:text|background|separator|(?:\w+T|t)int|base\w+ground)Color$/;
const COLOR_NAME = /colou?rs?$|^tint$/i;

type Types = (Value | undefined)[];

export const shapeStyle = (context: Context): Value => objectValue((name) => styleMember(name, context));

const kitType = (context: Context): ColorType => (systemOf(context) === 'macOS' ? 'NSColor' : 'UIColor');

/** Where only a name says that a color is meant, the file's imports say of which type. */
function importedTypes(context: Context): Types {
  const hasSwiftUI = imports(context, /^SwiftUI$/);
  const hasKit = imports(context, /^(?:UIKit|AppKit|Cocoa)$/);
  const types: ColorType[] =
    hasSwiftUI === hasKit ? ['Color', kitType(context)] : [hasKit ? kitType(context) : 'Color'];
  return types.map((type) => colorType(type, context));
}

const typesOf = (declared: readonly Declared[]): Types =>
  declared.map(({ binding, context }) => declaredType(binding, context));

/** Whether the value of `holder` is, or is of the same type as, that of `inner`. */
function passesOn(holder: Code, inner: Code): boolean {
  if (holder.kind === 'choice') return holder.condition !== inner;
  if (holder.kind === 'operation') return holder.operator === '??';
  if (holder.kind === 'block') return !!holder.yields;
  if (holder.kind === 'object') return holder.entries.some(({ value }) => value === inner);
  return holder.kind === 'list' || subjectOf(holder) === inner;
}

function parameterTypes(
  { callee }: Call,
  label: string | undefined,
  position: number,
  type: Value | undefined,
  from: Context,
): Types {
  const name = type?.kind === 'object' ? type.type : undefined;
  const callees = name ? membersOf(name, 'init', from) : allNamed(lastName(callee), from);
  const parameters = callees.flatMap(({ binding: { value }, context }) => {
    const fitting = value?.kind === 'function' ? value.parameters.filter((own) => own.label === label) : [];
    return fitting.slice(position, position + 1).map((binding) => ({ binding, context }));
  });
  return typesOf(parameters.length === 0 && name && label ? membersOf(name, label, from, false) : parameters);
}

function argumentTypes(call: Call, argument: Code, context: Context): Types {
  const key = call.entries.find(({ value }) => value === argument)?.key;
  const label = typeof key === 'string' ? key : undefined;
  const position = call.entries
    .filter((entry) => entry.key === key)
    .findIndex(({ value }) => value === argument);
  const name = lastName(call.callee);
  const type = /^(?:[A-Z]|init$)/.test(name) ? context.evaluate(call.callee) : undefined;
  const made = type?.kind === 'object' ? type.type : undefined;
  if (argument.kind === 'function') return isColorType(made) ? [type] : [];

  const declared = parameterTypes(call, label, position, type, context);
  const only = (...types: ColorType[]): Types => types.map((own) => colorType(own, context));
  if (label === 'uiColor' || label === 'nsColor') return only(label === 'uiColor' ? 'UIColor' : 'NSColor');
  if (label === 'resource' && isColorType(made)) return [colorResource(context)];
  if (label) {
    if (declared.length > 0 || !COLOR_NAME.test(label)) return declared;
    return SWIFTUI_CALL.test(name) ? only('Color') : importedTypes(context);
  }
  if (made === 'Color') return [...declared, colorResource(context), ...only(kitType(context))];
  if (isColorType(made)) return [...declared, ...only('Color')];
  if (TAKES_STYLE.test(name)) return [...declared, shapeStyle(context)];
  if (TAKES_COLOR.test(name)) return [...declared, ...only('Color')];
  return declared.length === 0 && position === 0 && TAKES_KIT_COLOR.test(name)
    ? only(kitType(context))
    : declared;
}

function assignedTypes({ target }: Assignment, context: Context): Types {
  const name = lastName(target);
  const local = target.kind === 'name' ? bindingsOf(name, target.scope)?.at(0) : undefined;
  if (local?.type) return [declaredType(local, context)];
  const isOwn = dottedPath(target) === `this.${name}`;
  const declared = allNamed(name, context).filter(
    ({ binding }) => binding.type && binding.value?.kind !== 'function',
  );
  const inFile = declared.filter((other) => other.context.file === context.file);
  if (isOwn && inFile.length > 0) return typesOf(inFile);
  if (KIT_PROPERTY.test(name)) return [colorType(kitType(context), context)];
  if (declared.length > 0) return typesOf(declared);
  return COLOR_NAME.test(name) ? importedTypes(context) : [];
}

/** The types that may be expected of a piece of code. */
function expectedTypes(code: Code, context: Context): Types {
  const holder = code.parent;
  if (!holder) return [];
  if (passesOn(holder, code)) return expectedTypes(holder, context);
  const ofBinding = (binding: Binding): Types => [declaredType(binding, context)];
  switch (holder.kind) {
    case 'return': {
      const lambda = [...ancestorsOf(holder)].find(({ kind }) => kind === 'function');
      return lambda ? expectedTypes(lambda, context) : [];
    }
    case 'function': {
      const parameter = holder.parameters.find(({ value }) => value === code);
      return parameter ? ofBinding(parameter) : expectedTypes(holder, context);
    }
    case 'declaration':
      return holder.binding.name === 'init'
        ? [typeNamed('Self', context, holder.binding.scope)]
        : ofBinding(holder.binding);
    case 'assignment':
      return assignedTypes(holder, context);
    case 'call':
      return argumentTypes(holder, code, context);
    default:
      return [];
  }
}

/** A case that is compared with another is of that one's type. */
function comparedCase({ name, parent }: Member, context: Context): Value | undefined {
  if (parent?.kind !== 'operation' || !/^[=!]=$/.test(parent.operator)) return undefined;
  const subject = parent.operands.find((operand) => operand.kind !== 'member' || operand.object);
  const other = subject && context.evaluate(subject);
  if (other?.kind !== 'object' || other.value === undefined) return undefined;
  return other.type ? context.member(typeNamed(other.type, context), name) : { kind: 'object', value: name };
}

export function implicitMember(code: Member, context: Context): Value | undefined {
  const types = expectedTypes(code, context).filter((type) => type !== undefined);
  // Each declaration gives its type anew.
  const distinct = new Map(types.map((type) => [(type.kind === 'object' && type.type) || type, type]));
  return (
    agreedByKnown(
      [...distinct.values()].map((type) => (code.name === 'init' ? type : context.member(type, code.name))),
    ) ?? comparedCase(code, context)
  );
}
