// What a chain of modifiers paints.
import type { Call, Code } from '../../../syntax/code/model';
import { lastName, subjectOf } from '../../../syntax/code/walk';
import { asNumber } from '../../../values/code/values';
import type { Style } from '../../model';
import { argumentAt, argumentNamed } from './calls';
import type { Scene } from './scene';

const MAX_LINKS = 60;
const PAINTS_NOTHING =
  /^(?:(?:fill|wrap|required|default|align|matchParent|animate|on[A-Z]|focus|clip|layout|pointer)\w*|\w*(?:[pP]adding\w*|[sS]croll(?:able)?|[cC]lickable|[sS]emantics|Insets\w*)|(?:size|width|height)(?:In)?|weight|offset|aspectRatio|border|shadow|testTag|zIndex|scale|rotate|selectable(?:Group)?|toggleable|draggable|hoverable|constrainAs|basicMarquee|minimumInteractiveComponentSize|menuAnchor)$/;

export interface Effect {
  readonly label: string;
  readonly style: Style;
}

function backgroundOf(call: Call, scene: Scene): Style {
  const written = argumentNamed(call, 'color') ?? argumentAt(call, 0);
  if (!written || /Gradient$/.test(lastName(scene.pick(written).code))) return { background: 'image' };
  const { paint, doubt } = scene.paintOf(written);
  return { background: paint, doubt, gap: doubt };
}

function effectOf(call: Call, scene: Scene): Style | undefined {
  const name = lastName(call);
  if (name === 'background') return backgroundOf(call, scene);
  if (name === 'alpha') {
    const { code, doubt } = scene.pick(call.entries.at(0)?.value ?? call);
    const opacity = doubt ? undefined : asNumber(scene.valueOf(code));
    return { opacity: opacity !== undefined && opacity > 0 ? opacity : 'unknown' };
  }
  if (name === 'graphicsLayer')
    return /\balpha\b/.test(scene.file.text.slice(call.callee.end, call.end))
      ? { opacity: 'unknown' }
      : undefined;
  return PAINTS_NOTHING.test(name) ? undefined : { gap: `the modifier ${name} may paint behind it` };
}

/** Innermost first, which is last in the chain. */
function effectsOf(chain: Code, scene: Scene, budget: { links: number }): Effect[] {
  const effects: Effect[] = [];
  const add = (label: string, style: Style | undefined): unknown => style && effects.push({ label, style });
  for (let link: Code | undefined = chain; link;) {
    const { code, doubt } = scene.pick(link);
    if (doubt) add('Modifier', { gap: doubt });
    if (code.kind !== 'call' || code.callee.kind !== 'member' || budget.links-- <= 0) {
      if (lastName(code) !== 'Modifier')
        add('Modifier', { gap: 'the modifier that it is given may paint behind it' });
      break;
    }
    const appended = lastName(code) === 'then' ? code.entries.at(0)?.value : undefined;
    if (appended) effects.push(...effectsOf(appended, scene, budget));
    else add(`Modifier.${lastName(code)}`, effectOf(code, scene));
    link = code.callee.object;
  }
  return effects;
}

function isModifier(code: Code): boolean {
  let root = code;
  for (let subject = subjectOf(root); subject; subject = subjectOf(root)) root = subject;
  return root.kind === 'name' && /[mM]odifier$/.test(root.name);
}

export function modifiersOf(call: Call, scene: Scene): Effect[] {
  const chain =
    argumentNamed(call, 'modifier') ??
    call.entries.find(({ key, value }) => !key && isModifier(value))?.value;
  return chain ? effectsOf(chain, scene, { links: MAX_LINKS }) : [];
}
