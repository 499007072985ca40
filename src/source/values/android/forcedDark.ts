// Screens that are dark whatever the user has chosen.
import type { TextIndex } from '../../project/textIndex';
import { type Evaluation, isDarkLabel } from '../evaluation';

/** An argument that is the dark theme itself, and no comparison with it. */
const FIXED_DARK =
  /(?<![=!]= ?[\w.]*)\.(?:DARK|BLACK|NIGHT)\b(?! ?(?:[=!]=|->))|\b(?:is)?[dD]ark\w* = true\b/;

const forcedDark: TextIndex = {
  id: 'Compose themes that are set to dark',
  accepts: (path) => path.endsWith('.kt'),
  keysIn: (text, path) =>
    Array.from(
      /\/(?:android)?[tT]est\w*\//.test(path)
        ? []
        : text.matchAll(/\b(?<!fun )(\w*Theme)\(([^{}]{1,200})\{/g),
    )
      .filter(({ 2: args, index }) => {
        const start = FIXED_DARK.test(args) ? text.lastIndexOf('fun ', index) : -1;
        return start >= 0 && !/Preview/.test(text.slice(Math.max(0, start - 200), index));
      })
      .map(([, name]) => name),
};

/** Which composables end up on such a screen is not known. */
export function noteForcedDark(theme: string, evaluation: Evaluation): void {
  if (!isDarkLabel(evaluation.variant) && evaluation.project.filesWith(forcedDark, theme).length > 0)
    evaluation.assume(`Some screens set ${theme} to dark, whatever the user has chosen.`);
}
