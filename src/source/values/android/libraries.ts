// The names of Android, Compose and the standard libraries that bear on colors.
import type { Argument, Context, Value } from '../code/model';
import {
  argumentOf,
  booleanValue,
  callWith,
  functionValue,
  memberAt,
  objectValue,
  own,
} from '../code/values';
import { androidColor, assumedColor, awtColor, colorUtils, composeColor, foreignColor } from './colors';
import { listOf, mapOf, pairOf } from './collections';
import { compositionLocal, materialTheme } from './providers';
import { resourceClass } from './resourceIds';
import { contentColorFor } from './schemeMethods';
import { schemeFactory } from './schemes';
import { seededSchemeFactory } from './seeds';
import { TEXT_CLASSES } from './typography';

const CLASSES: Readonly<Record<string, Value>> = {
  'androidx.compose.ui.graphics.Color': composeColor,
  'android.graphics.Color': androidColor,
  'java.awt.Color': awtColor,
};

const lastResult = (args: readonly Argument[]): Value | undefined => callWith(args.at(-1)?.value());

/** `getValue` is what `by` reads. A mutable state that is passed around whole may be changed anywhere. */
const holder = (read: (args: readonly Argument[]) => Value | undefined, isMutable = false): Value =>
  functionValue((args, site) => {
    const hasValue = !isMutable || site?.context.evaluation.isFirstRun;
    return objectValue((name) =>
      name === 'getValue' || (name === 'value' && hasValue) ? read(args) : undefined,
    );
  });

const firstOf = (args: readonly Argument[]): Value | undefined => args.at(0)?.value();

/** Names that mean the same in every package that has them. */
const COMMON: Readonly<Record<string, Value>> = {
  lazy: holder(lastResult),
  derivedStateOf: holder(lastResult),
  rememberUpdatedState: holder(firstOf),
  mutableStateOf: holder(firstOf, true),
  animateColorAsState: holder((args) => argumentOf(args, 'targetValue', 0)?.value()),
  remember: functionValue(lastResult),
  rememberSaveable: functionValue(lastResult),
  run: functionValue(lastResult),
  Pair: functionValue(pairOf),
  listOf: functionValue(listOf),
  arrayOf: functionValue(listOf),
  mapOf: functionValue(mapOf),
  with: functionValue(lastResult),
  compositionLocalOf: functionValue(compositionLocal),
  staticCompositionLocalOf: functionValue(compositionLocal),
  ColorUtils: colorUtils,
  ...TEXT_CLASSES,
};

/** `ListItemDefaults.colors(…)` and its kin. Only the colors that are given are known. */
const componentDefaults = objectValue((factory) =>
  /[cC]olors$/.test(factory)
    ? functionValue((args) =>
        objectValue((name) => (name.endsWith('Color') ? argumentOf(args, name)?.value() : undefined)),
      )
    : undefined,
);

/** `library` is the package of Material 2 or 3; undefined if it is not known which. */
export function currentScheme(library: string | undefined, context: Context): Value | undefined {
  return memberAt(materialTheme(library, context), library?.endsWith('.material') ? 'colors' : 'colorScheme');
}

function commonValue(name: string, namespace: string | undefined, context: Context): Value | undefined {
  if (name === 'isSystemInDarkTheme') return functionValue(() => booleanValue(context.evaluation.isDark()));
  if (/^Material(?:Expressive)?Theme$/.test(name)) return materialTheme(namespace, context);
  if (name === 'contentColorFor')
    return functionValue(([color]) => contentColorFor(currentScheme(namespace, context), color?.value()));
  return own(COMMON, name) ?? schemeFactory(name, namespace, context.evaluation);
}

export function libraryValue(namespace: string, name: string, context: Context): Value | undefined {
  if (name === 'R') return resourceClass(namespace === 'android' ? 'android:' : '', context);
  if (namespace === 'com.materialkolor') return seededSchemeFactory(name, context.evaluation);
  if (!/^(?:androidx?|java|kotlin)\./.test(namespace)) return undefined;
  if (namespace === 'androidx.compose.material3' && name.endsWith('Defaults')) return componentDefaults;
  // A wildcard import asks every package.
  if (
    /Theme$|Colors$|Scheme$|ColorFor$/.test(name) &&
    name !== 'isSystemInDarkTheme' &&
    !/\.material3?$/.test(namespace)
  )
    return undefined;
  return own(CLASSES, `${namespace}.${name}`) ?? commonValue(name, namespace, context);
}

/** For a name that is imported from a package not known here, or not at all, as in a snippet. */
export function assumedValue(name: string, context: Context, isImported: boolean): Value | undefined {
  if (isImported) return name === 'Color' ? foreignColor : undefined;
  if (name === 'R') return resourceClass('', context);
  return name === 'Color' ? assumedColor : commonValue(name, undefined, context);
}
