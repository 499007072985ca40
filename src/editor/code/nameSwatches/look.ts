// A swatch on a name, drawn to match VS Code's own.
import * as vscode from 'vscode';
import type { NameSwatch } from '../../../lsp/extensions';

/** More would be too thin to tell apart. */
const MOST_THEMES = 3;

/** Two themes share the square along its diagonal; three get a stripe each. `size` is in pixels. */
function picture({ hexes: all, isAssumed }: NameSwatch, size: number, outline: string): vscode.Uri {
  const hexes = all.slice(0, MOST_THEMES);
  const width = size / hexes.length;
  const shapeAt = (index: number): string =>
    hexes.length === 2
      ? `M${size} 0L0 ${size}${index === 0 ? 'V0' : `H${size}`}Z`
      : `M${width * index} 0h${width}V${size}h-${width}Z`;
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}">`,
    ...hexes.map((hex, index) => `<path d="${shapeAt(index)}" fill="${hex}"/>`),
    `<path d="M.5 .5H${size - 0.5}V${size - 0.5}H.5Z" fill="none" stroke="${outline}"${isAssumed ? ' stroke-dasharray="2 2"' : ''}/>`,
    '</svg>',
  ];
  return vscode.Uri.parse(`data:image/svg+xml;base64,${btoa(svg.join(''))}`);
}

export function lookOf(swatch: NameSwatch, fontSize: number): vscode.DecorationInstanceRenderOptions {
  const outlined = (outline: string): vscode.ThemableDecorationInstanceRenderOptions => ({
    before: { contentIconPath: picture(swatch, Math.round(0.8 * fontSize), outline), margin: '0 0.2em' },
  });
  return { light: outlined('#000'), dark: outlined('#eee') };
}
