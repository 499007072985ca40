// Turns a value with variables and preprocessor functions into plain CSS.
import parseValue, { type FunctionNode, type Node } from 'postcss-value-parser';
import { type CssColor, parseCssColor } from '../../color/css';
import type { Evaluation } from '../evaluation';
import { maskInterpolations } from '../interpolation';
import { MAX_NESTING } from '../model';
import { callPreprocessorFunction, isPreprocessorFunction } from './preprocessorFunctions';
import { type Place, findDefinition } from './variables';

/** No color is longer, and this stops definitions that double at each step. */
const MAX_LENGTH = 2000;

export interface ValueContext {
  readonly place: Place;
  /** Whether Sass's and Less's variables and functions are understood. */
  readonly preprocessed: boolean;
}

export function isPreprocessorVariable(word: string): boolean {
  return /^(?:(?:[\w-]+\.)?\$|@)[\w-]+$/.test(word);
}

/** `$amount` in `darken($c, $amount: 5%)`, or a map's key. */
export function isKey(nodes: readonly Node[], index: number): boolean {
  const next = nodes.at(index + 1);
  return next?.type === 'div' && next.value === ':';
}

/** Offsets stay as they are: Sass's `#{ }` around a whole term becomes space, and JavaScript's `${ }` a non-word. */
export function parseNodes(text: string): Node[] {
  const unwrapped = text.replace(/(?<![^\s(,])#\{([^{}]{0,400})\}/g, '  $1 ');
  return parseValue(unwrapped.includes('${') ? maskInterpolations(unwrapped) : unwrapped).nodes;
}

function splitArguments(nodes: readonly Node[]): Node[][] {
  const list: Node[][] = [[]];
  for (const node of nodes) {
    if (node.type === 'div' && node.value === ',') list.push([]);
    else list[list.length - 1].push(node);
  }
  return list;
}

class Substitution {
  constructor(
    private readonly evaluation: Evaluation,
    private readonly context: ValueContext,
  ) {}

  list(nodes: readonly Node[], depth: number): string | undefined {
    let css = '';
    for (const [index, node] of nodes.entries()) {
      const part = node.type === 'word' && isKey(nodes, index) ? node.value : this.node(node, depth);
      if (part === undefined || css.length > MAX_LENGTH) return undefined;
      css += part;
    }
    return css.trim();
  }

  private node(node: Node, depth: number): string | undefined {
    if (node.type === 'comment') return ' ';
    if (node.type === 'function')
      return node.unclosed || depth > MAX_NESTING ? undefined : this.call(node, depth + 1);
    const isVariable =
      node.type === 'word' && this.context.preprocessed && isPreprocessorVariable(node.value);
    return isVariable ? this.variable(node.value, depth) : parseValue.stringify(node);
  }

  private variable(reference: string, depth: number): string | undefined {
    const { evaluation, context } = this;
    const definition = findDefinition(reference, context.place, evaluation);
    if (!definition?.value || definition.value.length > MAX_LENGTH) return undefined;
    // A custom property is worked out for the element that uses it; a preprocessor's variable, where it is defined.
    const inner = reference.startsWith('--')
      ? { place: context.place, preprocessed: !definition.path.endsWith('.css') }
      : { place: definition, preprocessed: true };
    return evaluation.follow(definition, () =>
      new Substitution(evaluation, inner).list(parseNodes(definition.value), depth + 1),
    );
  }

  private call({ value: name, nodes }: FunctionNode, depth: number): string | undefined {
    const { evaluation } = this;
    const args = splitArguments(nodes);
    if (/^var$/i.test(name)) {
      const value = args[0].length === 1 ? this.variable(args[0][0].value, depth) : undefined;
      if (args.length === 1 || (value !== undefined && value !== 'initial')) return value;
      // A script or another package may set what the workspace does not.
      evaluation.guessed = true;
      return this.list(nodes.slice(args[0].length + 1), depth);
    }
    if (/^light-dark$/i.test(name)) {
      evaluation.defaultName = 'light';
      evaluation.offer('dark');
      return args.length === 2 ? this.list(args[evaluation.variant === 'dark' ? 1 : 0], depth) : undefined;
    }
    const written = args.map((argument) => this.list(argument, depth));
    if (!written.every((argument) => argument !== undefined)) return undefined;
    const computed =
      this.context.preprocessed && isPreprocessorFunction(name)
        ? callPreprocessorFunction(name, written)
        : undefined;
    return computed ?? `${name}(${written.join(', ')})`;
  }
}

export function evaluateNodes(
  nodes: readonly Node[],
  context: ValueContext,
  evaluation: Evaluation,
): CssColor | undefined {
  const css = new Substitution(evaluation, context).list(nodes, 0);
  return css === undefined ? undefined : parseCssColor(css);
}
