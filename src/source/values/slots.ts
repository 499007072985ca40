import { parseCssColor } from '../../color/css';
import type { CssSlot, Slot } from '../syntax/model';
import type { SourceFile } from '../syntax/sourceFile';
import { resourceExpression } from './android/resources';
import { classExpression } from './classes';
import { codeExpression } from './code/expressions';
import { channelsExpression } from './css/channels';
import { cssExpressions } from './css/expressions';
import type { Expression } from './expression';
import { hexExpression, hexNotation } from './hexExpression';
import { PLATFORMS } from './platforms';
import { preprocessedExpressions } from './preprocessed';
import { tokenExpression } from './tokens';

const valueExpressions = (file: SourceFile, slot: CssSlot): Expression[] =>
  (slot.preprocessor ? preprocessedExpressions : cssExpressions)(file, slot);

function expressionsOf(file: SourceFile, slot: Slot): Expression | Expression[] | undefined {
  const { start, end } = slot;
  switch (slot.kind) {
    case 'css':
      return channelsExpression(file, slot) ?? valueExpressions(file, slot);
    case 'class':
      return classExpression(file, slot, valueExpressions);
    case 'token':
      return tokenExpression(file, slot);
    case 'hex':
      return hexExpression(file.textOf(slot), start, file.alphaOrder ?? slot.order);
    case 'code': {
      const platform = PLATFORMS[slot.language];
      return platform && codeExpression(file, slot.code, platform);
    }
    case 'resource':
      return resourceExpression(file, slot);
    case 'brush': {
      // XAML's color names are those of CSS.
      const value = parseCssColor(file.textOf(slot));
      const notation = hexNotation('#FFFFFF', file.alphaOrder ?? 'argb');
      return { start, end, evaluate: () => value && { ...value, notation } };
    }
  }
}

/** What in a slot may be a color, outermost first. */
export function expressionsIn(file: SourceFile, slot: Slot): Expression[] {
  return [expressionsOf(file, slot) ?? []].flat();
}
