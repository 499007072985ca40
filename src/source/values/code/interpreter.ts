// The one evaluator of code, for every language. It follows values and runs nothing.
import type { Binding, Choice, Code, Index, Lambda, Name, Scope, Template } from '../../syntax/code/model';
import { bindingsOf } from '../../syntax/code/walk';
import type { SourceFile } from '../../syntax/sourceFile';
import { type Evaluation, definitionAt } from '../evaluation';
import { assignedValue } from './assignments';
import { decide, memberForTheme, undecided } from './choices';
import { argumentsOf, listValue, recordValue } from './collections';
import { closure, resultOf, withFactories } from './functions';
import type { Context, Frame, Platform, Value } from './model';
import { joined, operate, textOf } from './operations';
import { typeValue } from './types';
import { NULL, isNull, memberAt, numberValue, stringValue } from './values';

/** Hides the members that the file assigns to somewhere, whose values cannot be known. */
function withoutAssigned(
  value: Value | undefined,
  path: string,
  assigned: ReadonlySet<string>,
): Value | undefined {
  if (value?.kind !== 'object' || assigned.size === 0) return value;
  if (assigned.has(`${path}[]`)) return undefined;
  if (![...assigned].some((target) => target.startsWith(`${path}.`))) return value;
  const member = (name: string): Value | undefined =>
    assigned.has(`${path}.${name}`)
      ? undefined
      : withoutAssigned(memberAt(value, name), `${path}.${name}`, assigned);
  return { ...value, member, keys: undefined };
}

const FIRST_RUN = Symbol();

class Interpreter implements Context {
  /** Undefined while one is being worked out, which ends a cycle. */
  private readonly known = new Map<Binding | readonly Binding[], Value | undefined>();

  constructor(
    readonly evaluation: Evaluation,
    readonly file: SourceFile,
    readonly platform: Platform,
    /** Innermost first. */
    private readonly frames: readonly Frame[] = [],
  ) {}

  evaluate(code: Code): Value | undefined {
    return this.evaluation.bounded(() => this.evaluateForm(code) ?? this.platform.supply?.(code, this));
  }

  valueOf(bindings: readonly Binding[]): Value | undefined {
    const [binding] = bindings;
    const key = bindings.length > 1 ? bindings : binding;
    if (!this.known.has(key)) {
      this.known.set(key, undefined);
      const isShared = this.frames.length > 0 && !binding.scope.parent && !binding.receiver;
      this.known.set(
        key,
        isShared
          ? contextOf(this.file, this.platform, this.evaluation).valueOf(bindings)
          : this.declared(bindings),
      );
    }
    return this.known.get(key);
  }

  member(value: Value | undefined, name: string): Value | undefined {
    const own = value?.kind === 'object' || value?.kind === 'color' ? value.member?.(name) : undefined;
    if (own && !isNull(own)) return own;
    return value && (this.platform.member?.(value, name, this) ?? (isNull(value) ? NULL : own));
  }

  run({ body }: Lambda): Value | undefined {
    return this.evaluation.bounded(() =>
      body.kind === 'block' ? resultOf(body.statements, !!body.yields, this) : resultOf([body], true, this),
    );
  }

  in(path: string): Context | undefined {
    const file = this.evaluation.project.source(path);
    return file && this.evaluation.mayRead(file)
      ? contextOf(file, this.platform, this.evaluation)
      : undefined;
  }

  onFirstRun(): Context {
    const start = (): Evaluation => Object.assign(this.evaluation.fork(), { isFirstRun: true });
    return contextOf(this.file, this.platform, this.evaluation.once(FIRST_RUN, start) ?? start());
  }

  with(frame: Frame): Context {
    return new Interpreter(this.evaluation, this.file, this.platform, [frame, ...this.frames]);
  }

  self(): Value | undefined {
    return this.frames.find(({ self }) => self)?.self?.();
  }

  private evaluateForm(code: Code): Value | undefined {
    switch (code.kind) {
      case 'string':
        return stringValue(code.value);
      case 'template':
        return this.template(code);
      case 'number':
        return numberValue(code.value, code.isFloat);
      case 'constant':
        return { kind: 'constant', value: code.value };
      case 'name':
        return this.name(code);
      case 'member':
        return code.object && this.member(this.evaluate(code.object), code.name);
      case 'index':
        return this.index(code);
      case 'call': {
        const callee = this.evaluate(code.callee);
        const args = callee?.kind === 'object' && callee.call && argumentsOf(code, this);
        return args ? callee.call?.(args, { call: code, context: this }) : undefined;
      }
      case 'object':
        return recordValue(code, this);
      case 'list':
        return listValue(code, this);
      case 'choice':
        return this.choice(code);
      case 'operation':
        return operate(code, this);
      case 'function':
        return code.isGetter ? this.run(code) : closure([code], this);
      case 'block':
        return resultOf(code.statements, !!code.yields, this);
      case 'type':
        return typeValue(code, this);
      case 'import':
        return this.platform.module?.(code.specifier, this);
      default:
        return undefined;
    }
  }

  private name(code: Name): Value | undefined {
    if (code.name === 'this') return this.self() ?? this.enclosingType(code.scope);
    const bindings = bindingsOf(code.name, code.scope);
    if (!bindings) {
      const own = this.member(this.self() ?? this.enclosingType(code.scope), code.name);
      return own && !isNull(own) ? own : (this.platform.global(code, this) ?? own);
    }
    const [{ scope, isParameter, isField }] = bindings;
    if (
      bindings[0].isMutable &&
      !scope.owner &&
      this.file.module.assigned.has(code.name) &&
      bindings.length === 1
    )
      return assignedValue(code, bindings[0], () => this.initial(bindings[0]), this);
    // An instance's own member may be set by its constructor.
    const self =
      (!isParameter || isField) && scope.owner && this.frames.find((frame) => frame.scope === scope)?.self;
    if (self) return memberAt(self(), code.name);
    return bindings[0].isOpen ? undefined : this.valueOf(bindings);
  }

  private enclosingType(from: Scope): Value | undefined {
    for (let scope: Scope | undefined = from; scope; scope = scope.parent)
      if (scope.owner) return typeValue(scope.owner, this);
    return undefined;
  }

  private initial(binding: Binding): Value | undefined {
    if (!binding.isParameter) return binding.value && this.evaluate(binding.value);
    return this.frames.find(({ values }) => values.has(binding))?.values.get(binding)?.();
  }

  private declared(bindings: readonly Binding[]): Value | undefined {
    const [binding] = bindings;
    const { name, value: code, isMutable, isParameter, scope } = binding;
    const { assigned } = this.file.module;
    const isAssigned = assigned.has(name) || (scope.owner && assigned.has(`this.${name}`) && !isParameter);
    if (isMutable && (isAssigned || this.platform.isAssignedElsewhere?.(binding, this)))
      return this.platform.reassigned?.(binding, this);
    if (isParameter) return this.initial(binding);
    if (bindings.length > 1) {
      const overloads = bindings.flatMap(({ value }) =>
        value?.kind === 'function' && !value.isGetter ? value : [],
      );
      // A type may share its name with functions, which are tried before its constructors.
      const type = bindings.find(({ value }) => value?.kind === 'type')?.value;
      if (type?.kind === 'type' && overloads.length === bindings.length - 1)
        return withFactories(typeValue(type, this), overloads, this);
      return overloads.length === bindings.length ? closure(overloads, this) : undefined;
    }
    const value = code && withoutAssigned(this.evaluate(code), name, assigned);
    // In place, since the case's methods hold it as `this`.
    if (binding.isCase && value?.kind === 'object') Object.assign(value, { value: name });
    // An import or a destructured name only passes on what is defined elsewhere.
    const passesOn = code && (code.start === code.end || code.start <= binding.start) && value?.definition;
    return !value || passesOn
      ? value
      : { ...value, definition: definitionAt(this.file, name, binding.start) };
  }

  private template({ content, holes }: Template): Value | undefined {
    const { text } = this.file;
    const parts = holes.flatMap((hole, index) => [
      text.slice(holes[index - 1]?.end ?? content.start, hole.start),
      textOf(this.evaluate(hole.code)),
    ]);
    return joined([...parts, text.slice(holes.at(-1)?.end ?? content.start, content.end)]);
  }

  private index(code: Index): Value | undefined {
    const object = this.evaluate(code.object);
    const key = object && textOf(this.evaluate(code.index));
    if (key !== undefined) return memberAt(object, key);
    return object?.kind === 'object' ? memberForTheme(object, code.index, this) : undefined;
  }

  private choice(code: Choice): Value | undefined {
    const branch = (own: Code | undefined): Value | undefined => own && this.evaluate(own);
    const truth = decide(code.condition, this);
    if (truth !== undefined) return branch(truth ? code.then : code.otherwise);
    return undecided(code, [branch(code.then), branch(code.otherwise)], this);
  }
}

/** The top level of a file. One evaluation works each of its names out once. */
export function contextOf(file: SourceFile, platform: Platform, evaluation: Evaluation): Context {
  const contexts = evaluation.once(platform, () => new Map<SourceFile, Context>());
  const context = contexts?.get(file) ?? new Interpreter(evaluation, file, platform);
  contexts?.set(file, context);
  return context;
}
