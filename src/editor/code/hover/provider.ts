import * as vscode from 'vscode';
import type { Span } from '../../../source/syntax/span';
import type { Services } from '../../services';
import type { Documents } from '../documents';
import { editTarget } from '../edits';
import type { Pin } from '../pin';
import { colorHover } from './colorHover';
import { imageHover } from './imageHover';
import { HOVER_COMMANDS } from './markdown';

function trusted(markdown: string, range: vscode.Range): vscode.Hover {
  const content = new vscode.MarkdownString(markdown, true);
  content.supportHtml = true;
  content.isTrusted = { enabledCommands: HOVER_COMMANDS };
  return new vscode.Hover(content, range);
}

export function hoverProvider(services: Services, documents: Documents, pin: Pin): vscode.HoverProvider {
  return {
    async provideHover(document, position, token) {
      const { hover, imageHover: showsImages, level, backgrounds } = services.settings.forCode(document);
      const { version } = document;
      const found = hover && (await documents.colorAt(document, position));
      if (found) {
        const context = {
          level,
          backgrounds,
          pinned: pin.color,
          editTarget: (span: Span) => editTarget(document.uri, version, found.rangeOf(span)),
        };
        return trusted(colorHover(found.color, context), found.rangeOf(found.color.expression));
      }
      const image = showsImages && (await imageHover(services, document, position, token));
      return image ? trusted(image.markdown, image.range) : undefined;
    },
  };
}
