// What gives pages another theme than their app's own: `Theme` widgets, and GetX's `changeTheme`.
import { dartPackageOf } from '../../project/dartPackages';
import { isWithin, nameOf } from '../../project/paths';
import { patternIndex } from '../../project/textIndex';
import type { Call, Code } from '../../syntax/code/model';
import { ancestorsOf, bindingsOf, dottedPath, entryNamed, findAll } from '../../syntax/code/walk';
import type { Context } from '../code/model';

/** Where a theme of the project's is set, and not a changed copy of the one around it. */
const OWN_THEME_INDEX = patternIndex(
  'flutter theme widgets',
  /\.dart$/,
  /\b(?:Get\.change(?=Theme\()|(?:Animated)?(?=Theme\(\s*(?:(?:key|duration|curve):[^,]{1,80},\s*){0,3}data:\s*(?![\w.()\s]{0,80}(?:Theme\.of|copyWith)|ThemeData\b)[\w$]))(Theme)/g,
);

/** The `data` of a `Theme` widget. */
export const themeGivenBy = (code: Code): Code | undefined =>
  code.kind === 'call' && /^(?:Animated)?Theme$/.test(dottedPath(code.callee) ?? '')
    ? entryNamed(code, 'data')?.value
    : undefined;

/** The theme that an app's `builder` puts around all of its pages, which are the builder's second parameter. */
export function themeAroundPages(app: Call): { data: Code; isConditional: boolean } | undefined {
  const builder = entryNamed(app, 'builder')?.value;
  const pages = builder?.kind === 'function' ? builder.parameters.at(1) : undefined;
  if (!builder || !pages) return undefined;
  const uses = findAll(
    [builder],
    (code) => code.kind === 'name' && bindingsOf(code.name, code.scope)?.[0] === pages,
  );
  for (const use of uses) {
    const outers = [...ancestorsOf(use)].filter(({ start }) => start > builder.start);
    const nearest = outers.findIndex(themeGivenBy);
    const data = nearest < 0 ? undefined : themeGivenBy(outers[nearest]);
    if (data) return { data, isConditional: outers.slice(nearest).some(({ kind }) => kind === 'choice') };
  }
  return undefined;
}

/** Marks a value as assumed if the app's package sets a theme in another file than `followed`. */
export function doubtIfReplaced({ evaluation, file }: Context, followed: string | undefined): void {
  const folder = dartPackageOf(evaluation.project, file.path)?.folder;
  const other = evaluation.project
    .filesWith(OWN_THEME_INDEX, 'Theme')
    .find((path) => path !== followed && folder !== undefined && isWithin(`${folder}/lib`, path));
  if (other) evaluation.assume(`Assumes the app's theme, and not the one that ${nameOf(other)} sets.`);
}
