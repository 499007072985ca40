// Values that reach code from outside it: a theme that a library hands in, and what callers pass.
import { withAlpha } from '../../../color/color';
import type { Call, Code, Name } from '../../syntax/code/model';
import { ancestorsOf, bindingsOf, lastName, recipientOf } from '../../syntax/code/walk';
import type { Context, Value } from '../code/model';
import { asNumber, colorValue, isNull, memberAt, merged } from '../code/values';
import { passedByCallers } from './callers';
import { parsedColor } from './colorFunctions';
import { withChannels } from './mui';
import { ownTheme, projectTheme } from './themes';

/** Libraries call these with the theme itself. */
const TAKES_THEME = /^(?:sx|css|makeStyles|withStyles|createStyles|createUseStyles|useMediaQuery)$/;

const SETS_OPACITY =
  /^(?:(?:change|with|add|set|apply)(?:Opacity|Alpha)|hexa|hex(?:To|2)rgba?|toRgba|alpha)$/i;

function isParameter(code: Code | undefined): boolean {
  if (code?.kind === 'member') return code.name === 'props' || isParameter(code.object);
  if (code?.kind !== 'name') return false;
  const binding = bindingsOf(code.name, code.scope)?.[0];
  const isDestructured = binding?.value?.kind === 'member' && binding.value.start === binding.value.end;
  return !!binding?.isParameter || (isDestructured && isParameter(binding.value));
}

const ANY_THEME = Symbol();

/** A React Native app may have several side by side. Each name comes from the project's own, if that has it. */
export function anyTheme(context: Context): Value | undefined {
  const find = (): Value | undefined => {
    const styled = projectTheme(context, 'styled');
    const others = styled
      ? []
      : [projectTheme(context, 'navigation'), projectTheme(context, 'paper'), ownTheme(context)].filter(
          Boolean,
        );
    return styled ?? (others.length > 0 ? merged(others) : undefined);
  };
  return context.evaluation.once(ANY_THEME, find);
}

/** The theme, or the part of it that a parameter is named for. */
function namedPart(name: string, context: Context): Value | undefined {
  if (name === 'theme') return anyTheme(context);
  const part = name === 'palette' || name === 'colors' ? memberAt(anyTheme(context), name) : undefined;
  return isNull(part) ? undefined : part;
}

function parameterValue(code: Name, context: Context): Value | undefined {
  const binding = bindingsOf(code.name, code.scope)?.[0];
  const owner =
    binding?.isParameter &&
    [...ancestorsOf(code)].find((outer) => outer.kind === 'function' && outer.parameters.includes(binding));
  if (!owner || owner.kind !== 'function' || context.file.module.assigned.has(code.name)) return undefined;
  const recipient = owner.parameters[0] === binding ? recipientOf(owner) : undefined;
  if (
    recipient &&
    recipient.holder.kind !== 'declaration' &&
    TAKES_THEME.test(recipient.name || lastName(recipient.holder))
  )
    return projectTheme(context, 'styled');
  return (
    context.evaluation.once(binding, () => passedByCallers(binding, owner, context)) ??
    namedPart(/^(?:Default|App)?Theme$/.test(binding.type ?? '') ? 'theme' : binding.name, context)
  );
}

/** MUI templates pass a palette through a loop that adds `mainChannel` and the like, and changes nothing else. */
function channelsAdded(call: Call, context: Context): Value | undefined {
  const isAdding = call.entries.length === 1 && /palette\w*channel/i.test(lastName(call));
  return isAdding ? withChannels(context.evaluate(call.entries[0].value)) : undefined;
}

/** A project's own `changeOpacity(color, 0.5)`, which takes the color apart with a loop or a pattern. */
function opacitySet(call: Call, context: Context): Value | undefined {
  const [original, amount] =
    call.entries.length === 2 && SETS_OPACITY.test(lastName(call))
      ? call.entries.map(({ value }) => context.evaluate(value))
      : [];
  const [color, alpha] = [parsedColor(original), asNumber(amount)];
  if (color?.alpha !== 1 || alpha === undefined || alpha < 0 || alpha >= 1) return undefined;
  context.evaluation.assume(`Assumes that ${lastName(call)}() sets the opacity.`);
  return { ...colorValue(withAlpha(color, alpha)), definition: original?.definition };
}

export function supplied(code: Code, context: Context): Value | undefined {
  if (code.kind === 'name') return parameterValue(code, context);
  if (code.kind === 'call') return channelsAdded(code, context) ?? opacitySet(code, context);
  return code.kind === 'member' && isParameter(code.object) ? namedPart(code.name, context) : undefined;
}
