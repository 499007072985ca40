// What a framework or a provider hands to code: a context, a theme, a widget, a model.
import { libraryFiles } from '../../project/dartLibraries';
import { typeArgumentAt } from '../../syntax/code/dart/respell';
import type { Binding, Call, Code, Name } from '../../syntax/code/model';
import { ancestorsOf, bindingsOf, dottedPath, entryNamed, findAll, lastName } from '../../syntax/code/walk';
import { either } from '../code/choices';
import { contextOf } from '../code/interpreter';
import type { Context, Value } from '../code/model';
import { NULL, memberAt } from '../code/values';
import { themeAt } from './apps';
import { anyInstanceOf, isAssignedElsewhere } from './instances';

const BUILD_CONTEXT: Value = { kind: 'object', type: 'BuildContext' };

/** What the framework hands to code that asks for one of its types. */
export function ambientValue(type: string | undefined, context: Context): Value | undefined {
  if (type === 'BuildContext') return BUILD_CONTEXT;
  const path =
    type === 'ThemeData'
      ? []
      : type === 'ColorScheme'
        ? ['colorScheme']
        : type === 'TextTheme'
          ? ['textTheme']
          : undefined;
  const value = path && memberAt(themeAt(undefined, context), ...path);
  if (value) context.evaluation.assume(`Assumes that this ${type} is the app's.`);
  return value;
}

const assignedTo = ({ name }: Binding, { file }: Context): Code[] =>
  findAll(file.module.roots, (code) => code.kind === 'assignment').flatMap(({ target, value }) =>
    lastName(target) === name ? value : [],
  );

/** What all the instances have in common that a private variable is given, if they are of one class. */
function commonToAll(binding: Binding, context: Context): Value | undefined {
  const { name, value: initial } = binding;
  if (!name.startsWith('_') || initial?.kind !== 'call') return undefined;
  const { file, evaluation } = context;
  const values = assignedTo(binding, context);
  const isAlike = values.every((value) => value.kind === 'call' && lastName(value) === lastName(initial));
  if (!isAlike || libraryFiles(evaluation.project, file.path).length > 1) return undefined;
  const common = [initial, ...values].map((code) => context.evaluate(code)).reduce(either);
  return common?.kind === 'object' ? common : undefined;
}

/** The one object that a variable without an initializer is ever given: a lazy singleton, or a `late` theme. */
function onlyAssigned(binding: Binding, context: Context): Value | undefined {
  const { file, evaluation } = context;
  if (!binding.scope.parent || file.module.assigned.has(`this.${binding.name}`)) return undefined;
  if (
    binding.scope.owner &&
    (!binding.isStatic || isAssignedElsewhere(binding, context)) &&
    !binding.name.startsWith('_') &&
    !/^(?:ThemeData|ColorScheme)$/.test(binding.type ?? '')
  )
    return undefined;
  if (!file.module.assigned.has(binding.name)) return undefined;
  const values = assignedTo(binding, context);
  const value = values.length === 1 ? evaluation.once(binding, () => context.evaluate(values[0])) : undefined;
  return value?.kind === 'object' ? value : undefined;
}

export function reassigned(binding: Binding, context: Context): Value | undefined {
  if (binding.value) return commonToAll(binding, context);
  return binding.isStatic ? onlyAssigned(binding, context) : undefined;
}

/** Of the class in `code<T>`. */
const anyInstance = (code: Code | undefined, context: Context): Value | undefined =>
  anyInstanceOf(code && typeArgumentAt(context.file.text, code.end), context);

const PROVIDER = /^(?:Provider\.of|\w+\.(?:watch|read)|Get\.find|getIt(?:\.get)?)$/;

export function provided({ callee }: Call, context: Context): Value | undefined {
  return PROVIDER.test(dottedPath(callee) ?? '') ? anyInstance(callee, context) : undefined;
}

/** What the widgets of some common packages pass to their `builder`. */
function builderParameter(binding: Binding, use: Name, context: Context): Value | undefined {
  const builder = [...ancestorsOf(use)].find(
    (outer) => outer.kind === 'function' && outer.parameters.includes(binding),
  );
  const widget = builder?.parent;
  if (builder?.kind !== 'function' || widget?.kind !== 'call') return undefined;
  const position = builder.parameters.indexOf(binding);
  switch (lastName(widget)) {
    case 'DynamicColorBuilder':
      context.evaluation.remarks.add("Where the device has dynamic color, that takes this value's place.");
      return NULL;
    case 'AdaptiveTheme': {
      const theme = entryNamed(widget, position === 0 ? 'light' : 'dark') ?? entryNamed(widget, 'light');
      return theme && context.evaluate(theme.value);
    }
    case 'Consumer':
      return position === 1 ? anyInstance(widget.callee, context) : undefined;
    default:
      return undefined;
  }
}

/** A name whose declaration gives it no value. */
export function handedIn(code: Name, context: Context): Value | undefined {
  const binding = bindingsOf(code.name, code.scope)?.at(0);
  if (binding?.type === 'BuildContext' || /^(?:context|ctx)$/.test(code.name)) return BUILD_CONTEXT;
  if (!binding && code.name === 'widget')
    return anyInstance(
      [...ancestorsOf(code)].find((outer) => outer.kind === 'type')?.supertypes.at(0),
      context,
    );
  if (!binding || binding.value) return undefined;
  const found = binding.isParameter
    ? builderParameter(binding, code, context)
    : onlyAssigned(binding, context);
  // Within a call that is being followed, a parameter is what was passed, known or not.
  const isOutermost = context === contextOf(context.file, context.platform, context.evaluation);
  // The wallpaper's scheme is handed to the code that builds the app's.
  const isGiven = isOutermost && !context.file.module.assigned.has(code.name) && !/dynamic/i.test(code.name);
  return found ?? (isGiven ? ambientValue(binding.type, context) : undefined);
}
