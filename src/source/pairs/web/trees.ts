// A file's elements, with the styles that reach them.
import { folderOf } from '../../project/paths';
import type { Project } from '../../project/project';
import { PAGE_FILE, linksIn, resolveStylesheet, withStylesheets } from '../../project/stylesheets';
import { patternIndex } from '../../project/textIndex';
import type { SourceFile } from '../../syntax/sourceFile';
import { librariesOf, reaching } from '../../values/css/reach';
import { Evaluation } from '../../values/evaluation';
import { tailwindSetup } from '../../values/tailwind/setup';
import { classPrefix } from '../../values/tailwind/theme';
import type { Utilities } from './cascade';
import { JsxTree } from './jsxNodes';
import { pageRoot, templateRoots } from './markupNodes';
import { type WebNode, descendantsOf } from './nodes';
import { bodyAround, globalSheets, isBrowserApp, shellOf } from './page';
import { Scene, type Styling } from './scene';
import type { Situation } from './situation';
import { COMPONENT_CLASS, type Meaning, meaningOf } from './utilities';

const styledClasses = patternIndex(
  'styled classes',
  /(?<!\.module)\.(?:p?css|s[ac]ss|less)$/i,
  /\.([a-z_][\w-]{0,80})(?=[\s,.:{[])/gi,
);
/** These paint no background and set no color. */
const HARMLESS_LINK = /font|icon|awesome|animat|aos|normalize|reset|carousel|slick|swiper|lightbox|popup/i;
/** A tree with its styles takes this many times the memory of its file's syntax. */
const TREE_WEIGHT = 10;
const MAX_SHEETS_A_CLASS = 4;

export function isWholePage({ path, text }: SourceFile): boolean {
  return (
    PAGE_FILE.test(path) && /<(?:!doctype|html|body|link|style)\b/i.test(text) && !/\{%\s*extends/.test(text)
  );
}

function utilitiesOf(project: Project, path: string): Utilities & { isTailwind: boolean; version?: 3 | 4 } {
  const setup = tailwindSetup(project, path);
  const evaluation = (): Evaluation => new Evaluation(project, undefined, new Set());
  const prefix = setup ? classPrefix(setup, project) : '';
  const known = project.untilAnyChange(
    `utilities in ${PAGE_FILE.test(path) ? path : folderOf(path)}`,
    () => new Map<string, Meaning | undefined>(),
  );
  return {
    isTailwind: setup !== undefined,
    version: setup?.version,
    areLayered: setup?.version === 4,
    meaningOf({ name }) {
      if (!known.has(name))
        known.set(
          name,
          (setup || name.includes('[')) && name.startsWith(prefix)
            ? meaningOf(name.slice(prefix.length), setup, evaluation())
            : undefined,
        );
      return known.get(name);
    },
  };
}

const sourcesOf = (project: Project, paths: readonly string[]): SourceFile[] =>
  paths.flatMap((path) => project.source(path) ?? []);

function pageStyling(project: Project, file: SourceFile): Styling {
  const utilities = utilitiesOf(project, file.path);
  const sheets = [...sourcesOf(project, withStylesheets(project, file.path).slice(0, -1)), file];
  const addresses = [
    ...linksIn(file.text),
    ...sheets.flatMap(({ text }) =>
      Array.from(
        text.matchAll(/@import\s+(?:url\()?["']?((?:https?:)?\/\/[^"')\s]+)/g),
        ([, address]) => address,
      ),
    ),
  ];
  // A bundler or a template adds what the page does not name.
  const isOpen = addresses.some(
    (address) =>
      !HARMLESS_LINK.test(address.replace(/^.*?\/\/[^/]*(?<!font\w*\.\w+\.\w+)\//, '')) &&
      !resolveStylesheet(project, file.path, address),
  );
  return {
    project,
    utilities,
    isWhole: true,
    hasCanvas: true,
    reset: utilities.version,
    sheetsFor: () => sheets,
    isStyledElsewhere: ({ classes, tag }) =>
      utilities.isTailwind
        ? classes.some(({ name }) => COMPONENT_CLASS.test(name)) && isOpen
        : isOpen && (classes.some(({ sheet }) => !sheet) || /^(?:a|button|body|code|h\d)$/.test(tag)),
  };
}

function partStyling(project: Project, file: SourceFile, hasCanvas: boolean): Styling {
  const utilities = utilitiesOf(project, file.path);
  const always = [...globalSheets(project, file.path), ...(file.stylesheets.length > 0 ? [file] : [])];
  const byClass = new Map<string, readonly SourceFile[]>();
  const sheetsWith = (name: string): readonly SourceFile[] => {
    const listed = byClass.has(name) ? [] : project.filesWith(styledClasses, name);
    if (!byClass.has(name))
      byClass.set(
        name,
        sourcesOf(
          project,
          listed.length > 0
            ? reaching(project, file.path, listed).slice(0, MAX_SHEETS_A_CLASS).reverse()
            : [],
        ),
      );
    return byClass.get(name) ?? [];
  };
  const plainClasses = ({ classes }: WebNode): string[] =>
    classes.filter(({ sheet }) => !sheet).map(({ name }) => name);
  const isUnknown = (name: string): boolean =>
    (!utilities.isTailwind || COMPONENT_CLASS.test(name)) &&
    !name.includes('[') &&
    sheetsWith(name).length === 0 &&
    !always.some(({ text }) => text.includes(`.${name}`));
  return {
    project,
    utilities,
    isWhole: false,
    hasCanvas,
    reset: utilities.version,
    sheetsFor: (node) => [
      ...new Set([
        ...plainClasses(node)
          .flatMap(sheetsWith)
          .filter((sheet) => !always.includes(sheet)),
        ...always,
        ...moduleSheets(node),
      ]),
    ],
    isStyledElsewhere: (node) =>
      plainClasses(node).some(isUnknown) ||
      (plainClasses(node).length > 0 && !utilities.isTailwind && librariesOf(project, file.path).length > 0),
  };
}

/** `.card p` in a CSS module or a styled component styles what is inside the element that has its class. */
function moduleSheets(node: WebNode): SourceFile[] {
  const sheets: SourceFile[] = [];
  for (let outer: WebNode | undefined = node; outer; outer = outer.parent)
    for (const { sheet } of outer.classes) if (sheet) sheets.push(sheet);
  return sheets;
}

export class Tree {
  readonly nodes: readonly WebNode[];
  readonly jsx: JsxTree;
  private knownBody: WebNode | undefined;
  private knownStyling: Styling | undefined;
  private readonly scenes = new Map<string, Scene>();

  constructor(
    private readonly project: Project,
    readonly file: SourceFile,
  ) {
    this.jsx = new JsxTree(
      project,
      file,
      () => this.body,
      (other) => (other === file ? this : treeOf(project, other)).jsx,
    );
    const roots = isWholePage(file)
      ? [pageRoot(project, file)]
      : file.markup.length > 0
        ? templateRoots(project, file, () => this.body)
        : [];
    this.nodes = [...descendantsOf(roots), ...this.jsx.nodes];
  }

  /** What a part of a page is assumed to be in. */
  get body(): WebNode {
    const written = (): WebNode | undefined => {
      const shell = shellOf(this.project, this.file.path);
      return shell && shell.path !== this.file.path
        ? treeOf(this.project, shell).nodes.find(({ label }) => label === '<body>')
        : undefined;
    };
    if (this.knownBody) return this.knownBody;
    // A shell's own elements may be inside components, whose trees ask for the body in turn.
    this.knownBody = bodyAround(this.project, this.file, undefined);
    return (this.knownBody = bodyAround(this.project, this.file, written()));
  }

  get styling(): Styling {
    const { project, file } = this;
    return (this.knownStyling ??= isWholePage(file)
      ? pageStyling(project, file)
      : partStyling(
          project,
          file,
          isBrowserApp(project, file.path) || shellOf(project, file.path) !== undefined,
        ));
  }

  sceneIn(situation: Situation): Scene {
    const { isDark, width, states, guards } = situation;
    const key = `${isDark} ${width} ${states.join()} ${guards.length > 0 ? JSON.stringify(guards) : ''}`;
    const scene = this.scenes.get(key) ?? new Scene(this.styling, situation);
    this.scenes.set(key, scene);
    return scene;
  }
}

/** A tree looks into other files as it is used, so any change may outdate it. */
export function treeOf(project: Project, file: SourceFile): Tree {
  const tree = project.untilAnyChange(
    `tree of ${file.path}`,
    () => new Tree(project, file),
    () => file.text.length * TREE_WEIGHT,
  );
  return tree.file.text === file.text ? tree : new Tree(project, file);
}
