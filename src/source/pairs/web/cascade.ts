// Which declaration wins for each property of an element.
import { APPLIED_CLASSES, type Declaration, type Slot } from '../../syntax/model';
import type { SourceFile } from '../../syntax/sourceFile';
import { type ClassToken, classTokens } from '../../syntax/text/classList';
import { slotsFrom } from '../paints';
import type { ClassUse, WebNode } from './nodes';
import type { Rule } from './sheet';
import { type Situation, breakpointOf, guardsHold, variantHolds } from './situation';
import type { Meaning } from './utilities';

export interface Candidate {
  readonly value: string;
  readonly file: SourceFile;
  /** Of the value. */
  readonly start: number;
  readonly slot?: Slot;
  readonly rule?: Rule;
  /** Compared item by item: importance, layer, specificity, then three kinds of order. */
  readonly priority: readonly number[];
  /** False under a condition that may or may not hold. */
  readonly isSure: boolean;
  /** Set if only the order of Tailwind's output, or of a bundle's stylesheets, would decide against an equal. */
  readonly mayTie?: boolean;
}

export interface Match {
  readonly rule: Rule;
  /** Of its stylesheet, or of its class among the element's. */
  readonly order: number;
  readonly isSure: boolean;
  /** Whether `order` is a guess. */
  readonly mayTie?: boolean;
}

export interface Utilities {
  meaningOf(token: ClassToken): Meaning | undefined;
  /** Version 4 puts them in a layer, which any rule outside a layer outweighs. */
  readonly areLayered: boolean;
}

const PAINTS_IMAGE = /(?:url|gradient|image-set|image|paint|cross-fade)\(/i;
const [BASE_LAYER, UTILITY_LAYER, NO_LAYER, INLINE] = [1, 2, 3, 4];
/** The variants that style another box than the element's own. */
export const OTHER_BOX =
  /^(?:before|after|file|marker|selection|backdrop|placeholder|\*+|\[.*&[_>].*\]|prose-.*)$/;

const NONE: readonly Candidate[] = [];

export function compare(first: readonly number[], second: readonly number[]): number {
  const at = first.findIndex((value, index) => value !== second[index]);
  return at < 0 ? 0 : first[at] - second[at];
}

export class Cascade {
  /** Whether some declaration holds only in one theme. */
  isThemed = false;
  /** Whether some declaration holds only at some widths. */
  isResponsive = false;
  /** Whether something may style a `::before` or an `::after` of the element. */
  hasGeneratedBox = false;
  private readonly candidates = new Map<string, Candidate[]>();

  constructor(
    private readonly situation: Situation,
    private readonly utilities: Utilities,
  ) {}

  get hasVariables(): boolean {
    return [...this.candidates.keys()].some((property) => property.startsWith('--'));
  }

  /** Strongest first. */
  all(property: string): readonly Candidate[] {
    return this.candidates.get(property) ?? NONE;
  }

  winner(property: string): Candidate | undefined {
    return this.all(property).find(({ isSure }) => isSure);
  }

  addRule({ rule, order, isSure, mayTie }: Match): void {
    const { file, block, conditions, isInline } = rule;
    const layer = isInline
      ? INLINE
      : conditions.some((header) => header.startsWith('@layer'))
        ? BASE_LAYER
        : NO_LAYER;
    for (const declaration of block.declarations) {
      const { property, value, start, important } = declaration;
      const place = [rule.parsed?.specificity ?? 0, order, start];
      if (property !== APPLIED_CLASSES)
        this.addDeclaration(declaration, file, [important ? 1 : 0, layer, ...place, 0], isSure, {
          rule,
          mayTie,
        });
      else
        for (const token of classTokens(value, start))
          this.addClass(
            { ...token, file, guards: [] },
            (weight) => [layer, place[0] + weight, ...place.slice(1)],
            isSure,
            rule,
          );
    }
  }

  addProps({ props = [], place }: WebNode): void {
    if (place)
      for (const declaration of props)
        this.addDeclaration(declaration, place.file, [0, NO_LAYER, 0, 0, 0, 0], true);
  }

  /** `pseudo` is the variant that makes a class style the box in hand. */
  addClasses(classes: readonly ClassUse[], pseudo?: string): void {
    const layer = this.utilities.areLayered ? UTILITY_LAYER : NO_LAYER;
    classes.forEach((use, index) => {
      this.hasGeneratedBox ||= use.variants.includes('before') || use.variants.includes('after');
      if (use.sheet || (pseudo && !use.variants.includes(pseudo))) return;
      const variants = use.variants.filter((variant) => variant !== pseudo);
      this.addClass({ ...use, variants }, (weight) => [layer, 1e3 + weight, -1, index], true);
    });
  }

  private addClass(use: ClassUse, placeOf: (weight: number) => number[], isSure: boolean, rule?: Rule): void {
    const { file, start, variants, isImportant, guards, overrides } = use;
    const meaning = this.utilities.meaningOf(use);
    if (!meaning || variants.some((variant) => OTHER_BOX.test(variant))) return;
    const holds = guardsHold(guards, this.situation);
    this.isThemed ||= variants.includes('dark');
    this.isResponsive ||= variants.some(breakpointOf);
    if (holds === false || !variants.every((variant) => variantHolds(variant, this.situation))) return;
    // Tailwind writes states, then the dark theme, and wider breakpoints after narrower ones.
    const weightOf = (variant: string): number =>
      variant === 'dark' ? 1001 : Math.abs(breakpointOf(variant) ?? 1e7) / 1e4;
    const weight = variants.reduce((sum, variant) => sum + weightOf(variant), 0);
    this.add(meaning.property, {
      value: meaning.value ?? use.name,
      file,
      start,
      slot: slotsFrom(file, start).find(({ kind }) => kind === 'class'),
      rule,
      priority: [isImportant ? 1 : 0, ...placeOf(weight), 0],
      isSure: isSure && holds === true,
      mayTie: !overrides && !rule,
    });
  }

  private addDeclaration(
    declaration: Declaration,
    file: SourceFile,
    priority: number[],
    isSure: boolean,
    origin?: Pick<Candidate, 'rule' | 'mayTie'>,
  ): void {
    const { property, value, start, slot, guards } = declaration;
    const holds = guardsHold(guards, this.situation);
    if (holds === false) return;
    const candidate = { value, file, start, slot, ...origin, priority, isSure: isSure && holds === true };
    if (property === 'background') {
      const isImage = PAINTS_IMAGE.test(value);
      this.add('background-image', { ...candidate, value: isImage ? value : 'none' });
      this.add('background-color', isImage ? { ...candidate, value: 'transparent' } : candidate);
    } else if (property === 'font') {
      this.add('font-size', {
        ...candidate,
        value:
          /(?:^|\s)([\d.]+[a-z%]+|[a-z-]*(?:small|medium|large)\w*|var\(.*)(?=[\s/]|$)/i.exec(value)?.[1] ??
          value,
      });
      this.add('font-weight', {
        ...candidate,
        value: /(?:^|\s)(bold|[1-9]00|inherit)(?:\s|$)/i.exec(value)?.[1] ?? 'normal',
      });
    } else this.add(property.replace(/^-webkit-(?=background)/, ''), candidate);
  }

  private add(property: string, candidate: Candidate): void {
    const others = this.candidates.get(property);
    if (!others) return void this.candidates.set(property, [candidate]);
    const weaker = others.findIndex(({ priority }) => compare(candidate.priority, priority) > 0);
    others.splice(weaker < 0 ? others.length : weaker, 0, candidate);
  }
}
