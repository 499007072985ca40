import { type Color, toBytes } from '../../color/color';
import { COLOR_FORMATS, trimNumber } from '../../color/format';
import { toHex } from '../../color/hex';
import { type Entry, type Group, type NamedPalette, camelCase, groupsOf, pascalCase } from './names';

interface TextFormat {
  readonly label: string;
  readonly extension: string;
  readonly lines: (groups: readonly Group[]) => string[];
}

/** One line for each color, whose name starts with its image's. */
function flat(
  groups: readonly Group[],
  separator: string,
  line: (name: string, color: Color) => string,
): string[] {
  return groups.flatMap((group) =>
    group.entries.map(({ name, color }) => line([...group.name, ...name].join(separator), color)),
  );
}

/** A type for each image, with a member for each color. */
function types(
  groups: readonly Group[],
  imports: string,
  keyword: string,
  member: (entry: Entry) => string,
): string[] {
  return [
    imports,
    ...groups.flatMap(({ name, entries }) => [
      '',
      `${keyword} ${pascalCase(name)}Palette {`,
      ...entries.map(member),
      '}',
    ]),
  ];
}

/** The Design Tokens Community Group's format, 2025.10. */
function tokens(groups: readonly Group[]): string[] {
  const token = (color: Color): object => ({
    $value: {
      colorSpace: 'srgb',
      components: [color.r, color.g, color.b].map((channel) => Number(trimNumber(channel, 4))),
      hex: toHex(color),
    },
  });
  const group = ({ entries }: Group): object => ({
    $type: 'color',
    ...Object.fromEntries(entries.map(({ name, color }) => [name.join('-'), token(color)])),
  });
  const json = JSON.stringify(
    Object.fromEntries(groups.map((each) => [each.name.join('-'), group(each)])),
    null,
    2,
  );
  return [json.replace(/\[[^\]]*\]/g, (list) => `[${list.slice(1, -1).trim().replace(/\s+/g, ' ')}]`)];
}

export const TEXT_FORMATS = {
  css: {
    label: 'CSS variables',
    extension: 'css',
    lines: (groups) => [
      ':root {',
      ...flat(groups, '-', (name, color) => `  --${name}: ${toHex(color)};`),
      '}',
    ],
  },
  scss: {
    label: 'SCSS',
    extension: 'scss',
    lines: (groups) => flat(groups, '-', (name, color) => `$${name}: ${toHex(color)};`),
  },
  tailwind: {
    label: 'Tailwind theme',
    extension: 'css',
    lines: (groups) => [
      '@theme {',
      ...flat(groups, '-', (name, color) => `  --color-${name}: ${toHex(color)};`),
      '}',
    ],
  },
  tokens: { label: 'Design tokens (DTCG)', extension: 'tokens.json', lines: tokens },
  android: {
    label: 'Android colors.xml',
    extension: 'xml',
    lines: (groups) => [
      '<?xml version="1.0" encoding="utf-8"?>',
      '<resources>',
      ...flat(
        groups,
        '_',
        (name, color) => `    <color name="${name}">${COLOR_FORMATS.android.write(color)}</color>`,
      ),
      '</resources>',
    ],
  },
  compose: {
    label: 'Compose',
    extension: 'kt',
    lines: (groups) =>
      types(
        groups,
        'import androidx.compose.ui.graphics.Color',
        'object',
        ({ name, color }) => `    val ${pascalCase(name)} = ${COLOR_FORMATS.compose.write(color)}`,
      ),
  },
  flutter: {
    label: 'Flutter',
    extension: 'dart',
    // A constant's value needs no `const` of its own, so it is written as in Compose.
    lines: (groups) =>
      types(
        groups,
        "import 'dart:ui';",
        'abstract final class',
        ({ name, color }) => `  static const ${camelCase(name)} = ${COLOR_FORMATS.compose.write(color)};`,
      ),
  },
  swiftui: {
    label: 'SwiftUI',
    extension: 'swift',
    lines: (groups) =>
      types(
        groups,
        'import SwiftUI',
        'enum',
        ({ name, color }) => `    static let ${camelCase(name)} = ${COLOR_FORMATS.swiftui.write(color)}`,
      ),
  },
  gpl: {
    label: 'GIMP palette',
    extension: 'gpl',
    lines: (groups) => [
      'GIMP Palette',
      `Name: ${groups.map(({ name }) => name.join(' ')).join(', ')}`,
      'Columns: 8',
      '#',
      ...flat(
        groups,
        ' ',
        (name, color) =>
          `${toBytes(color)
            .slice(0, 3)
            .map((byte) => String(byte).padStart(3))
            .join(' ')}\t${name}`,
      ),
    ],
  },
} satisfies Record<string, TextFormat>;

export type TextFormatName = keyof typeof TEXT_FORMATS;
export type ExportFormat = TextFormatName | 'png';

export const EXPORT_FORMATS = { ...TEXT_FORMATS, png: { label: 'PNG swatch sheet', extension: 'png' } };
export const EXPORT_FORMAT_NAMES = Object.keys(EXPORT_FORMATS) as ExportFormat[];

export function exportText(format: TextFormatName, palettes: readonly NamedPalette[]): string {
  return `${TEXT_FORMATS[format].lines(groupsOf(palettes)).join('\n')}\n`;
}

/** Lower case with underscores, which Android, Dart and every file system accept. */
export function exportFileName(format: ExportFormat, named: NamedPalette): string {
  return `${[...groupsOf([named])[0].name, 'palette'].join('_')}.${EXPORT_FORMATS[format].extension}`;
}
