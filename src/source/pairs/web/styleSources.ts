// The blocks of styles that code gives an element: through `style`, `sx` and `css`, or as a styled component.
import type { Project } from '../../project/project';
import { type Guard, branchesOf } from '../../syntax/code/branches';
import type { Code } from '../../syntax/code/model';
import { lastName } from '../../syntax/code/walk';
import type { SourceFile } from '../../syntax/sourceFile';
import { contextOf } from '../../values/code/interpreter';
import { Evaluation } from '../../values/evaluation';
import { scripts } from '../../values/javascript/platform';
import { type ClassUse, blockAt, classOfBlock } from './nodes';

export interface StyleSources {
  readonly classes: ClassUse[];
  /** Whether some style cannot be known. */
  isOpen: boolean;
}

export function addStyles(
  found: StyleSources,
  project: Project,
  file: SourceFile,
  code: Code,
  outer: readonly Guard[] = [],
): void {
  for (const { code: branch, guards } of branchesOf(
    code.kind === 'function' ? code.body : code,
    file.text,
    outer,
  )) {
    const template =
      branch.kind === 'call' && lastName(branch) === 'css' ? branch.entries.at(0)?.value : undefined;
    if (template) addStyles(found, project, file, template, guards);
    else if (branch.kind === 'list')
      for (const { value } of branch.entries) addStyles(found, project, file, value, guards);
    else if (branch.kind === 'object' || branch.kind === 'template') addBlock(found, file, branch, guards);
    else if (branch.kind !== 'constant' && !/^(?:style|sx)$/.test(lastName(branch))) {
      const value = contextOf(file, scripts, new Evaluation(project, undefined, new Set())).evaluate(branch);
      const source = value?.kind === 'object' ? value.source : undefined;
      if (source) addBlock(found, source.context.file, source.code, guards);
      else found.isOpen = true;
    }
  }
}

function addBlock(found: StyleSources, file: SourceFile, code: Code, guards: readonly Guard[]): void {
  const block = blockAt(file, code.kind === 'template' ? code.content.start : code.start);
  if (block) found.classes.push(classOfBlock(file, block, guards));
  else if (code.kind === 'object') found.isOpen ||= code.entries.some(({ isSpread }) => isSpread);
}
