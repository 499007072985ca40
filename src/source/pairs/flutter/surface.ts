// From a color in Dart to the widgets that it is given to.
import type { Call, Code } from '../../syntax/code/model';
import { entryNamed, lastName } from '../../syntax/code/walk';
import type { SourceFile } from '../../syntax/sourceFile';
import { flutter } from '../../values/flutter/platform';
import type { Element, Role, Surface, Use } from '../model';
import { memberPartner, siblingPartner } from '../roles';
import { sightingOf } from '../sightings';
import { Elements } from './elements';
import { STYLE_CLASS, Scene } from './scene';
import { FILL_KEYS, TEXT_KEYS, textStyle } from './styles';
import { type Branch, argumentAt, branchesTo, calleeOf, placeOf } from './tree';
import { widgetNamed } from './widgets';

const DECORATING_CLASS = /^(?:Border(?:Side|\.all)|(?:Box)?Shadow|(?:Vertical)?Divider)$/;
const DECORATING_KEY =
  /^(?:\w*[bB]order|shadow|divider|decoration|splash|highlight|hover|overlay|surfaceTint)Color$/;
const ROLE_KEY = /^color$|Color$|^(?:onP|p)rimary$/;
const INNER = ['child', 'children'];

const isCopy = (call: Call): boolean => /^(?:copyWith|apply)$/.test(lastName(call));

function isTextStyle(call: Call, file: SourceFile): boolean {
  if (!isCopy(call)) return /^(?:TextStyle|GoogleFonts\.\w+)$/.test(calleeOf(call));
  const receiver = file.textOf(call.callee).replace(/\([^]*\)/, '');
  if (/Decoration|Button|(?:Theme|Scheme)\W*copyWith$/i.test(receiver.replace(/^Theme\b/, ''))) return false;
  return /style|text|font/i.test(receiver) || /^(?:\w+S|s)tyle$/.test(placeOf(call, file)?.key ?? '');
}

function roleIn(holder: Call, key: string, file: SourceFile): Role | undefined {
  const name = calleeOf(holder);
  if (DECORATING_KEY.test(key) || DECORATING_CLASS.test(name)) return 'decoration';
  if (key === 'color' && /^(?:Box|Shape)Decoration$/.test(name)) return 'background';
  if (isTextStyle(holder, file))
    return key === 'color' ? 'text' : key === 'backgroundColor' ? 'background' : undefined;
  const widget = widgetNamed(name);
  if (widget?.color?.keys.includes(key)) return 'text';
  if (widget?.background?.keys.includes(key)) {
    const isEmpty =
      widget.slots.test('children') && !widget.theme && !INNER.some((slot) => entryNamed(holder, slot));
    return isEmpty && !entryNamed(holder, 'builder') ? undefined : 'background';
  }
  if (widget) return undefined;
  if (TEXT_KEYS.includes(key)) return 'text';
  const hasText = name === 'ButtonStyle' || TEXT_KEYS.some((other) => entryNamed(holder, other));
  return FILL_KEYS.includes(key) && hasText ? 'background' : undefined;
}

const codeOf = ({ slot }: Use): Code | undefined => (slot.kind === 'code' ? slot.code : undefined);

/** The element that has a color: the widget that its style is given to, or else that style on its own. */
function elementFor(code: Code, holder: Call, scene: Scene): Element {
  const { file } = scene;
  const elements = new Elements(scene);
  const isStyle = STYLE_CLASS.test(calleeOf(holder)) || isCopy(holder);
  const owner = isStyle ? placeOf(holder, file)?.holder : undefined;
  const widget = owner && widgetNamed(calleeOf(owner)) && elements.of(owner);
  const paints = widget ? [widget.style.color, widget.style.background] : [];
  if (widget && paints.some((paint) => typeof paint === 'object' && paint.place?.start === code.start))
    return widget;
  if (!isTextStyle(holder, file)) return elements.of(holder);
  const style = textStyle({ code: holder, valueIn: (context) => context.evaluate(holder) }, scene);
  return elements.alone(holder, { ...style, gap: 'the text that has this style is not in sight' }, 'text');
}

function elementsOf(use: Use, isDark: boolean): Element[] {
  const { project, file } = use;
  const code = codeOf(use);
  const holder = code && argumentAt(code)?.holder;
  if (!code || !holder) return [];
  const sceneWith = (...more: Branch[]): Scene =>
    new Scene(project, file, isDark, [...branchesTo(code, file), ...more]);
  const scene = sceneWith();
  const element = elementFor(code, holder, scene);
  if (!scene.isPossible) return [new Elements(scene).alone(holder, {}, 'none')];
  if (/disabled/i.test(file.textOf(code)))
    return [{ ...element, style: { ...element.style, isExempt: true } }];

  // A background that is chosen by a condition of its own gives a pair for each choice.
  const { background } =
    sightingOf(element).layers.find((layer) => layer.element.style.background)?.element.style ?? {};
  const start = typeof background === 'object' ? background.place?.start : undefined;
  const condition = scene.open.find(({ parent }) => parent?.start === start);
  if (!condition) return [element];
  return [true, false].map((holds) => {
    const chosen = elementFor(code, holder, sceneWith({ condition, holds }));
    return { ...chosen, style: { ...chosen.style, doubt: 'its background depends on a condition' } };
  });
}

export const flutterSurface: Surface = {
  roleOf(use) {
    const code = codeOf(use);
    const argument = code && argumentAt(code);
    // `WidgetStatePropertyAll(color)` only wraps the color.
    if (
      !argument ||
      !ROLE_KEY.test(argument.key) ||
      (code.kind === 'call' && calleeOf(code).includes('StateProperty'))
    )
      return undefined;
    return roleIn(argument.holder, argument.key, use.file);
  },
  elementsOf,
  partnerOf(use) {
    const code = codeOf(use);
    const holder = code?.parent;
    if (!code) return undefined;
    const isScheme =
      holder?.kind === 'call' && /Scheme|Colors|Palette/.test(use.file.textOf(holder.callee).slice(-80));
    const sibling = isScheme && siblingPartner(use.file, code, () => /^ColorScheme\b/.test(calleeOf(holder)));
    return sibling || memberPartner(use.file, code, flutter);
  },
};
