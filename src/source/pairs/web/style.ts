// From the declarations that win to what the walk needs of an element.
import { MIXIN_CALL } from '../../syntax/model';
import type { Paint, Style } from '../model';
import { paintOfSlot } from '../paints';
import type { Defaults } from './browserDefaults';
import { type Candidate, type Cascade, compare } from './cascade';

const INHERITS = /^(?:inherit|currentcolor|unset)$/i;
const SHOWS_THROUGH = /^(?:(?:none|transparent|initial|unset|inherit|0|no-repeat|center)\s*)+$/i;
const NO_EFFECT = /^(?:none|normal|initial|unset|inherit|auto|0(?:px)?)$/i;
const MIXES_IN_COLOR =
  /^$|colou?r|bg|background|theme|variant|button|btn|css|dark|light|#[\da-f]{3}|rgb|hsl/i;

/** The same selector in two stylesheets is most often in two themes or copies, of which a page has one. */
const areUnordered = ({ rule: first }: Candidate, { rule: second }: Candidate): boolean =>
  first && second ? first.file !== second.file && first.selector !== second.selector : first === second;

/** The one in effect, or failing that the first of a choice that is sure to give one; and why it may be another. */
function chosen(candidates: readonly Candidate[]): { winner?: Candidate; doubt?: string } {
  const index = candidates.findIndex(({ isSure }) => isSure);
  const [winner, next] =
    index < 0 ? [candidates.length > 1 ? candidates.at(-1) : undefined] : candidates.slice(index);
  if (candidates.length > 0 && index !== 0) return { winner, doubt: 'a condition may change its colors' };
  const isTie =
    winner?.mayTie &&
    next?.mayTie &&
    next.value !== winner.value &&
    areUnordered(winner, next) &&
    compare(winner.priority.slice(0, 3), next.priority) === 0;
  return { winner, doubt: isTie ? 'two of its classes or stylesheets set the same property' : undefined };
}

/** Of two rules, the more specific or else the later one changed the pair that the other had made. */
const paintOf = ({ file, slot, priority, rule }: Candidate): Paint | 'unknown' =>
  paintOfSlot(file, slot, priority[2] + (rule ? rule.block.start / file.text.length / 10 : 0));

function colorOf(winner: Candidate | undefined, defaults: Defaults): Style['color'] {
  return winner ? (INHERITS.test(winner.value) ? undefined : paintOf(winner)) : defaults.color;
}

function backgroundOf(
  winner: Candidate | undefined,
  image: Candidate | undefined,
  defaults: Defaults,
): Style['background'] {
  if (image && !NO_EFFECT.test(image.value)) return 'image';
  return winner ? (SHOWS_THROUGH.test(winner.value) ? undefined : paintOf(winner)) : defaults.background;
}

/** `resolve` puts variables' values into a value. The size is left out, as it depends on the parent's. */
export function styleOf(
  cascade: Cascade,
  defaults: Defaults,
  resolve: (candidate: Candidate) => string | undefined,
): Style {
  const valueOf = (property: string): string | undefined => cascade.winner(property)?.value;
  const has = (property: string): boolean => !NO_EFFECT.test(valueOf(property) ?? 'none');
  const fill = cascade.all('-webkit-text-fill-color').filter(({ value }) => !INHERITS.test(value));
  const [color, background, image] = [
    fill.length > 0 ? fill : cascade.all('color'),
    cascade.all('background-color'),
    cascade.all('background-image'),
  ].map(chosen);
  const mixin = cascade.all(MIXIN_CALL).at(0);
  // A mixin may override a weaker rule whatever its name; one that undoes its own rule's color says so.
  const isOverridden = ({ winner }: typeof color): boolean =>
    !!winner &&
    cascade
      .all(MIXIN_CALL)
      .some(
        ({ priority, rule, value }) =>
          compare(priority, winner.priority) > 0 &&
          (rule?.block !== winner.rule?.block || MIXES_IN_COLOR.test(value)),
      );
  const doubtOf = (own: typeof color): string | undefined =>
    own.doubt ?? (isOverridden(own) ? 'styles are mixed in' : undefined);
  const [opacity, weight] = [chosen(cascade.all('opacity')), cascade.winner('font-weight')];
  const amount = opacity.winner && (resolve(opacity.winner) ?? '');
  const share = amount === undefined ? 1 : parseFloat(amount) / (amount.endsWith('%') ? 100 : 1);
  const isHidden = valueOf('display') === 'none' || valueOf('visibility') === 'hidden';

  return {
    color: colorOf(color.winner, defaults),
    background:
      valueOf('background-clip') === 'text'
        ? 'image'
        : backgroundOf(background.winner, image.winner, defaults),
    // What is clear at first is faded in later.
    opacity:
      Number.isNaN(share) || (opacity.doubt && share < 1)
        ? 'unknown'
        : share > 0 && share < 1
          ? share
          : undefined,
    isBold:
      weight && weight.value !== 'inherit'
        ? /^(?:bold|bolder|[789]\d\d)$/i.test(resolve(weight) ?? '')
        : weight
          ? undefined
          : defaults.isBold,
    isExempt:
      ['text-shadow', '-webkit-text-stroke', '-webkit-text-stroke-width', 'clip'].some(has) ||
      /^-\d{3}/.test(valueOf('text-indent') ?? ''),
    doubt:
      (color.winner && doubtOf(color)) ??
      (background.winner && doubtOf(background)) ??
      (isHidden ? 'it is hidden at first, and may change when it is shown' : undefined) ??
      (has('mix-blend-mode') ||
      (has('filter') && !/^(?:blur|drop-shadow|alpha|progid)/.test(valueOf('filter') ?? ''))
        ? 'a filter or blend mode changes it'
        : undefined),
    gap:
      color.doubt ??
      background.doubt ??
      image.doubt ??
      (mixin && 'styles are mixed in') ??
      (/absolute|fixed/.test(valueOf('position') ?? '') ? 'it is positioned over other content' : undefined),
    isThemed: cascade.isThemed,
  };
}
