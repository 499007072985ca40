// Jetpack Compose.
import type { Call, Code } from '../../../syntax/code/model';
import { ancestorsOf, lastName } from '../../../syntax/code/walk';
import { MATERIAL_3 } from '../../../values/android/baseline';
import { android } from '../../../values/android/platform';
import type { Element, Partner, Style, Surface, Use } from '../../model';
import { memberPartner, siblingPartner } from '../../roles';
import { Survey } from '../survey';
import { argumentNamed, isComposable } from './calls';
import { Tree, isPreview } from './elements';
import { type Place, TEXT_ARGUMENT, placesOf } from './places';
import { Scene } from './scene';
import { isTextStyle, textStyleOf } from './text';

/** A widget's scheme does not count: Glance has few components that draw one role on another. */
const isScheme = (call: Code): boolean =>
  /^(?:light|dark)?(?:ColorScheme|Colors)$/.test(lastName(call)) &&
  lastName(call.parent) !== 'ColorProviders';

/** The composable whose own argument a call is, or is a part of. */
function ownerOf(call: Call): Call | undefined {
  for (const outer of [call, ...ancestorsOf(call)]) {
    if (isComposable(outer)) return outer;
    if (outer.kind === 'function' || outer.kind === 'declaration') break;
  }
  return undefined;
}

/** For a text color that the tree has no place for: a style's, a state's, or an argument of the project's own composable. */
function elementApart({ call, name }: Place, scene: Scene, tree: Tree): Element | undefined {
  const label = lastName(call);
  const place = { label, parent: () => tree.around(call.entries[0].value), children: () => [] };
  if (isTextStyle(call)) {
    const style = textStyleOf(call, scene);
    return {
      ...place,
      content: 'text',
      style: {
        ...style,
        size: style.size ?? (ownerOf(call) ? undefined : 'unknown'),
        gap: 'a style can be used anywhere',
      },
    };
  }
  const state = TEXT_ARGUMENT.exec(name)?.[1] ?? '';
  const [ink, fill] = [
    argumentNamed(call, name),
    argumentNamed(
      call,
      ...['Container', 'Background'].map((word) => `${state}${state ? word : word.toLowerCase()}Color`),
    ),
  ].map((code) => code && scene.paintOf(code));
  // A label is always drawn. Content may have colors of its own, and an icon may be absent.
  const isDrawn =
    /^\w+Defaults\s*\./.test(scene.file.textOf(call.callee)) && /(?:label|text)Color$/i.test(name);
  const gap = `it is not known how ${label} uses it`;
  const style: Style = {
    color: ink?.paint,
    background: fill?.paint,
    size: /chip|button/i.test(label) ? undefined : 'unknown',
    isExempt: /disabled/i.test(state),
    doubt: ink?.doubt ?? fill?.doubt ?? (isDrawn ? undefined : gap),
    gap,
  };
  return ink && { ...place, style, content: /icon|tint/i.test(name) ? 'icon' : 'text' };
}

/** What the conditions and the calls around a color say of all its pairs. */
function circumstancesOf(code: Code, { guards }: Scene): Style {
  const outers = [...ancestorsOf(code)];
  const hasOwnTheme = outers.some(
    (outer) => isComposable(outer) && /Theme$/.test(lastName(outer)) && outer.entries.length > 1,
  );
  const doubt = outers.some(isPreview)
    ? 'it is in a preview'
    : hasOwnTheme || guards.some(({ test }) => /dark|light|night|theme/i.test(test))
      ? 'it may be shown in another theme'
      : undefined;
  return {
    doubt,
    isExempt: guards.some(({ test, holds }) => (holds ? /disabled$/i : /enabled$/i).test(test)),
  };
}

function within(element: Element, { doubt, isExempt }: Style, isThemed: boolean): Element {
  const { style } = element;
  return {
    ...element,
    style: { ...style, doubt: doubt ?? style.doubt, isExempt: isExempt === true || style.isExempt, isThemed },
    children: () => element.children().map((child) => within(child, { doubt, isExempt }, isThemed)),
  };
}

function elementsOf({ project, file, slot }: Use, isDark: boolean): Element[] {
  if (slot.kind !== 'code') return [];
  const survey = new Survey(project, isDark);
  const scene = new Scene(file, survey, slot.code);
  if (!scene.isPossible)
    return [
      {
        label: '',
        content: 'none',
        style: { isThemed: survey.isThemed },
        parent: () => undefined,
        children: () => [],
      },
    ];
  const tree = new Tree(scene);
  const isInHand = ({ style: { color, background } }: Element): boolean =>
    [color, background].some((paint) => typeof paint === 'object' && paint.place?.start === slot.start);
  const elements = placesOf(slot.code).flatMap((place) => {
    const owner = ownerOf(place.call);
    const found = owner ? tree.elementsOf(owner).filter(isInHand) : [];
    return found.length > 0 || (place.role !== 'text' && !isTextStyle(place.call))
      ? found
      : (elementApart(place, scene, tree) ?? []);
  });
  const circumstances = circumstancesOf(slot.code, scene);
  return elements.map((element) => within(element, circumstances, survey.isThemed));
}

function partnerOf({ file, slot }: Use): Partner | undefined {
  if (slot.kind !== 'code') return undefined;
  const { code } = slot;
  const holder = code.parent?.kind === 'call' ? lastName(code.parent) : '';
  const sibling = /Scheme$|Colors$|Palette$|^copy$/.test(holder)
    ? siblingPartner(file, code, (call, role) => isScheme(call) && Object.hasOwn(MATERIAL_3, role))
    : undefined;
  // `onSurfaceVariant` is secondary text on any surface.
  const isRole = code.kind === 'member' && /^(?:on(?!SurfaceVariant)[A-Z]|inverseOn)/.test(code.name);
  return sibling ?? (isRole ? memberPartner(file, code, android) : undefined);
}

export const composeSurface: Surface = {
  roleOf: ({ slot }) => (slot.kind === 'code' ? placesOf(slot.code).at(0)?.role : undefined),
  elementsOf,
  partnerOf,
};
