// Which file gives a resource its value, in each configuration.
import { relatedInBuild, sourceSetOf } from '../../project/gradle';
import type { Project } from '../../project/project';
import type { TextIndex } from '../../project/textIndex';
import type { SourceFile } from '../../syntax/sourceFile';
import type { Evaluation } from '../evaluation';

/** The kind of a resource folder, its qualifiers, and the file's name. */
const RESOURCE_PATH = /\/(values|color|drawable)(?:-([\w+-]+))?\/([^/]+)\.xml$/;
const DEFINITION = /<(color|dimen|style|item)\s([^<>]*)/g;
const NAME = /\bname\s*=\s*["']([\w.]+)/;
const TYPE = /\btype\s*=\s*["'](color|dimen)/;

const isDrawable = (path: string): boolean => RESOURCE_PATH.exec(path)?.[1] === 'drawable';

/** Under `color/name`, `dimen/name` and `style/name`. */
const definitions: TextIndex = {
  id: 'Android resources',
  // Translations are most of an app's resources, and hold none of these.
  accepts: (path) =>
    RESOURCE_PATH.test(path) && !isDrawable(path) && !/\/values-(?!night)[^/]+\/strings\.xml$/.test(path),
  keysIn(text, path) {
    const [, folder, , name] = RESOURCE_PATH.exec(path) ?? [];
    if (folder === 'color') return [`color/${name}`];
    return Array.from(text.matchAll(DEFINITION)).flatMap(([, tag, attributes]) => {
      const type = tag === 'item' ? TYPE.exec(attributes)?.[1] : tag;
      return type ? `${type}/${NAME.exec(attributes)?.[1]}` : [];
    });
  },
};

/** A drawable is known by its file's name, so none has to be read. */
function filesDefining(key: string, project: Project): readonly string[] {
  if (!key.startsWith('drawable/')) return project.filesWith(definitions, key);
  const drawables = project.memo('Android drawables', () => project.files().filter(isDrawable));
  const ending = `${key.slice(key.indexOf('/'))}.xml`;
  return drawables.filter((path) => path.endsWith(ending));
}

export const isStateList = (path: string): boolean => RESOURCE_PATH.exec(path)?.[1] === 'color';

/** "dark" for a file that is used only at night. */
export function schemeOfResource(path: string): string | undefined {
  return /\/[a-z]+(?:-[\w+]+)*-night(?:-[\w+]+)*\/[^/]+\.xml$/.test(path) ? 'dark' : undefined;
}

/** A flavor or build type overrides `main`; to its own files, it is the default. */
function configurationOf(path: string, from: string): string {
  const qualifiers = (RESOURCE_PATH.exec(path)?.[2] ?? '')
    .replace(/^notnight-?/, '')
    .replace(/^night$/, 'dark');
  const sourceSet = sourceSetOf(path);
  return [sourceSet === 'main' || sourceSet === sourceSetOf(from) ? '' : sourceSet, qualifiers]
    .join(' ')
    .trim();
}

/** What `pick` finds in the file that defines `key` in this variant. Other configurations become variants. */
export function findResource<Found>(
  key: string,
  from: string,
  evaluation: Evaluation,
  pick: (file: SourceFile) => Found | undefined,
): { file: SourceFile; found: Found } | undefined {
  const { project } = evaluation;
  const isOwnSet = (path: string): number =>
    Number(sourceSetOf(path) !== 'main' && sourceSetOf(path) === sourceSetOf(from));
  const paths = relatedInBuild(project, from, filesDefining(key, project), true).sort(
    (a, b) => isOwnSet(b) - isOwnSet(a),
  );
  const options = new Map<string, { file: SourceFile; found: Found }>();
  for (const path of paths) {
    const label = configurationOf(path, from);
    const file = options.has(label) ? undefined : project.source(path);
    const found = file && pick(file);
    if (file && found) options.set(label, { file, found });
  }
  // The plainest first, as the default of the light and of the dark ones.
  const labels = [...options.keys()].sort((a, b) => a.length - b.length);
  return evaluation.choose(labels.map((label) => ({ label: label || 'default', value: options.get(label) })));
}
