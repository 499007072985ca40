import type { CssSlot } from '../../syntax/model';
import type { SourceFile } from '../../syntax/sourceFile';
import { cssExpressions } from '../css/expressions';
import type { Expression } from '../expression';

/** The colors in a value of Sass or Less, outermost first. */
export function preprocessedExpressions(file: SourceFile, slot: CssSlot): Expression[] {
  return cssExpressions(file, slot);
}
