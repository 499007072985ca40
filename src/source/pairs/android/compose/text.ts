// Text, icons and text styles.
import type { Call, Code } from '../../../syntax/code/model';
import { lastName, subjectOf } from '../../../syntax/code/walk';
import type { Value } from '../../../values/code/model';
import { NULL, asNumber, isNull, memberAt } from '../../../values/code/values';
import type { Paint, Style } from '../../model';
import { pixelsOf } from '../survey';
import { argumentAt, argumentNamed } from './calls';
import type { Scene } from './scene';

const BOLD = 700;

/** `TextStyle(…)`, `SpanStyle(…)`, or a changed copy of a style. */
export function isTextStyle(code: Call): boolean {
  const name = lastName(code);
  if (name !== 'copy' && name !== 'merge') return /^(?:Text|Span)Style$/.test(name);
  let subject = subjectOf(code);
  while (subject && !/style|typography/i.test(lastName(subject))) subject = subjectOf(subject);
  return subject !== undefined;
}

/** Where a property of a call or its style is written, or else the style that it has to come from. */
function sourceOf(call: Call, name: string, scene: Scene): { written?: Code; style?: Code } {
  const written =
    argumentNamed(call, name) ?? (name === 'color' && isTextStyle(call) ? argumentAt(call, 0) : undefined);
  if (written) return { written };
  const base = isTextStyle(call) ? subjectOf(call.callee) : argumentNamed(call, 'style', 'textStyle');
  // A style that is defined elsewhere is judged there.
  return base?.kind === 'call' && isTextStyle(base) ? sourceOf(base, name, scene) : { style: base };
}

/** NULL if it is not set, and so inherited. */
function propertyOf(call: Call, name: string, scene: Scene): Value | undefined {
  const { written, style } = sourceOf(call, name, scene);
  if (written) return scene.valueOf(written);
  return !style || scene.file.textOf(style) === 'LocalTextStyle.current'
    ? NULL
    : memberAt(scene.valueOf(style), name);
}

function colorOf(call: Call, scene: Scene): Pick<Style, 'color' | 'doubt'> {
  const { written, style } = sourceOf(call, 'color', scene);
  if (written) {
    const { paint, doubt } = scene.paintOf(written);
    return { color: paint, doubt };
  }
  if (!style || isNull(propertyOf(call, 'color', scene))) return {};
  const paint: Paint = scene.schemePaint((_, context) => memberAt(context.evaluate(style), 'color'));
  return { color: paint };
}

export function textStyleOf(call: Call, scene: Scene): Style {
  const [size, weight] = ['fontSize', 'fontWeight'].map((name) => propertyOf(call, name, scene));
  const sp = asNumber(size);
  const background = sourceOf(call, 'background', scene).written;
  const { color, doubt } = colorOf(call, scene);
  const behind = background && scene.paintOf(background);
  return {
    color: sourceOf(call, 'brush', scene).written ? 'unknown' : color,
    background: behind?.paint,
    doubt: doubt ?? behind?.doubt,
    size: sp && weight ? pixelsOf(sp) : isNull(size) && weight ? undefined : 'unknown',
    isBold: isNull(weight) ? undefined : (asNumber(weight) ?? 0) >= BOLD,
    isExempt: ['shadow', 'drawStyle'].some((name) => sourceOf(call, name, scene).written),
  };
}

export function iconStyleOf(call: Call, scene: Scene): Style {
  const tint = argumentNamed(call, 'tint');
  const description = argumentNamed(call, 'contentDescription') ?? argumentAt(call, 1);
  const painted = tint && scene.paintOf(tint);
  const isDescribed =
    description && description.kind !== 'constant' && description.end - description.start > 2;
  return {
    // Without a tint, it keeps the colors of its picture.
    color: painted && (painted.paint ?? 'unknown'),
    doubt: painted?.doubt ?? (isDescribed ? undefined : 'the icon may be only a decoration'),
  };
}
