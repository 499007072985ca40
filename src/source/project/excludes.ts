// VS Code's `files.exclude` and `search.exclude`, which the command line honors too.
import { SettingsFile } from './settingsFile';

export const EXCLUDE_SETTINGS = ['files.exclude', 'search.exclude'];

/** People hide these to tidy the Explorer, but they still say what a name means. */
const ALWAYS_KEPT = ['!package.json', '!pubspec.yaml', '!*.config.*'];

/** Each pair of braces multiplies the patterns. */
const MAX_BRACES = 4;

/** The globs that one of the settings turns on. Those with a `when` clause do not count. */
export function enabledGlobs(setting: unknown): string[] {
  return Object.entries(setting ?? {}).flatMap(([glob, applies]) => (applies === true ? glob : []));
}

/** From the text of a .vscode/settings.json. */
export function settingsExcludes(text: string): string[] {
  const settings = new SettingsFile(text);
  return EXCLUDE_SETTINGS.flatMap((name) => enabledGlobs(settings.get(name)));
}

export function withoutBraces(glob: string, depth = 0): string[] {
  const group = depth < MAX_BRACES && /\{([^{}]*)\}/.exec(glob);
  if (!group) return [glob];
  return group[1].split(',').flatMap((choice) =>
    withoutBraces(
      glob.replace(group[0], () => choice),
      depth + 1,
    ),
  );
}

/** The text of a .gitignore that means the same. A glob starts at its folder, which Git spells with a slash. */
export function toIgnorePatterns(globs: readonly string[]): string {
  const patterns = globs
    .flatMap((glob) => withoutBraces(glob))
    .map((glob) => glob.replace(/^(?!\*\*\/)(?:\.?\/)?/, '/').replace(/\/\*\*$/, '/'));
  return patterns.length > 0 ? [...patterns, ...ALWAYS_KEPT].join('\n') : '';
}
