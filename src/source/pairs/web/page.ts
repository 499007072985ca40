// The page around a component or a stylesheet: the app's own `<html>` and `<body>`, and the stylesheets that style them.
import { dependencyOf, isTestFile, packageOf } from '../../project/packages';
import { folderOf, isWithin } from '../../project/paths';
import type { Project } from '../../project/project';
import type { TextIndex } from '../../project/textIndex';
import type { SourceFile } from '../../syntax/sourceFile';
import { contextOf } from '../../values/code/interpreter';
import { textOf } from '../../values/code/operations';
import { memberAt } from '../../values/code/values';
import { reaching } from '../../values/css/reach';
import { evaluateCss } from '../../values/css/substitution';
import { scripts } from '../../values/javascript/platform';
import { anyTheme } from '../../values/javascript/supply';
import type { Paint } from '../model';
import type { WebNode } from './nodes';

const MAX_GLOBAL_SHEETS = 6;
const SHELL =
  /\/(?:index|app|base|baseof|default|layout|_document|root|__root|\w*Layout)\.(?:html|[jt]sx?|vue|svelte|astro)$/i;

const pageParts: TextIndex = {
  id: 'pages and their styles',
  accepts: (path) =>
    SHELL.test(path) ||
    /\.(?:p?css|s[ac]ss|less)$|(?:global|style|theme|app)\w*(?:\/index)?\.(?:[jt]sx?|vue|svelte)$/i.test(
      path,
    ),
  keysIn: (text, path) => [
    ...(SHELL.test(path) && /<body[\s>]/.test(text) ? ['shell'] : []),
    ...(/(?:^|[,}`>])\s{0,20}(?:body|html|:root|#app|#root)\s{0,4}(?:,[^{}]{0,100})?(?:\{[^}]{0,2000}?|\n[^{}]{0,400}?)(?:\bbackground|\sbg-|\sfont-size)/m.test(
      text,
    )
      ? ['styles']
      : []),
  ],
};

function appFiles(project: Project, path: string, key: string): string[] {
  return reaching(
    project,
    path,
    project.filesWith(pageParts, key).filter((other) => !isTestFile(project, other)),
  );
}

/** The file that has the app's `<body>`: the nearest one above the component, or else the nearest. */
export function shellOf(project: Project, path: string): SourceFile | undefined {
  const shells = appFiles(project, path, 'shell');
  const shell = shells.find((other) => isWithin(folderOf(other), path)) ?? shells.at(0);
  return shell === undefined ? undefined : project.source(shell);
}

/** In the order of the cascade, as far as it can be told: the nearest last. */
export function globalSheets(project: Project, path: string): SourceFile[] {
  return appFiles(project, path, 'styles')
    .filter((other) => other !== path && !/\.module\.\w+$/.test(other))
    .slice(0, MAX_GLOBAL_SHEETS)
    .reverse()
    .flatMap((other) => project.source(other) ?? []);
}

export function isBrowserApp(project: Project, path: string): boolean {
  return (
    packageOf(project, path) !== undefined &&
    !dependencyOf(project, path, 'react-native') &&
    ['react-dom', 'vue', 'svelte', 'astro', '@angular/core'].some((name) => dependencyOf(project, path, name))
  );
}

/** A role of the app's theme object, under any of the names that libraries have for it. */
function themePaint(file: SourceFile, ...paths: string[]): Paint {
  return {
    evaluate(evaluation) {
      const theme = anyTheme(contextOf(file, scripts, evaluation));
      const css = paths.map((path) => textOf(memberAt(theme, ...path.split('.')))).find(Boolean);
      return css === undefined ? undefined : evaluateCss(css, { path: file.path }, evaluation);
    },
  };
}

/** Fresh `<html>` and `<body>` elements, with the classes of the app's own. MUI and React Native paint them from the theme. */
export function bodyAround(project: Project, file: SourceFile, written: WebNode | undefined): WebNode {
  const isThemed = ['@mui/material', 'react-native'].some((name) => dependencyOf(project, file.path, name));
  const copy = (tag: string, from: WebNode | undefined, parent?: WebNode): WebNode => ({
    tag,
    label: 'the page',
    attributes: from?.attributes ?? new Map(),
    classes: from?.classes.filter(({ guards }) => guards.length === 0) ?? [],
    content: 'none',
    parent,
    children: [],
  });
  const given = {
    background: themePaint(file, 'palette.background.default', 'colors.background', 'background'),
    color: themePaint(file, 'palette.text.primary', 'colors.text', 'colors.onBackground', 'text'),
  };
  return { ...copy('body', written, copy('html', written?.parent)), given: isThemed ? given : undefined };
}
