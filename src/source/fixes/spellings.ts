// How one of the project's named colors would be written in the place of another color.
import type { ColorInContext } from '../inspect';
import type { NamedColor } from '../names/catalog';
import { nameOf } from '../project/paths';
import type { ClassSlot, CssSlot } from '../syntax/model';
import { resourceColor } from '../values/android/resources';
import { evaluateCss } from '../values/css/substitution';
import { parseClass, tailwindColor } from '../values/tailwind/colorClass';
import { codeSpeller } from './codeSpellings';
import { type Spelling, asDeclared } from './spelling';

const SIGILS = { sass: '$', less: '@' };

function replacing(
  { expression: { start, end } }: ColorInContext,
  text: string,
): Pick<Spelling, 'text' | 'edits'> {
  return { text, edits: [{ start, end, text }] };
}

function inCss(color: ColorInContext, { block }: CssSlot, { name }: NamedColor): Spelling[] {
  // A variable that holds bare channels needs a function around it.
  const used = /\b(hsl|rgb|oklch)a?\(\s*var\(/.exec(color.text)?.[1];
  const forms = [
    `var(${name})`,
    ...(used ? [used] : ['hsl', 'rgb']).map((around) => `${around}(var(${name}))`),
  ];
  return forms.map((css) => ({
    ...replacing(color, css),
    evaluate: (evaluation) => evaluateCss(css, { path: color.path, block }, evaluation)?.color,
    needsTrial: false,
  }));
}

function inPreprocessor(color: ColorInContext, named: NamedColor): Spelling[] {
  const { name, path } = named.definition;
  const used = Array.from(
    `${color.text} ${color.file.text}`.matchAll(/([\w-]+\.)\$/g),
    ([, namespace]) => namespace,
  );
  const own = `${nameOf(path).replace(/^_|\..*/g, '')}.`;
  const namespaces =
    name.startsWith('$') && path !== color.path
      ? [...new Set([...used.slice(0, 1), own, '', ...used])]
      : [''];
  return namespaces
    .slice(0, 4)
    .map((namespace) => ({ ...replacing(color, namespace + name), ...asDeclared(named) }));
}

function inClass(color: ColorInContext, slot: ClassSlot, { name, access }: NamedColor): Spelling[] {
  const parsed = parseClass(color.text);
  const keys = access.slice(access.lastIndexOf('colors') + 1).filter((key) => key !== 'DEFAULT');
  const value = name.startsWith('--') ? name.replace(/^--(?:color-)?/, '') : keys.join('-');
  if (!parsed || !/^[\w-]+$/.test(value)) return [];
  return [
    {
      ...replacing(color, `${parsed.prefix}${parsed.utility}-${value}`),
      evaluate: (evaluation) =>
        tailwindColor(color.file, slot, { ...parsed, value, modifier: '' }, evaluation)?.color,
      needsTrial: false,
    },
  ];
}

function inResource(color: ColorInContext, { name }: NamedColor): Spelling[] {
  const use = { file: color.file, offset: color.expression.start };
  return /^(?:@color\/|\?)/.test(name)
    ? [
        {
          ...replacing(color, name),
          evaluate: (evaluation) => resourceColor(name, use, evaluation),
          needsTrial: false,
        },
      ]
    : [];
}

/** Gives the ways to try for each name, the plainest first. */
export function spellerFor(color: ColorInContext): (named: NamedColor) => Spelling[] {
  const { slot } = color;
  if (slot.kind === 'class') return (named) => inClass(color, slot, named);
  if (slot.kind === 'resource') return (named) => inResource(color, named);
  const inCode = codeSpeller(color);
  return (named) => {
    if (named.access.length > 0) return inCode(named);
    if (slot.kind !== 'css') return [];
    if (named.name.startsWith('--')) return inCss(color, slot, named);
    return slot.preprocessor && named.name.startsWith(SIGILS[slot.preprocessor])
      ? inPreprocessor(color, named)
      : [];
  };
}
