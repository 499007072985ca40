// The colors in a value of Sass or Less.
import { type CssColor, parseCssColor } from '../../../color/css';
import type { Span } from '../../../span';
import { isColorFunction, isColorName, takesColor } from '../../syntax/cssVocabulary';
import type { CssSlot } from '../../syntax/model';
import { MAX_NESTING } from '../../syntax/nesting';
import type * as syntax from '../../syntax/preprocessed/expression';
import { Parser } from '../../syntax/preprocessed/parser';
import type { SourceFile } from '../../syntax/sourceFile';
import { cssNotation, sassAlphaNotation } from '../css/cssNotation';
import { evaluateCssValue } from '../css/substitution';
import { type Evaluation, definitionAt } from '../evaluation';
import type { Expression } from '../expression';
import { hexExpression } from '../hexExpression';
import { outcomesAt } from './compilations';
import { isCssFunction } from './cssFunctions';

/** Functions in whose arguments a word such as `tan` is a color, whatever the property. */
const TAKES_COLORS =
  /^(?:color\.|lighten|darken|(?:de)?saturate|mix|tint|shade|fade|spin|invert|complement|gr[ae]yscale|transparentize|opacify|(?:adjust|scale|change)-)/;
/** Those in which it is one if it would be outside. */
const HOLDS_COLORS = /^(?:.*gradient|drop-shadow|var|if)\(/i;
const USES_NAMES = /[$@]|#\{/;

/** The parts of a slot between its punctuation, apart from keys. It may be a list of arguments, or be cut short. */
function partsOf(file: SourceFile, slot: CssSlot, language: syntax.Preprocessor): syntax.Expression[] {
  const parser = new Parser(file.text, slot, language);
  const parts: syntax.Expression[] = [];
  if (slot.property === '' && !/@return\s*$/.test(file.text.slice(Math.max(0, slot.start - 20), slot.start)))
    parser.take(/\(/y);
  while (!parser.isDone) {
    const part = parser.spaceList();
    if (parser.take(/\.\.\.|!\s*\w+|[^]/y) !== ':') parts.push(part);
  }
  return parts;
}

function childrenOf(node: syntax.Expression): readonly syntax.Expression[] {
  switch (node.kind) {
    case 'list':
      return node.items;
    case 'map':
      return node.entries.map(([, value]) => value);
    case 'call':
      return node.args.map(({ value }) => value);
    case 'string':
      return node.parts.filter((part) => typeof part !== 'string');
    case 'binary':
      return [node.left, node.right];
    case 'unary':
      return [node.operand];
    case 'group':
    case 'interpolation':
      return [node.inner];
    default:
      return [];
  }
}

/** Whether a node paints what its children paint. */
function isTransparent(node: syntax.Expression): boolean {
  if (node.kind === 'string') return !node.quoted && node.parts.length === 1;
  return node.kind === 'list' || node.kind === 'interpolation' || node.kind === 'group';
}

class SlotReader {
  readonly found: Expression[] = [];

  constructor(
    private readonly file: SourceFile,
    private readonly slot: CssSlot,
    private readonly language: syntax.Preprocessor,
  ) {}

  visit(node: syntax.Expression, depth: number, nested: boolean, names: boolean): void {
    const { file } = this;
    const text = file.textOf(node);
    const hex = node.kind === 'word' && hexExpression(text, node.start, file.alphaOrder ?? 'rgba');
    if (hex) this.found.push({ ...hex, nested });
    else if (this.mayBeColor(node, names)) this.found.push(this.expressionOf(node, text, nested));
    if (depth >= MAX_NESTING || /^url\(/i.test(text)) return;
    const inner =
      node.kind === 'call'
        ? isColorFunction(node.name) || TAKES_COLORS.test(text) || (names && HOLDS_COLORS.test(text))
        : names;
    for (const child of childrenOf(node)) this.visit(child, depth + 1, nested || !isTransparent(node), inner);
  }

  private mayBeColor(node: syntax.Expression, names: boolean): boolean {
    if (node.kind === 'word') return names && isColorName(node.text);
    if (node.kind === 'call')
      return (
        !!node.namespace ||
        !isCssFunction(node.name) ||
        isColorFunction(node.name) ||
        /^var$/i.test(node.name)
      );
    if (node.kind === 'binary') return this.language === 'less' && /[-+*/]/.test(node.operator);
    if (node.kind === 'string') return this.language === 'less' && !node.quoted;
    return node.kind === 'variable' || node.kind === 'lookup';
  }

  private expressionOf(node: syntax.Expression, text: string, nested: boolean): Expression {
    const isLiteral =
      node.kind === 'word' ||
      (node.kind === 'call' && (isColorFunction(node.name) || TAKES_COLORS.test(text)));
    return {
      start: node.start,
      end: node.end,
      nested,
      indirect: !isLiteral || USES_NAMES.test(text) || /var\(/i.test(text),
      evaluate: (evaluation) => {
        const value = (isLiteral ? parseCssColor(text) : undefined) ?? this.compiled(node, text, evaluation);
        return value && { ...value, notation: sassAlphaNotation(text, value.color) ?? cssNotation(text) };
      },
    };
  }

  private compiled(node: syntax.Expression, text: string, evaluation: Evaluation): CssColor | undefined {
    const { file, slot } = this;
    const isText =
      /^var\([-\w]+\)$/.test(text) ||
      (this.language === 'sass' && slot.property.startsWith('--') && !this.isEvaluated(node, evaluation));
    const css = isText ? this.interpolated(node, evaluation) : this.cssAt(node, evaluation);
    return css === undefined
      ? undefined
      : evaluateCssValue(css, { path: file.path, block: slot.block }, evaluation);
  }

  /** In Sass's custom properties, only what is interpolated is. */
  private isEvaluated(node: Span, { project }: Evaluation): boolean {
    const isAfterInterpolation = this.file.text.slice(this.slot.start, node.start).includes('#{');
    return isAfterInterpolation && outcomesAt(project, this.language, this.file.path, node).length > 0;
  }

  /** A node's text, with its interpolations filled in. */
  private interpolated(node: syntax.Expression, evaluation: Evaluation): string | undefined {
    const parts = new Parser(this.file.text, node, this.language)
      .template('rest')
      .map((part) => (typeof part === 'string' ? part : this.cssAt(part, evaluation)));
    return parts.includes(undefined) ? undefined : parts.join('');
  }

  private cssAt(span: Span, evaluation: Evaluation): string | undefined {
    const { project } = evaluation;
    const { path, text } = this.file;
    // Offsets mean nothing in another version of the file.
    if (project.source(path)?.text !== text) return undefined;
    const { css, guessed, definition } =
      evaluation.choose(outcomesAt(project, this.language, path, span)) ?? {};
    if (guessed) evaluation.assume('Assumed: a definition is not imported here, or an import was not found.');
    const source = definition && project.source(definition.path);
    if (source) evaluation.definition ??= definitionAt(source, definition.name, definition.offset);
    return css;
  }
}

/** Outermost first. */
export function preprocessedExpressions(file: SourceFile, slot: CssSlot): Expression[] {
  const language = slot.preprocessor ?? 'sass';
  const reader = new SlotReader(file, slot, language);
  for (const part of partsOf(file, slot, language))
    reader.visit(part, 0, slot.property === '', takesColor(slot.property));
  return reader.found;
}
