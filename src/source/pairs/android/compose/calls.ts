// Calls of composables, and their arguments.
import type { Call, Code } from '../../../syntax/code/model';
import { bindingsOf, entryNamed, findAll, lastName } from '../../../syntax/code/walk';
import type { SourceFile } from '../../../syntax/sourceFile';
import { declarationsOf } from '../../../values/android/declarations';
import type { Scene } from './scene';

const MAKES_A_VALUE =
  /^(?:Color|Brush|Offset|Shadow|Stroke|Pair)$|(?:Style|Colors|Stroke|Shape|Values|Provider(?<!LocalProvider))$/;

/** By convention a function that draws is capitalized, as classes are. */
export function isComposable(code: Code): code is Call {
  const name = code.kind === 'call' ? lastName(code) : '';
  return /^[A-Z]/.test(name) && !MAKES_A_VALUE.test(name);
}

const callsByFile = new WeakMap<SourceFile, Call[]>();

export function callsIn(file: SourceFile): readonly Call[] {
  const calls = callsByFile.get(file) ?? findAll(file.module.roots, isComposable);
  callsByFile.set(file, calls);
  return calls;
}

/** The name of one of Compose's own functions; undefined for the project's or another library's. */
export function libraryName(call: Call, scene: Scene): string | undefined {
  const { callee } = call;
  if (callee.kind !== 'name' || bindingsOf(callee.name, callee.scope)) return undefined;
  const { inclusions, namespace = '' } = scene.file.module;
  const imported = inclusions.find(({ shown }) => shown?.[0] === callee.name)?.specifier;
  if (imported) return /^androidx\.compose\..*\.(\w+)$/.exec(imported)?.[1];
  return declarationsOf(namespace, callee.name, scene.context()).length > 0 ? undefined : callee.name;
}

/** The first of these that is given by name. */
export function argumentNamed(call: Call | undefined, ...names: readonly string[]): Code | undefined {
  return names.map((name) => call && entryNamed(call, name)?.value).find(Boolean);
}

export const argumentAt = ({ entries }: Call, position: number): Code | undefined =>
  entries[position]?.key === undefined ? entries[position]?.value : undefined;
