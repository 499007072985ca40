// Works out Sass's expressions.
import type {
  Argument,
  Call,
  Expression,
  Operation,
  Reference,
  Template,
} from '../../syntax/preprocessed/expression';
import { colorLiteral } from '../preprocessed/color';
import { isCssFunction } from '../preprocessed/cssFunctions';
import { number } from '../preprocessed/number';
import { fill } from '../preprocessed/trace';
import {
  NULL,
  UNKNOWN,
  type Value,
  bool,
  cssCall,
  list,
  map,
  sizeOf,
  string,
  toCss,
} from '../preprocessed/value';
import { callValue, evaluateArguments } from './calls';
import { type Binding, type Context, SIGILS, find } from './environment';
import { globalFunction } from './library';
import { Machine } from './machine';
import { calculate, operate, operateOn, truthOf, withoutSlash } from './operators';

const KEYWORDS = new Map([
  ['true', bool(true)],
  ['false', bool(false)],
  ['null', NULL],
]);

export abstract class Evaluator extends Machine {
  override evaluate(expression: Expression, context: Context): Value {
    if (expression.kind === 'number') return number(expression.value, expression.unit);
    if (expression.kind === 'word') return this.word(expression.text);
    return this.trace.observe(context.sheet.path, expression, context, this.compute);
  }

  text(template: Template, context: Context): string | undefined {
    return fill(template, (part) => this.evaluate(part, context));
  }

  /** A variable, mixin or function that the project defines. */
  member(context: Context, kind: keyof typeof SIGILS, { name, namespace }: Reference): Binding | undefined {
    const slot = find(context, SIGILS[kind] + name, namespace);
    return slot && this.read(slot);
  }

  private word(text: string): Value {
    if (text === '&') return this.trace.headers.length > 0 || this.trace.isUncertain ? UNKNOWN : NULL;
    return KEYWORDS.get(text) ?? colorLiteral(text) ?? string(text);
  }

  private readonly compute = (expression: Expression, context: Context): Value => {
    switch (expression.kind) {
      case 'variable': {
        const binding =
          this.member(context, 'variable', expression) ??
          this.guess(context, SIGILS.variable + expression.name, expression.namespace);
        if (binding) this.trace.uses(binding.place, binding.guessed);
        return binding?.value ?? UNKNOWN;
      }
      case 'string':
        return string(this.text(expression.parts, context), expression.quoted);
      case 'interpolation': {
        const inner = this.evaluate(expression.inner, context);
        this.trace.spend(sizeOf(inner) >> 4);
        return string(toCss(inner, false));
      }
      case 'group':
        return withoutSlash(this.evaluate(expression.inner, context));
      case 'list': {
        const items = expression.items.map((item) => this.evaluate(item, context));
        return list(items, expression.separator, expression.bracketed);
      }
      case 'map':
        return map(
          expression.entries.map(([key, value]) => [
            this.evaluate(key, context),
            this.evaluate(value, context),
          ]),
        );
      case 'unary':
        return operateOn(expression.operator, this.evaluate(expression.operand, context));
      case 'binary':
        return this.operation(expression, context);
      case 'call':
        return this.call(expression, context);
      default:
        return UNKNOWN;
    }
  };

  private operation(expression: Operation, context: Context): Value {
    const { operator } = expression;
    const left = this.evaluate(expression.left, context);
    if (operator === 'and' || operator === 'or') {
      const truth = truthOf(left);
      if (truth === undefined || truth === (operator === 'or')) return left;
      return this.evaluate(expression.right, context);
    }
    const right = this.evaluate(expression.right, context);
    this.trace.spend((sizeOf(left) + sizeOf(right)) >> 6);
    const result = operate(operator, left, right);
    if (!isSlash(expression) || result.type !== 'number' || left.type !== 'number' || right.type !== 'number')
      return result;
    return { ...result, slash: [left, right] };
  }

  private call(call: Call, context: Context): Value {
    const { name, namespace, args } = call;
    let binding = this.member(context, 'function', call);
    if (!binding && namespace === undefined) {
      if (name === 'if') return this.choice(args, context);
      if (name === 'calc' && args.length === 1) {
        const result = this.calculation(args[0].value, context);
        return result.type === 'number' ? result : cssCall(name, [result]);
      }
      if (isCssFunction(name) && !globalFunction(name)) {
        const values = args.map(({ value }) =>
          /calc$|^clamp$/.test(name) ? this.calculation(value, context) : this.evaluate(value, context),
        );
        return cssCall(name, values);
      }
    }
    const builtIn = binding || namespace !== undefined ? undefined : globalFunction(name);
    if (!builtIn) binding ??= this.guess(context, SIGILS.function + name, namespace);
    const given = evaluateArguments(this, args, context);
    if (binding) this.trace.uses(binding.place, binding.guessed);
    return callValue(this, builtIn ?? binding?.value ?? UNKNOWN, given, context);
  }

  /** `if($test, $a, $b)`, or `if(sass($test): $a; else: $b)`. Only what is chosen is evaluated. */
  private choice(args: readonly Argument[], context: Context): Value {
    if (args.at(0)?.condition) {
      for (const { condition, value } of args) {
        const test =
          condition?.kind === 'call' && condition.name === 'sass' ? condition.args.at(0) : undefined;
        const isElse = condition?.kind === 'word' && condition.text === 'else';
        const truth = isElse || (test && truthOf(this.evaluate(test.value, context)));
        if (truth !== false) return truth ? this.evaluate(value, context) : UNKNOWN;
      }
      return NULL;
    }
    if (args.length !== 3) return UNKNOWN;
    const [test, ...options] = ['condition', 'if-true', 'if-false'].map(
      (key, index) => (args.find(({ name }) => name === key) ?? args[index]).value,
    );
    const truth = truthOf(this.evaluate(test, context));
    if (truth === undefined || context.isSurvey) for (const option of options) this.evaluate(option, context);
    return truth === undefined ? UNKNOWN : withoutSlash(this.evaluate(options[truth ? 0 : 1], context));
  }

  private calculation(expression: Expression, context: Context): Value {
    if (expression.kind !== 'binary' && expression.kind !== 'group')
      return this.evaluate(expression, context);
    this.trace.enter();
    const sides = expression.kind === 'group' ? [expression.inner] : [expression.left, expression.right];
    const [first, second] = sides.map((side) => this.calculation(side, context));
    this.trace.leave();
    if (expression.kind === 'binary') return calculate(expression.operator, first, second);
    return first.type === 'number' ? first : cssCall('', [first]);
  }
}

/** A slash between numbers that are written out separates them, as in `rgb(0 0 0 / 50%)`. */
function isSlash({ operator, left, right }: Operation): boolean {
  const isWritten = (side: Expression): boolean =>
    side.kind === 'number' ||
    (side.kind === 'call' && side.name === 'calc') ||
    (side.kind === 'binary' && isSlash(side));
  return operator === '/' && isWritten(left) && isWritten(right);
}
