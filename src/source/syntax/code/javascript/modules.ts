// Imports and exports, of ES modules and of CommonJS.
import type { Span } from '../../../../span';
import type { Lowering, Rules } from '../lowering';
import type { Code } from '../model';
import { type TreeNode, childOf, fieldOf, namedChildren } from '../trees';
import { dottedPath, walk } from '../walk';

/** The name under which a module's `exports` holds what was assigned to it as a whole. */
export const WHOLE_EXPORT = 'module.exports';

function sourceOf(node: TreeNode, lowering: Lowering): Code | undefined {
  const source = fieldOf(node, 'source');
  return (
    source && {
      kind: 'import',
      start: source.start,
      end: source.end,
      specifier: lowering.string(source).value,
    }
  );
}

function exportAs(name: string, { start, end }: Span, value: Code, { module, scope }: Lowering): void {
  module.exports.set(name, { name, scope, start, end, value });
}

function lowerImport(node: TreeNode, lowering: Lowering): Code {
  const source = sourceOf(node, lowering);
  for (const part of namedChildren(childOf(node, 'import_clause'))) {
    if (part.type === 'identifier') lowering.bind(part, { value: lowering.member(part, source, 'default') });
    else if (part.type === 'namespace_import')
      lowering.bind(namedChildren(part).at(0) ?? part, { value: source });
    else
      for (const item of namedChildren(part)) {
        const name = fieldOf(item, 'name') ?? item;
        lowering.bind(fieldOf(item, 'alias') ?? name, {
          value: lowering.member(name, source, lowering.textOf(name)),
        });
      }
  }
  return lowering.other(node);
}

function lowerExport(node: TreeNode, lowering: Lowering): Code {
  const source = sourceOf(node, lowering);
  const [clause, namespace] = [childOf(node, 'export_clause'), childOf(node, 'namespace_export')];
  for (const item of namedChildren(clause)) {
    const name = fieldOf(item, 'name') ?? item;
    const value = source ? lowering.member(name, source, lowering.textOf(name)) : lowering.name(name);
    exportAs(lowering.textOf(fieldOf(item, 'alias') ?? name), name, value, lowering);
  }
  if (source?.kind === 'import' && namespace)
    exportAs(lowering.textOf(namedChildren(namespace).at(0)), namespace, source, lowering);
  else if (source?.kind === 'import' && !clause)
    lowering.module.reexports.push({ specifier: source.specifier });
  if (source || clause) return lowering.other(node);

  const code = lowering.lower(namedChildren(node).at(-1), node);
  const isDefault = childOf(node, 'default', '=') !== undefined;
  if (isDefault && code.kind !== 'declaration') exportAs('default', code, code, lowering);
  else
    walk(code, (inner) => {
      if (inner.kind === 'declaration')
        lowering.module.exports.set(isDefault ? 'default' : inner.binding.name, inner.binding);
      return inner.kind === 'other';
    });
  return code;
}

function lowerAssignment(node: TreeNode, lowering: Lowering): Code {
  const [target, value] = ['left', 'right'].map((field) => lowering.lower(fieldOf(node, field), node));
  const exported = /^(?:module\.)?exports(?:\.(\w+))?$/.exec(dottedPath(target) ?? '');
  if (!exported) return lowering.assignment(node, target, value);
  exportAs(exported[1] ?? WHOLE_EXPORT, target, value, lowering);
  return value;
}

export const MODULES: Rules = {
  import_statement: lowerImport,
  export_statement: lowerExport,
  assignment_expression: lowerAssignment,
};
