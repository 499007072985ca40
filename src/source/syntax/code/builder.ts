import type { Span } from '../../../span';
import type {
  Binding,
  Code,
  Declaration,
  Member,
  Module,
  Name,
  Numeral,
  Operation,
  Scope,
  Text,
} from './model';
import { dottedPath } from './walk';

type Details = Omit<Binding, 'name' | 'scope' | 'start' | 'end'>;

/** Makes code for any language, and keeps track of the scope that it stands in. */
export class CodeBuilder {
  scope: Scope;

  constructor(
    readonly text: string,
    readonly module: Module,
  ) {
    this.scope = module.scope;
  }

  textOf(span: Span | undefined): string {
    return span ? this.text.slice(span.start, span.end) : '';
  }

  /** Runs `build` in a new scope inside the present one. */
  inScope<Result>(build: (scope: Scope) => Result): Result {
    const outer = this.scope;
    this.scope = { parent: outer, bindings: new Map() };
    const result = build(this.scope);
    this.scope = outer;
    return result;
  }

  bind(at: Span, details: Details = {}, name = this.textOf(at)): Binding {
    const { scope } = this;
    const binding = { name, scope, start: at.start, end: at.end, ...details };
    const others = scope.bindings.get(name);
    if (others) others.push(binding);
    else scope.bindings.set(name, [binding]);
    return binding;
  }

  declare(at: Span, details: Details, name?: string): Declaration {
    const end = Math.max(at.end, details.value?.end ?? 0);
    return { kind: 'declaration', start: at.start, end, binding: this.bind(at, details, name) };
  }

  name(at: Span, name = this.textOf(at)): Name {
    return { kind: 'name', start: at.start, end: at.end, name, scope: this.scope };
  }

  member({ start, end }: Span, object: Code | undefined, name: string): Member {
    return { kind: 'member', start, end, object, name };
  }

  /** `quote` is the length of the marks on each side. */
  string({ start, end }: Span, quote = 1): Text {
    const content = {
      start: Math.min(end, start + quote),
      end: Math.max(Math.min(end, start + quote), end - quote),
    };
    return { kind: 'string', start, end, value: this.textOf(content), content };
  }

  /** Decimal, hex, octal or binary, with separators and a suffix such as `f` or `L`. */
  number({ start, end }: Span): Numeral {
    const written = this.text.slice(start, end).replaceAll('_', '');
    const isDecimal = !/^0[xob]/i.test(written);
    const value = Number(written.replace(isDecimal ? /[fdlumn]+$/i : /[lun]+$/i, ''));
    return { kind: 'number', start, end, value, isFloat: isDecimal && /[.efd]/i.test(written) };
  }

  constant({ start, end }: Span, value: boolean | null): Code {
    return { kind: 'constant', start, end, value };
  }

  operation({ start, end }: Span, operator: string, ...operands: Code[]): Operation {
    return { kind: 'operation', start, end, operator: operator.replace(/^([=!]=)=$/, '$1'), operands };
  }

  choice({ start, end }: Span, condition: Code, then: Code, otherwise?: Code): Code {
    return { kind: 'choice', start, end, condition, then, otherwise };
  }

  block({ start, end }: Span, statements: readonly Code[], yields = false): Code {
    return { kind: 'block', start, end, statements, yields };
  }

  assignment({ start, end }: Span, target: Code, value: Code): Code {
    const path = dottedPath(target.kind === 'index' ? target.object : target);
    if (path) this.module.assigned.add(target.kind === 'index' ? `${path}[]` : path);
    return { kind: 'assignment', start, end, target, value };
  }

  other({ start, end }: Span, children: readonly Code[] = []): Code {
    return { kind: 'other', start, end, children };
  }

  /** A `switch` or `when`, as a chain of choices. A case without tests is the default, wherever it stands. */
  cases(span: Span, cases: readonly { tests: readonly Code[]; body: Code }[]): Code {
    const tested = cases.filter(({ tests }) => tests.length > 0);
    if (tested.length > MAX_CASES)
      return this.other(
        span,
        cases.flatMap(({ tests, body }) => [...tests, body]),
      );
    const chain = tested.reduceRight<Code | undefined>(
      (otherwise, { tests, body }) =>
        this.choice(
          span,
          tests.length > 1 ? this.operation(span, '||', ...tests) : tests[0],
          body,
          otherwise,
        ),
      cases.find(({ tests }) => tests.length === 0)?.body,
    );
    return chain ?? this.other(span);
  }
}

/** Each case nests the next, and the evaluator recurses. */
const MAX_CASES = 100;
