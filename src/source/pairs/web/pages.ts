import type { Span } from '../../../span';
import type { Project } from '../../project/project';
import { isVendoredPath, isVendoredText } from '../../project/vendored';
import type { SourceFile } from '../../syntax/sourceFile';
import { Evaluation } from '../../values/evaluation';
import { composite } from '../compositing';
import type { Pair } from '../model';
import { isBackgroundAtFault, pairOf } from '../pairs';
import { distinct, sightingOf } from '../sightings';
import { WIDTHS } from './situation';
import { isWholePage, treeOf } from './trees';

/** A page's pairs whose colors come from a library's stylesheet, which is not checked itself; each at its first element. */
export function pairsFromLibraries(project: Project, file: SourceFile): { span: Span; pair: Pair }[] {
  if (!isWholePage(file)) return [];
  const tree = treeOf(project, file);
  const libraries = new Set(
    tree.styling
      .sheetsFor(tree.nodes[0])
      .filter(({ path, text }) => isVendoredPath(project.roots, path) || isVendoredText(path, text))
      .map(({ path }) => path),
  );
  if (libraries.size === 0) return [];
  const scene = tree.sceneIn({ isDark: false, width: WIDTHS[0], states: [], guards: [] });
  const places = new Map(
    tree.nodes
      .filter(({ content }) => content === 'text')
      .map((node) => [sightingOf(scene.elementOf(node)), node.place]),
  );
  return distinct([...places.keys()].reverse()).flatMap((sighting) => {
    const found = composite(sighting, new Evaluation(project, undefined, new Set()));
    const span = places.get(sighting);
    if (typeof found !== 'object' || !span) return [];
    const paint = isBackgroundAtFault(found)
      ? found.behind.element.style.background
      : found.text.element.style.color;
    const isFromLibrary = typeof paint === 'object' && libraries.has(paint.place?.path ?? '');
    return isFromLibrary ? { span, pair: { ...pairOf(found, 'text'), isOwn: true } } : [];
  });
}
