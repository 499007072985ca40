// Which file a drawable's name stands for, and the plain values that drawables refer to.
import { InputError } from '../../inputError';
import { type XmlElement, parseXml, textIn } from '../../xml';
import { moduleOf, relatedInBuild, sourceSetOf } from '../project/gradle';
import type { Project } from '../project/project';
import type { TextIndex } from '../project/textIndex';

/** The kind of resource, its qualifiers, and its name. */
const RESOURCE_FILE =
  /\/(drawable|mipmap|color)(-[\w+-]+)?\/([^/.]+)\.(?:xml|(?:9\.)?png|webp|jpe?g|gif|avif)$/;
const VALUES_FILE = /\/values(?:-night)?(?:-v\d+)?\/[^/]+\.xml$/;
const VALUE = /<(?:string|drawable|integer|fraction|bool|item)\s[^<>]*?\bname\s*=\s*["']([\w.]+)/g;

/** The least sharp first. */
const DENSITIES = ['ldpi', 'mdpi', 'tvdpi', 'hdpi', 'xhdpi', 'xxhdpi', 'xxxhdpi', 'nodpi', 'anydpi'];

const valueNames: TextIndex = {
  id: 'Android plain values',
  accepts: (path) => VALUES_FILE.test(path),
  keysIn: (text) => Array.from(text.matchAll(VALUE), ([, name]) => name),
};

export const isForNight = (path: string): boolean => /-night(?:-[^/]+)?\/[^/]+$/.test(path);

/** The one that a recent phone with a dense screen takes, in portrait. Each reason outweighs those after it. */
function preferred(project: Project, paths: readonly string[], from: string, isNight: boolean): string[] {
  const related = relatedInBuild(project, from, paths, true);
  const modules = related.map((path) => moduleOf(project, path).folder);
  const merits = (path: string, index: number): number[] => {
    const qualifiers = path.split('/').at(-2)?.split('-').slice(1) ?? [];
    return [
      Number(isForNight(path) ? isNight : 0.5),
      Number(sourceSetOf(path) === sourceSetOf(from)) * 2 + Number(sourceSetOf(path) === 'main'),
      -modules.indexOf(modules[index]),
      -qualifiers.filter((qualifier) => !/dpi$|^v\d+$|night$/.test(qualifier)).length,
      Math.max(1, ...qualifiers.map((qualifier) => DENSITIES.indexOf(qualifier))),
      Number(/^v(\d+)$/.exec(qualifiers.at(-1) ?? '')?.[1] ?? 0),
    ];
  };
  return related
    .map((path, index) => ({ path, merits: merits(path, index) }))
    .sort((a, b) => b.merits.map((merit, index) => merit - a.merits[index]).find(Boolean) ?? 0)
    .map(({ path }) => path);
}

/** `key` is such as `drawable/logo`. */
export function resourceFile(
  project: Project,
  key: string,
  from: string,
  isNight: boolean,
): string | undefined {
  const byKey = project.memo('Android resource files', () => {
    const paths = new Map<string, string[]>();
    for (const path of project.files()) {
      const [, kind, , name] = RESOURCE_FILE.exec(path) ?? [];
      if (kind) paths.set(`${kind}/${name}`, [...(paths.get(`${kind}/${name}`) ?? []), path]);
    }
    return paths;
  });
  return preferred(project, byKey.get(key) ?? [], from, isNight).at(0);
}

/** Undefined if the file cannot be read, or is not well formed. */
export function xmlOf(project: Project, path: string): XmlElement | undefined {
  try {
    return parseXml(project.text(path) ?? '', 'XML');
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The text of a resource such as `string/path_data`, from a `values` folder. */
export function plainValue(
  project: Project,
  key: string,
  from: string,
  isNight: boolean,
): string | undefined {
  const [kind, wanted] = key.split('/');
  for (const path of preferred(project, project.filesWith(valueNames, wanted), from, isNight)) {
    const found = xmlOf(project, path)?.children.find(
      ({ name, attributes }) => attributes.name === wanted && (attributes.type ?? name) === kind,
    );
    if (found)
      return textIn(found)
        .trim()
        .replace(/^"(.*)"$/s, '$1');
  }
  return undefined;
}
