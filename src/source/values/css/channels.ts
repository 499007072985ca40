// Bare channels, such as `--ink: 210 50% 40%`, which are a color only inside the function that the project puts them in.
import { parseCssColor } from '../../../color/css';
import { nearestRelated } from '../../project/packages';
import type { Project } from '../../project/project';
import type { TextIndex } from '../../project/textIndex';
import type { CssSlot } from '../../syntax/model';
import type { SourceFile } from '../../syntax/sourceFile';
import { type Expression, notationOf } from '../expression';
import { cssNotation } from './cssNotation';

const NUMBER = String.raw`[\d.]{1,12}(?:deg|%)?`;
const CHANNELS = new RegExp(String.raw`^${NUMBER}(?:(?:, ?| {1,4})${NUMBER}){2}(?: ?/ ?${NUMBER})?$`);
const FUNCTIONS = ['rgb', 'hsl', 'oklch', 'oklab', 'lch', 'lab', 'hwb'];
const USE = new RegExp(String.raw`\b(${FUNCTIONS.join('|')})a?\(\s{0,20}var\((--[\w-]{1,100})[,)]`, 'g');

const uses: TextIndex = {
  id: 'uses of bare channels',
  accepts: (path) => /\.(?:p?css|s[ac]ss|less|vue|svelte|astro|html?|[cm]?[jt]sx?)$/i.test(path),
  keysIn: (text) => Array.from(text.matchAll(USE), ([, name, variable]) => `${name} ${variable}`),
};

function functionOf(project: Project, path: string, variable: string, channels: string): string | undefined {
  const used = FUNCTIONS.filter(
    (name) => nearestRelated(project, path, project.filesWith(uses, `${name} ${variable}`)).length > 0,
  );
  if (used.length > 0) return used.length === 1 ? used[0] : undefined;
  // Nothing else is written as a number and two percentages, or as three numbers under such a name.
  if (/^[\d.]+(?:deg)?,? +[\d.]+%,? +[\d.]+%/.test(channels)) return 'hsl';
  return /rgb/i.test(variable) && !channels.includes('%') ? 'rgb' : undefined;
}

export function channelsExpression(file: SourceFile, slot: CssSlot): Expression | undefined {
  const { start, end, property } = slot;
  const channels = property.startsWith('--') && file.textOf(slot);
  if (!channels || !CHANNELS.test(channels)) return undefined;
  return {
    start,
    end,
    indirect: true,
    evaluate({ project, remarks }) {
      const name = functionOf(project, file.path, property, channels);
      const value = name && parseCssColor(`${name}(${channels})`);
      if (!value) return undefined;
      remarks.add(`Channels for ${name}().`);
      const notation = notationOf(
        (color) =>
          cssNotation(`${name}(${channels})`)
            .write(color)
            .text.slice(name.length + 1, -1),
        (text) => parseCssColor(`${name}(${text})`)?.color,
      );
      return { ...value, notation };
    },
  };
}
