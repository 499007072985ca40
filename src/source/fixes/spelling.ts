import type { Color } from '../../color/color';
import type { NamedColor } from '../names/catalog';
import type { Evaluation } from '../values/evaluation';
import type { Edit } from './edits';

/** One way to write a name in the place of a color. */
export interface Spelling {
  /** For the user. */
  readonly text: string;
  /** The replacement first, then any import. */
  readonly edits: readonly Edit[];
  /** Undefined if the name cannot be reached that way. */
  evaluate(evaluation: Evaluation): Color | undefined;
  /** Set if `evaluate` gives only what the name is declared as, so that the edited file has to be read to be sure. */
  readonly needsTrial: boolean;
}

export function asDeclared({ color, dark }: NamedColor): Pick<Spelling, 'evaluate' | 'needsTrial'> {
  return { evaluate: (evaluation) => (dark && evaluation.isDark() ? dark : color), needsTrial: true };
}
