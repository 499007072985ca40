// Views as elements.
import type { TextIndex } from '../../../project/textIndex';
import type { MarkupNode } from '../../../syntax/model';
import type { SourceFile } from '../../../syntax/sourceFile';
import { dimensionOf } from '../../../values/android/resources';
import type { Use } from '../../../values/android/themes';
import type { Element, Style } from '../../model';
import type { Survey } from '../survey';
import { type Attributes, ofView } from './attributes';
import { backgroundOf, paintOf, windowPaint } from './backgrounds';
import { idOf, underlayOf } from './overlap';
import { fontOf, withAppearance } from './text';
import {
  BACKGROUND_ATTRIBUTES,
  ICON_ATTRIBUTES,
  type Kind,
  TEXT_ATTRIBUTES,
  kindOf,
  shortName,
} from './widgets';

const RECOLORING =
  /\b(\w+)\)?[?!]*\s*\.(?:set(?:Background|CardBackground|ChipBackground|TextColor|ColorFilter|ImageTint)|(?:background|(?:background|image)TintList|chipBackgroundColor) =|background\??\.|getBackground)/g;

/** `title_text`, `titleText` and `mTitleText` are one view. */
const viewKey = (name: string): string => name.replace(/^m(?=[A-Z])|_/g, '').toLowerCase();

const recolored: TextIndex = {
  id: 'Android views that code recolors',
  accepts: (path) => /\.(?:kt|java)$/.test(path),
  keysIn: (text) =>
    /[bB]ackground|setTextColor|ColorFilter|TintList/.test(text)
      ? Array.from(text.matchAll(RECOLORING), ([, name]) => viewKey(name))
      : [],
};

export function windowOf(use: Use): Element {
  return {
    label: "the theme's window",
    content: 'none',
    isPage: true,
    style: { background: windowPaint(use), doubt: 'it may be shown on something other than the window' },
    parent: () => undefined,
    children: () => [],
  };
}

function opacityOf(attributes: Attributes, survey: Survey): Style['opacity'] {
  const written = attributes.get('alpha')?.text;
  if (!written) return undefined;
  const alpha = Number(dimensionOf(written, attributes.use.file.path, survey.evaluation()));
  // A view that starts out invisible is faded in.
  return alpha > 0 ? Math.min(alpha, 1) : 'unknown';
}

/** What a view or a style shows. `inHand` is the attribute whose color is asked about. */
export function lookOf(
  kind: Kind,
  own: Attributes,
  inHand: string | undefined,
  survey: Survey,
): Pick<Element, 'style' | 'content'> {
  const attributes = withAppearance(own, survey);
  const is = (name: string, value: string): boolean => attributes.get(name)?.text === value;
  const candidates = kind === 'image' ? ['tint'] : TEXT_ATTRIBUTES;
  const name =
    inHand && !BACKGROUND_ATTRIBUTES.includes(inHand)
      ? inHand
      : candidates.find((other) => attributes.get(other));
  const setting = name === undefined ? undefined : attributes.get(name);
  const isIcon = ICON_ATTRIBUTES.includes(name ?? '');
  const isDescribed = attributes.get('contentDescription') && !is('contentDescription', '@null');
  const isBlended = isIcon && attributes.get('tintMode') && !is('tintMode', 'src_in');
  const isLogo =
    isIcon &&
    ['id', 'src', 'srcCompat'].some((key) => /logo(?!ut|ff|n\b)/i.test(attributes.get(key)?.text ?? ''));
  const behind = backgroundOf(kind, own, survey);
  const style: Style = {
    ...behind,
    ...(setting && name && fontOf(attributes, name, survey)),
    color: setting && (isBlended ? 'unknown' : paintOf(setting, own.use)),
    opacity: opacityOf(attributes, survey),
    isExempt: isLogo || is('enabled', 'false') || Number(attributes.get('shadowRadius')?.text) > 0,
    doubt:
      (isIcon && !(name === 'tint' && isDescribed) ? 'the icon may be only a decoration' : undefined) ??
      (is('checked', 'true') ? 'it starts in another state' : behind.doubt),
    isThemed: survey.isThemed,
  };
  return { style, content: !setting ? 'none' : isIcon ? 'icon' : 'text' };
}

/** A color for the preview stands in for one that is set when the app runs. */
function isRecolored(node: MarkupNode, { project }: Survey): boolean {
  if (node.attributes.some(({ name }) => /^tools:.*(?:[cC]olor|[tT]int|background)/.test(name))) return true;
  const id = idOf(node);
  return id !== undefined && project.filesWith(recolored, viewKey(id)).length > 0;
}

/** The parent, with any sibling that is drawn before the view in between. */
function behind(file: SourceFile, node: MarkupNode, survey: Survey): Element {
  const { parent } = node;
  if (!parent) return windowOf({ file, offset: 0 });
  const around = viewElement(file, parent, survey);
  const underlay = kindOf(parent) === 'stack' ? undefined : underlayOf(node);
  if (!underlay) return around;
  const label = `<${shortName(underlay.node)}>`;
  const kind = kindOf(underlay.node);
  const doubt = `${label} may lie behind it`;
  const painted = underlay.covers && viewElement(file, underlay.node, survey).style;
  const style: Style = painted
    ? { background: kind === 'image' ? 'image' : painted.background, doubt }
    : { gap: doubt };
  return { label, style, content: 'none', parent: () => around, children: () => [] };
}

export function viewElement(file: SourceFile, node: MarkupNode, survey: Survey, inHand?: string): Element {
  const kind = kindOf(node);
  const label = `<${shortName(node)}>`;
  const { style, content } = lookOf(kind, ofView(file, node, survey), inHand, survey);
  const hasColors = style.color !== undefined || style.background !== undefined;
  const change = isRecolored(node, survey) ? `code may recolor ${label}` : undefined;
  const gap = style.gap ?? (kind === 'unknown' ? `${label} may paint a background of its own` : change);
  return {
    label,
    content,
    style: { ...style, doubt: style.doubt ?? (hasColors ? change : undefined), gap },
    parent: () => behind(file, node, survey),
    children: () => node.children.map((child) => viewElement(file, child, survey)),
  };
}
