import { CodeBuilder } from './builder';
import type { Code, Module } from './model';
import type { TreeNode } from './trees';

/** How a grammar's nodes become code. A key may list several node types, with spaces between them. */
export type Rules = Readonly<Record<string, Rule>>;
export type Rule = (node: TreeNode, lowering: Lowering) => Code;

export function ruleTable(...groups: Rules[]): ReadonlyMap<string, Rule> {
  return new Map(
    groups.flatMap((rules) =>
      Object.entries(rules).flatMap(([types, rule]) => types.split(' ').map((type) => [type, rule] as const)),
    ),
  );
}

/** Turns a tree-sitter tree into code. A node without a rule has no value, but what is inside it is read. */
export class Lowering extends CodeBuilder {
  constructor(
    text: string,
    module: Module,
    private readonly rules: ReadonlyMap<string, Rule>,
  ) {
    super(text, module);
  }

  /** A node that a half-typed file lacks gives code without a value, at the end of `parent`. */
  lower(node: TreeNode | undefined, parent?: TreeNode): Code {
    if (!node) return this.other({ start: parent?.end ?? 0, end: parent?.end ?? 0 });
    return this.rules.get(node.type)?.(node, this) ?? this.other(node, this.lowerChildren(node));
  }

  /** Leaves out what holds nothing, such as types and modifiers. */
  lowerChildren(node: TreeNode | undefined): Code[] {
    const codes: Code[] = [];
    for (const child of node?.children ?? []) {
      const code = child.isNamed && this.lower(child);
      if (code && (code.kind !== 'other' || code.children.length > 0)) codes.push(code);
    }
    return codes;
  }
}
