// Turns a CSS value with variables into a color.
import parseValue, { type FunctionNode, type Node } from 'postcss-value-parser';
import { type CssColor, parseCssColor } from '../../../color/css';
import { MAX_NESTING } from '../../syntax/nesting';
import type { Evaluation } from '../evaluation';
import { textOfHole } from '../javascript/holes';
import { muiVariable } from '../javascript/muiVariables';
import { defaultThemeVariable, themeFunction } from '../tailwind/theme';
import { customPropertyAt } from './customProperties';
import { fillHoles, parseNodes, splitArguments } from './nodes';
import { type Place, findCustomProperty } from './variables';

/** No color is longer, and this stops definitions that double at each step. */
const MAX_LENGTH = 2000;

class Substitution {
  constructor(
    private readonly place: Place,
    private readonly evaluation: Evaluation,
  ) {}

  text(css: string | undefined, depth: number): string | undefined {
    if (css === undefined || css.length > MAX_LENGTH) return undefined;
    // Tailwind 3 puts the opacity of a class in place of this.
    return css.includes('(') ? this.list(parseNodes(css.replaceAll('<alpha-value>', '1')), depth) : css;
  }

  private list(nodes: readonly Node[], depth: number): string | undefined {
    let css = '';
    for (const node of nodes) {
      const part = this.node(node, depth);
      if (part === undefined || css.length > MAX_LENGTH) return undefined;
      css += part;
    }
    return css.trim();
  }

  private node(node: Node, depth: number): string | undefined {
    if (node.type === 'comment') return ' ';
    if (node.type !== 'function') return parseValue.stringify(node);
    return node.unclosed || depth > MAX_NESTING ? undefined : this.call(node, depth + 1);
  }

  /**
   * A custom property is worked out for the element that uses it, so the place stays the same. Null if a script sets it to
   * something unknown, which rules the fallback out.
   */
  private variable(name: string, depth: number): string | null | undefined {
    const { evaluation, place } = this;
    const builtIn = defaultThemeVariable(evaluation.project, place.path, name);
    const { variables } = evaluation;
    const declared = variables?.(name);
    const property = variables
      ? declared && customPropertyAt(evaluation.project, declared.path, name, declared.valueStart)
      : findCustomProperty(name, place, evaluation, builtIn !== undefined);
    if (!property) return builtIn ?? this.text(muiVariable(name, place.path, evaluation), depth);
    if (property.isUnknown) return null;
    if (property.guessed) evaluation.assume(`Assumed: the stylesheet may compile ${name} otherwise.`);
    const fill = (offset: number): string | undefined =>
      textOfHole(property.path, property.valueOffset + offset, evaluation);
    const read = (): string | null | undefined => {
      const css = fillHoles(property.value, fill);
      return css === undefined ? null : this.text(css, depth) || undefined;
    };
    evaluation.variables = declared?.variables;
    const css = evaluation.follow(property, read);
    evaluation.variables = variables;
    return css;
  }

  private call({ value: name, nodes }: FunctionNode, depth: number): string | undefined {
    const { evaluation, place } = this;
    const args = splitArguments(nodes);
    if (/^var$/i.test(name)) {
      const value = args[0].length === 1 ? this.variable(args[0][0].value, depth) : undefined;
      if (args.length === 1 || (value !== undefined && value !== 'initial')) return value ?? undefined;
      // A script or another package may set what the workspace does not.
      if (!evaluation.variables && !args[0][0]?.value.startsWith('--tw-'))
        evaluation.assume('From the fallback: the variable is not set.');
      return this.list(nodes.slice(args[0].length + 1), depth);
    }
    if (/^light-dark$/i.test(name))
      return args.length === 2 ? this.list(args[evaluation.isDark() ? 1 : 0], depth) : undefined;
    if (/^(?:--)?theme$/.test(name))
      return this.text(themeFunction(parseValue.stringify(args[0]), place.path, evaluation), depth);
    const written = args.map((argument) => this.list(argument, depth));
    if (!written.every((argument) => argument !== undefined)) return undefined;
    return name === '--alpha'
      ? written[0].replace(/^(.*)\/(.*)$/, 'color-mix(in oklab, $1 $2, transparent)')
      : `${name}(${written.join(', ')})`;
  }
}

/** Plain CSS, without variables. */
export function substitute(css: string, place: Place, evaluation: Evaluation): string | undefined {
  return new Substitution(place, evaluation).text(css, 0);
}

export function evaluateCss(css: string, place: Place, evaluation: Evaluation): CssColor | undefined {
  const plain = substitute(css, place, evaluation);
  return plain === undefined ? undefined : parseCssColor(plain);
}

/** Also the one color of a shorthand such as `1px solid #ddd`. */
export function evaluateCssValue(css: string, place: Place, evaluation: Evaluation): CssColor | undefined {
  const plain = substitute(css, place, evaluation);
  if (plain === undefined) return undefined;
  const whole = parseCssColor(plain);
  if (whole || !/^(?:inset|[\d.-]+(?:px|r?em)?|thin|solid) /.test(plain)) return whole;
  const colors = parseNodes(plain).flatMap((node) => parseCssColor(parseValue.stringify(node)) ?? []);
  return colors.length === 1 ? colors[0] : undefined;
}
