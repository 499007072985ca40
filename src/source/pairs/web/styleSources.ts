// The blocks of styles that code gives an element: through `style`, `sx` and `css`, or as a styled component.
import type { Project } from '../../project/project';
import { type Guard, branchesOf } from '../../syntax/code/branches';
import { styleTagOf } from '../../syntax/code/javascript/styles';
import type { Code } from '../../syntax/code/model';
import { codeAround, dottedPath, lastName, recipientOf } from '../../syntax/code/walk';
import type { Block } from '../../syntax/model';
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

const NAMES_STYLES = /style|^(?:sx|css)$|[a-z]Sx$/i;

/** Whether an object that no element is seen to have is a style all the same, and not a chart's options or other data. */
export function isMeantAsStyle(file: SourceFile, block: Block): boolean {
  if (block.kind !== 'style object' || block.parent) return true;
  const object = codeAround(file.module.roots, block.start).findLast(({ kind }) => kind === 'object');
  if (
    object?.kind === 'object' &&
    object.entries.some(({ key }) => typeof key === 'string' && key.includes('&'))
  )
    return true;
  for (let given = object && recipientOf(object); given; given = recipientOf(given.holder)) {
    const { name, holder, type = '' } = given;
    const callee = holder.kind === 'call' ? (styleTagOf(holder) ?? dottedPath(holder.callee)) : undefined;
    if (NAMES_STYLES.test(name) || NAMES_STYLES.test(callee ?? '') || /Style|CSS|Sx/.test(type)) return true;
    if (holder.kind === 'declaration' || holder.kind === 'element') break;
  }
  return false;
}

function addBlock(found: StyleSources, file: SourceFile, code: Code, guards: readonly Guard[]): void {
  const block = blockAt(file, code.kind === 'template' ? code.content.start : code.start);
  if (block) found.classes.push(classOfBlock(file, block, guards));
  else if (code.kind === 'object') found.isOpen ||= code.entries.some(({ isSpread }) => isSpread);
}
