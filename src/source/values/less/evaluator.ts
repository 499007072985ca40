// Works out Less's expressions.
import type { Call, Expression, Operation, Template } from '../../syntax/preprocessed/expression';
import { colorLiteral } from '../preprocessed/color';
import { number } from '../preprocessed/number';
import { Trace, fill } from '../preprocessed/trace';
import {
  type Truth,
  UNKNOWN,
  type Value,
  cssCall,
  holdsForAll,
  list,
  not,
  sizeOf,
  string,
  toCss,
} from '../preprocessed/value';
import { type Closure, type Context, type Frame, type Known, type Variable, contextOf } from './frames';
import { callFunction } from './functions';
import { keyword, operate, truthOf } from './operators';

export abstract class Evaluator {
  readonly trace = new Trace();
  private readonly evaluating = new Set<Variable>();

  /** The variables and mixins of some statements, which are not run. */
  abstract declare(closure: Closure): Frame;

  /** The top level of the one file that could be supplying a variable that is not defined. */
  protected abstract guess(context: Context, name: string): Frame | undefined;

  evaluate(expression: Expression, context: Context): Value {
    if (expression.kind === 'number') return number(expression.value, expression.unit);
    if (expression.kind === 'word') return colorLiteral(expression.text) ?? string(expression.text);
    return this.trace.observe(context.path, expression, context, this.compute);
  }

  text(template: Template, context: Context): string | undefined {
    return fill(template, (part) => this.evaluate(part, context));
  }

  /** A comma means "or". */
  holds(guard: Expression | undefined, context: Context): Truth {
    if (!guard) return true;
    const options = guard.kind === 'list' && guard.separator === ',' ? guard.items : [guard];
    return not(holdsForAll(options, (option) => not(truthOf(this.evaluate(option, context)))));
  }

  variable(written: string, context: Context): Value {
    const name = written.startsWith('@') ? toCss(this.variable(written.slice(1), context), false) : written;
    if (name === undefined) return UNKNOWN;
    let isStale = false;
    for (const frame of context.frames) {
      const variable = frame.variables.get(name);
      isStale ||= (variable?.missed ?? 0) < frame.missedImports;
      if (variable) return this.use(variable, context, isStale);
    }
    const frame = isStale ? undefined : this.guess(context, name);
    const variable = frame?.variables.get(name);
    return frame && variable
      ? this.use(variable, contextOf(context.path, [...context.frames, frame]), true)
      : UNKNOWN;
  }

  private use(variable: Variable, context: Context, isStale: boolean): Value {
    if (this.evaluating.has(variable)) return UNKNOWN;
    this.trace.uses(variable.place, isStale);
    const known = context.cache.get(variable) ?? this.workOut(variable, context);
    context.cache.set(variable, known);
    this.trace.uses(undefined, known.guessed);
    return known.value;
  }

  private workOut(variable: Variable, user: Context): Known {
    const {
      source,
      place: { path },
    } = variable;
    if (source.kind === 'known') return source;
    const context = variable.frames
      ? contextOf(path, variable.frames)
      : { path, frames: user.frames, cache: user.cache };
    if (source.kind === 'block') {
      const target: Closure = { body: source.body, path, frames: context.frames };
      return { value: { type: 'mixin', target }, guessed: false };
    }
    const { doubts } = this.trace;
    this.evaluating.add(variable);
    // What it comes to for this user is not what it comes to where it is written.
    const value = this.trace.with({ isMuted: true }, () => this.evaluate(source, context));
    this.evaluating.delete(variable);
    return { value, guessed: this.trace.doubts > doubts };
  }

  private readonly compute = (expression: Expression, context: Context): Value => {
    switch (expression.kind) {
      case 'variable':
        return this.variable(expression.name, context);
      case 'string':
        return string(this.text(expression.parts, context), expression.quoted);
      case 'interpolation': {
        const inner = this.evaluate(expression.inner, context);
        this.trace.spend(sizeOf(inner) >> 4);
        return string(toCss(inner, false));
      }
      case 'group':
        return this.evaluate(expression.inner, { ...context, isInParentheses: true });
      case 'list': {
        const items = expression.items.map((item) => this.evaluate(item, context));
        return list(items, expression.separator, expression.bracketed);
      }
      case 'unary': {
        const operand = this.evaluate(expression.operand, context);
        if (expression.operator === 'not') return keyword(not(truthOf(operand)));
        return operate('*', number(expression.operator === '-' ? -1 : 1), operand);
      }
      case 'binary':
        return this.operation(expression, context);
      case 'call':
        return this.call(expression, context);
      case 'lookup':
        return this.lookUp(this.evaluate(expression.target, context), expression.key);
      default:
        return UNKNOWN;
    }
  };

  private operation({ operator, left, right }: Operation, context: Context): Value {
    const sides = [this.evaluate(left, context), this.evaluate(right, context)];
    if (operator === 'and') return keyword(holdsForAll(sides, truthOf));
    if (operator === 'or') return keyword(not(holdsForAll(sides, (side) => not(truthOf(side)))));
    return operator === '/' && !context.isInParentheses
      ? list(sides, '/')
      : operate(operator, sides[0], sides[1]);
  }

  private call({ name, args }: Call, context: Context): Value {
    if (name === 'default') return keyword(context.isDefault);
    if (name === 'calc')
      return cssCall(
        name,
        args.map(({ value }) => string(this.calculation(value, context))),
      );
    const values = args.map(({ value }) => this.evaluate(value, context));
    if (name !== 'if' && name !== 'boolean') return callFunction(name, values);
    const truth = truthOf(values.at(0) ?? UNKNOWN);
    if (name === 'boolean' || truth === undefined) return keyword(truth);
    return values.at(truth ? 1 : 2) ?? string('');
  }

  /** In `calc()`, operations are left for the browser. */
  private calculation(expression: Expression, context: Context): string | undefined {
    if (expression.kind !== 'binary' && expression.kind !== 'group')
      return toCss(this.evaluate(expression, context));
    this.trace.enter();
    const sides = expression.kind === 'group' ? [expression.inner] : [expression.left, expression.right];
    const parts = sides.map((side) => this.calculation(side, context));
    this.trace.leave();
    if (parts.includes(undefined)) return undefined;
    return expression.kind === 'group' ? `(${parts[0]})` : parts.join(` ${expression.operator} `);
  }

  /** `@rules[@variable]` or `@rules[property]`. */
  private lookUp(rules: Value, key: string): Value {
    if (rules.type !== 'mixin') return UNKNOWN;
    const closure = rules.target as Closure;
    const frame = this.declare(closure);
    const context = contextOf(closure.path, [frame, ...closure.frames]);
    if (key.startsWith('@'))
      return frame.variables.has(key.slice(1)) ? this.variable(key.slice(1), context) : UNKNOWN;
    const found = closure.body.findLast((inner) => inner.kind === 'declaration' && inner.name[0] === key);
    if (found?.kind !== 'declaration') return UNKNOWN;
    return this.trace.with({ isMuted: true }, () => this.evaluate(found.value, context));
  }
}
