// The one form that the elements of every platform take, so that there is one walk through the tree.
import type { Color } from '../../color/color';
import type { RatioRange } from '../../color/contrast';
import type { Span } from '../../span';
import type { Project } from '../project/project';
import type { Slot } from '../syntax/model';
import type { SourceFile } from '../syntax/sourceFile';
import type { ElementVariables, Evaluation } from '../values/evaluation';
import type { Resolved } from '../values/expression';

/** A color that an element is given. */
export interface Paint {
  /** Where it is written, which a fix can rewrite. Absent for a platform's default. */
  readonly place?: Span & { readonly path: string };
  /** Between a text color and a background of one element, the higher rank is the one that changed the pair. */
  readonly rank?: number;
  evaluate(evaluation: Evaluation): Resolved | undefined;
}

/** What an element sets itself. What it leaves out is inherited, or shows through. */
export interface Style {
  readonly color?: Paint | 'unknown';
  readonly background?: Paint | 'image' | 'unknown';
  /** 0 to 1, of the element and all that is in it. */
  readonly opacity?: number | 'unknown';
  /** In CSS pixels. Android's and Apple's guidelines take 18 sp or pt for WCAG's 18 pt, so those count 4/3 each. */
  readonly size?: number | 'unknown';
  readonly isBold?: boolean;
  /** Disabled, outlined, or only for screen readers: WCAG asks nothing of the text in it. */
  readonly isExempt?: boolean;
  /** Why its own color or background may turn out otherwise. Completes "Assumed, because …". */
  readonly doubt?: string;
  /** Why what shows through it may not be its parent's background, or the color that it inherits not its parent's. */
  readonly gap?: string;
  /** Whether any of this differs between the light and the dark theme. */
  readonly isThemed?: boolean;
}

/** An element, view or widget, in one theme and state. */
export interface Element {
  /** For the user, after "from": "<nav>", ".card", "Container". */
  readonly label: string;
  readonly style: Style;
  /** What it shows itself. `maybe` is for one whose content is not in sight, as a rule's without markup. */
  readonly content: 'text' | 'icon' | 'maybe' | 'none';
  /** Set for the page, window or screen behind everything. */
  readonly isPage?: boolean;
  /** The same function for all elements that have the same ones. */
  readonly variables?: ElementVariables;
  parent(): Element | undefined;
  children(): readonly Element[];
}

/** What a color is for. A decoration is a border, shadow or the like. */
export type Role = 'text' | 'background' | 'decoration';

/** A color as it is written, whose pairs are wanted. */
export interface Use {
  readonly project: Project;
  readonly file: SourceFile;
  readonly slot: Slot;
}

/** The other color of two roles that belong together, as `primary` is for `onPrimary`. */
export interface Partner {
  /** Of the color in hand. */
  readonly role: 'text' | 'background';
  readonly label: string;
  readonly paint: Paint;
  /** Whether the platform itself draws the one on the other. */
  readonly isCertain: boolean;
}

/** One platform's way from a color to the elements around it. */
export interface Surface {
  /** Undefined if its place does not tell, as with a variable's definition. */
  roleOf(use: Use): Role | undefined;
  /** Those that it may be the color or the background of. Only one whose style has it in that place counts. */
  elementsOf(use: Use, isDark: boolean): readonly Element[];
  /** Whether the dark theme may be one that this part of the app is never shown in. */
  mayLackDarkTheme?(use: Use): boolean;
  /** Whether its place alone shows that no pair of it is certain, which spares a check the work of evaluating it. */
  isOnlyAssumed?(use: Use): boolean;
  partnerOf?(use: Use): Partner | undefined;
}

/** `unknown`: a size is set that cannot be worked out. */
export type TextSize = 'normal' | 'large' | 'unknown';

export interface Pair {
  readonly foreground: Color;
  readonly background: Color;
  /** The two ends are equal unless the background is translucent and nothing is known behind it. */
  readonly ratio: RatioRange;
  /** What the foreground is: text of some size, or an icon. */
  readonly subject: TextSize | 'icon';
  /** Where the other color came from: an element's label, or a role's name. */
  readonly origin: string;
  /** Why the pair is only assumed; absent if it is certain. */
  readonly doubt?: string;
  readonly isExempt: boolean;
  /** Whether the color in hand, rather than the other, is where a failure is reported. */
  readonly isOwn: boolean;
  /** The two colors as written, where one is what shows, unmixed with any other. A fix can rewrite those. */
  readonly written: Readonly<Partial<Record<'text' | 'background', Source>>>;
}

export interface Source extends Pick<Resolved, 'notation'> {
  readonly place: NonNullable<Paint['place']>;
}
