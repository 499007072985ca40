// Names in code: another member of what is already written there, or the whole way to a constant, imported if need be.
import { extensionOf } from '../../paths';
import type { ColorInContext } from '../inspect';
import type { NamedColor } from '../names/catalog';
import { languageOf } from '../names/declarations';
import type { Code, Scope } from '../syntax/code/model';
import { ancestorsOf, bindingsOf, childrenOf, codeAround } from '../syntax/code/walk';
import { resolveCode } from '../values/code/expressions';
import { PLATFORMS } from '../values/platforms';
import { importOf } from './imports';
import { type Spelling, asDeclared } from './spelling';

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
const OPENS_SCOPE = /^(?:function|block|type)$/;

const familyOf = (path: string): string =>
  extensionOf(path)
    .replace(/^(?:[cm]?[jt]sx?|vue|svelte|astro)$/, 'js')
    .replace('java', 'kt');

function scopeWithin(code: Code): Scope | undefined {
  if (code.kind === 'name') return code.scope;
  if (code.kind === 'declaration') return code.binding.scope;
  for (const child of childrenOf(code)) {
    const scope = OPENS_SCOPE.test(child.kind) ? undefined : scopeWithin(child);
    if (scope) return scope;
  }
  return code.kind === 'function' ? code.parameters.at(0)?.scope : undefined;
}

/** Only names know their scope, so the nearest one is asked. */
function scopeAt(code: Code): Scope | undefined {
  for (const outer of [code, ...ancestorsOf(code)]) {
    const scope = scopeWithin(outer);
    if (scope) return scope;
  }
  return undefined;
}

function memberText(name: string): string {
  return IDENTIFIER.test(name) ? `.${name}` : /^\d+$/.test(name) ? `[${name}]` : `[${JSON.stringify(name)}]`;
}

export function codeSpeller({
  file,
  expression,
  project,
}: ColorInContext): (named: NamedColor) => Spelling[] {
  const code = codeAround(file.module.roots, expression.start).findLast((own) => {
    const { start, end } = own.kind === 'string' ? own.content : own;
    return start === expression.start && end === expression.end;
  });
  const language = languageOf(file);
  const platform = language && PLATFORMS[language];
  if (!code || !platform) return () => [];
  const { start, end, parent } = code;
  const scope = scopeAt(code) ?? file.module.scope;
  const needsBraces = parent?.kind === 'element' && file.text[start - 1] === '=';
  const written = (text: string): Pick<Spelling, 'text' | 'edits'> => ({
    text,
    edits: [{ start, end, text: needsBraces ? `{${text}}` : text }],
  });
  const inPlace = (text: string, other: Code): Spelling => ({
    ...written(text),
    evaluate: (evaluation) => resolveCode(file, other, platform, evaluation)?.color,
    needsTrial: false,
  });

  return (named) => {
    const { access, definition } = named;
    if (familyOf(definition.path) !== familyOf(file.path)) return [];
    const spellings: Spelling[] = [];
    if (code.kind === 'member' && file.textOf(code).endsWith(code.name) && IDENTIFIER.test(definition.name))
      spellings.push(
        inPlace(file.text.slice(start, end - code.name.length) + definition.name, {
          ...code,
          name: definition.name,
        }),
      );
    const [root, ...members] = access;
    if (!IDENTIFIER.test(root)) return spellings;
    const text = root + members.map(memberText).join('');
    const whole = members.reduce<Code>(
      (object, name) => ({ kind: 'member', start, end, parent, object, name }),
      { kind: 'name', start, end, parent, name: root, scope },
    );
    spellings.push(inPlace(text, whole));
    const added = bindingsOf(root, scope) ? undefined : importOf(project, file, definition.path, root);
    if (added) spellings.push({ text, edits: [...written(text).edits, added], ...asDeclared(named) });
    return spellings;
  };
}
