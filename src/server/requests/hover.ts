import { type Hover, type HoverParams, MarkupKind } from 'vscode-languageserver';
import type { EditTarget } from '../../lsp/extensions';
import { colorHover } from '../hover/colorHover';
import type { Session } from '../session';

export function hover(
  { workspace, markup, pinned }: Session,
  { textDocument: { uri }, position }: HoverParams,
): Promise<Hover | null> {
  return workspace.useDocument(uri, (document, project) => {
    const { level, backgrounds, hover: isOn } = document.settings;
    const found = isOn && document.colorAt(project, position);
    if (!found) return undefined;
    const value = colorHover(found.color, {
      markup,
      level,
      backgrounds,
      pinned,
      editTarget: (span): EditTarget => ({ uri, version: document.text.version, range: found.rangeOf(span) }),
      locate: (definition) => ({ uri: workspace.uriOf(definition.path), line: found.lineOf(definition) }),
    });
    return { contents: { kind: MarkupKind.Markdown, value }, range: found.rangeOf(found.color.expression) };
  });
}
