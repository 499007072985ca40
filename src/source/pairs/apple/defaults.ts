// The colors that the system gives to what sets none.
import { accentColor } from '../../values/apple/assets';
import { swift } from '../../values/apple/platform';
import { systemColor } from '../../values/apple/systemColors';
import type { SourceFile } from '../../syntax/sourceFile';
import { contextOf } from '../../values/code/interpreter';
import { asColor } from '../../values/code/values';
import type { Paint } from '../model';
import type { Fill } from './model';

/** By its name in UIColor. */
export const systemPaint = (name: string): Paint => ({
  evaluate: (evaluation) => systemColor('UIColor', name, evaluation),
});

export const systemFill = (name: string): Fill => ({ kind: 'default', paint: systemPaint(name) });

export const accentFill = (file: SourceFile): Fill => ({
  kind: 'default',
  paint: { evaluate: (evaluation) => asColor(accentColor(contextOf(file, swift, evaluation))) },
});
