// The web: CSS and its preprocessors, markup, Tailwind, and JSX with React Native.
import { propertyOfKey } from '../../syntax/code/javascript/styles';
import type { Code } from '../../syntax/code/model';
import { codeAround, recipientOf } from '../../syntax/code/walk';
import type { CssSlot, Slot } from '../../syntax/model';
import type { SourceFile } from '../../syntax/sourceFile';
import { evaluateCss } from '../../values/css/substitution';
import { javascript } from '../../values/javascript/colors';
import { parseClass, tailwindColor } from '../../values/tailwind/colorClass';
import type { Element, Partner, Role, Surface, Use } from '../model';
import { paintOfSlot } from '../paints';
import { backgroundRoles, memberPartner, partnerAmong, siblingPartner } from '../roles';
import { type Placement, ofBlock, ofClass, ofProp } from './placements';
import { WIDTHS } from './situation';

const DECORATION =
  /^(?:-\w+-)?(?:border|outline|ring|divide|caret|column-rule|(?:text-)?decoration|(?:\w+-)?shadow|scrollbar)/;

function roleOfProperty(property: string): Role | undefined {
  if (/^(?:color|text|-webkit-text-fill-color)$/.test(property)) return 'text';
  if (/^(?:background(?:-color)?|bg)$/.test(property)) return 'background';
  return DECORATION.test(property) ? 'decoration' : undefined;
}

/** The string or name in a script that a slot is, or is the content of. */
function codeOf({ file, slot }: Use): Code | undefined {
  if (slot.kind === 'code') return slot.code;
  if (slot.kind === 'class' || (slot.block && slot.block.kind !== 'style object')) return undefined;
  return codeAround(file.module.roots, slot.start).find(
    (code) => code.kind === 'string' && code.content.start === slot.start,
  );
}

const declarationOf = (slot: Slot): { property: string } | undefined =>
  slot.block?.declarations.find((own) => own.slot === slot);

function roleOf(use: Use): Role | undefined {
  const { file, slot } = use;
  if (slot.kind === 'class') return roleOfProperty(parseClass(file.textOf(slot))?.utility ?? '');
  if (slot.block)
    return roleOfProperty(declarationOf(slot)?.property ?? (slot.kind === 'css' ? slot.property : ''));
  const code = codeOf(use);
  const recipient = code && recipientOf(code);
  const role = recipient && roleOfProperty(propertyOfKey(recipient.name));
  return role === 'decoration' || (recipient?.holder.kind === 'element' && ofProp(use).length > 0)
    ? role
    : undefined;
}

function elementsOf(use: Use, isDark: boolean): Element[] {
  const { slot, file } = use;
  const placements: Placement[] =
    slot.kind === 'class' ? ofClass(use, slot) : slot.block ? ofBlock(use, slot.block) : ofProp(use);
  const shows = ({ style: { color, background } }: Element): boolean =>
    [color, background].some(
      (paint) =>
        typeof paint === 'object' &&
        paint.place?.path === file.path &&
        slot.start <= paint.place.start &&
        paint.place.end <= slot.end,
    );
  return placements.flatMap((placement) => {
    const usual = placement({ isDark, width: WIDTHS[0] });
    if (usual.some(shows) || !usual.some(({ isResponsive }) => isResponsive)) return usual;
    for (const width of WIDTHS.slice(1)) {
      const elements = placement({ isDark, width });
      if (elements.some(shows)) return elements;
    }
    return usual;
  });
}

/** `--card-foreground` and `--card`, where they are defined or where the first is used. */
function variablePartner({ file }: Use, slot: CssSlot): Partner | undefined {
  const siblings = slot.property.startsWith('--') ? slot.block?.declarations : undefined;
  const defined =
    siblings && partnerAmong(slot.property, (name) => siblings.findLast(({ property }) => property === name));
  const paint = defined && paintOfSlot(file, defined.found.slot);
  if (defined)
    return typeof paint === 'object'
      ? { role: defined.role, label: defined.label, paint, isCertain: false }
      : undefined;
  const text = file.textOf(slot);
  const [name] = text.match(/--[\w-]+/) ?? [];
  const labels = name && !siblings ? backgroundRoles(name) : [];
  const evaluate: Partner['paint']['evaluate'] = (evaluation) =>
    labels
      .map((label) => evaluateCss(text.replace(name ?? '', label), { path: file.path }, evaluation))
      .find(Boolean);
  return labels.length > 0 && !isGeneralText(labels)
    ? { role: 'text', label: labels[labels.length - 1], paint: { evaluate }, isCertain: false }
    : undefined;
}

/** In shadcn's themes, `muted-foreground` is secondary text on any surface. */
const isGeneralText = (labels: readonly string[]): boolean => labels.some((label) => /muted$/.test(label));

function partnerOf(use: Use): Partner | undefined {
  const { file, slot } = use;
  if (slot.kind === 'class') {
    const parsed = parseClass(file.textOf(slot));
    const value =
      parsed?.utility === 'text'
        ? backgroundRoles(parsed.value).find((name) => !/-background$|^DEFAULT$|^muted$/.test(name))
        : undefined;
    const other = parsed && value && { ...parsed, utility: 'bg', value, modifier: '' };
    return other
      ? {
          role: 'text',
          label: `bg-${value}`,
          paint: { evaluate: (evaluation) => tailwindColor(file, slot, other, evaluation) },
          isCertain: false,
        }
      : undefined;
  }
  const code = codeOf(use);
  if (!code) return slot.kind === 'css' ? variablePartner(use, slot) : undefined;
  // MUI draws `contrastText` on `main` in every filled button.
  return (
    siblingPartner(file, code, (_, name) => name === 'contrastText') ?? memberPartner(file, code, javascript)
  );
}

const speaksOfDark = new WeakMap<SourceFile, boolean>();

/** Shared variables often have dark values that only some pages switch on. */
function mayLackDarkTheme({ file }: Use): boolean {
  const speaks = speaksOfDark.get(file) ?? /dark/i.test(file.text);
  speaksOfDark.set(file, speaks);
  return !speaks;
}

export const webSurface: Surface = { roleOf, elementsOf, partnerOf, mayLackDarkTheme };
