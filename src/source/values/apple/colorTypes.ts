// Color, UIColor, NSColor and CGColor: their static members, and those of a color.
import type { ColorValue, Context, ObjectValue, Value } from '../code/model';
import { functionValue, objectValue } from '../code/values';
import { withOpacity } from '../native/opacity';
import { accentColor, assetSymbol } from './assets';
import { membersOf } from './declarations';
import { initialize } from './initializers';
import { valueOfDeclared } from './members';
import { type ColorType, systemColor } from './systemColors';

/** SwiftUI's own styles, which depend on where a view stands. An asset of the same name does not replace them. */
const CONTEXTUAL_STYLE =
  /^(?:background|foreground|tint|selection|separator|placeholder|link|fill|tertiary|quaternary|quinary)$/;

export const colorType = (type: ColorType, context: Context): ObjectValue => ({
  kind: 'object',
  type,
  call: (args, site) => initialize(type, args, site, context),
});

/** A project's own member hides the system's, which hides an asset's symbol. */
export function staticMember(type: ColorType, name: string, context: Context): Value | undefined {
  for (const extended of type === 'Color' ? [type, 'ShapeStyle'] : [type]) {
    const declared = membersOf(extended, name, context, true);
    if (declared.length > 0) return valueOfDeclared(declared, context);
  }
  if (name === (type === 'Color' ? 'accentColor' : 'tintColor')) return accentColor(context);
  return systemColor(type, name, context.evaluation) ?? assetSymbol([name], context);
}

/** What `.name` means where SwiftUI takes any style, and not only a color. */
export function styleMember(name: string, context: Context): Value | undefined {
  const declared = membersOf('ShapeStyle', name, context, true);
  if (declared.length > 0) return valueOfDeclared(declared, context);
  if (name !== 'primary' && name !== 'secondary')
    return CONTEXTUAL_STYLE.test(name) ? undefined : staticMember('Color', name, context);
  context.evaluation.assume('Assumes that no enclosing view sets another foreground style.');
  return systemColor('Color', name, context.evaluation);
}

/** The type of the symbols that Xcode generates for assets. */
export const colorResource = (context: Context): Value => objectValue((name) => assetSymbol([name], context));

export function colorMember(color: ColorValue, name: string, context: Context): Value | undefined {
  if (name === 'opacity' || name === 'withAlphaComponent')
    return functionValue((args, site) =>
      withOpacity(color, args.at(0), site, { scale: 1, multiplies: name === 'opacity' }),
    );
  const declared = ['Color', 'UIColor', 'NSColor'].flatMap((type) => membersOf(type, name, context, false));
  if (declared.length > 0) return valueOfDeclared(declared, context, color);
  return name === 'cgColor' ? color : undefined;
}
