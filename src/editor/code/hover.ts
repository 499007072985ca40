import * as vscode from 'vscode';
import { HOVER_COMMANDS } from '../../lsp/markup';
import type { Services } from '../services';
import { imageHover } from './imageHover';
import type { Server } from './serverProcess';

function trusted(markdown: string, range: vscode.Range | undefined): vscode.Hover {
  const content = new vscode.MarkdownString(markdown, true);
  content.supportHtml = true;
  content.isTrusted = { enabledCommands: HOVER_COMMANDS };
  return new vscode.Hover(content, range);
}

export function hoverProvider(services: Services, server: Server): vscode.HoverProvider {
  return {
    async provideHover(document, position, token) {
      const { hover, imageHover: showsImages } = services.settings.forCode(document);
      const found = hover && (await server.ask((client) => client.hover(document, position)));
      if (found) return trusted((found.contents[0] as vscode.MarkdownString).value, found.range);
      const image = showsImages && (await imageHover(services, server, document, position, token));
      return image ? trusted(image.markdown, image.range) : undefined;
    },
  };
}
