import { parseHex, toHex } from '../../color/hex';
import { namedColors } from '../../source/names/catalog';
import { nearestNames as nearestAmong } from '../../source/names/likeness';
import type { NameMatch } from '../../source/names/report';
import type { Session } from '../session';

export function nearestNames(
  { workspace }: Session,
  { hexes }: { hexes: readonly string[] },
): Promise<(NameMatch | null)[]> {
  return workspace.use((project) => {
    const colors = namedColors(project);
    return hexes.map((hex) => {
      const color = parseHex(hex);
      const [first, ...rest] = color ? nearestAmong(colors, color) : [];
      if (!first) return null;
      const { name, theme, definition } = first;
      const others = [...new Set(rest.map((other) => other.name))].filter((other) => other !== name);
      return {
        name,
        theme,
        hex: toHex(first.color),
        others,
        uri: workspace.uriOf(definition.path),
        line: definition.line,
      };
    });
  });
}
