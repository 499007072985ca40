import type { Position } from 'vscode-languageserver';
import type { Color } from '../../color/color';
import type { Definition } from '../../source/values/evaluation';
import type { Span } from '../../span';
import type { VerdictStyle } from './verdict';

export interface HoverContext extends VerdictStyle {
  readonly backgrounds: readonly Color[];
  readonly pinned: Color | undefined;
  /** What `huescope.applyFix` needs besides the new text. */
  readonly editTarget: (span: Span) => { uri: string; range: { start: Position } };
  /** Where a definition is for the client; lines count from 1. */
  readonly locate: (definition: Definition) => { uri: string; line: number };
}
