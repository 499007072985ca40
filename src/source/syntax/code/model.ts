// The one form that the code of every language is lowered to, so that there is one evaluator.
import type { Span } from '../../../span';

interface Node extends Span {
  /** Set once the whole tree is built. */
  parent?: Code;
}

export interface Text extends Node {
  readonly kind: 'string';
  /** As written, without quotes; escapes are not decoded. */
  readonly value: string;
  readonly content: Span;
}

/** A string with code in it. The text between the holes is in the file. */
export interface Template extends Node {
  readonly kind: 'template';
  readonly content: Span;
  /** Each span includes its marks, such as `${` and `}`. */
  readonly holes: readonly (Span & { readonly code: Code })[];
}

export interface Numeral extends Node {
  readonly kind: 'number';
  readonly value: number;
  readonly isFloat: boolean;
}

export interface Constant extends Node {
  readonly kind: 'constant';
  /** Null stands for `undefined` and `nil` too. */
  readonly value: boolean | null;
}

/** `this` and `self` are both the name `this`. */
export interface Name extends Node {
  readonly kind: 'name';
  readonly name: string;
  readonly scope: Scope;
}

export interface Member extends Node {
  readonly kind: 'member';
  /** Absent in Swift's and Dart's `.white`, where the expected type supplies it. */
  readonly object?: Code;
  readonly name: string;
}

export interface Index extends Node {
  readonly kind: 'index';
  readonly object: Code;
  readonly index: Code;
}

/** An argument, an object's property or an element's attribute. Its span starts at its key. */
export interface Entry extends Span {
  /** Code, if it is computed. Absent for a positional argument or a spread. */
  readonly key?: string | Code;
  readonly value: Code;
  readonly isSpread?: boolean;
}

/** Also `new`, and a tagged template. A trailing lambda is the last argument. */
export interface Call extends Node {
  readonly kind: 'call';
  readonly callee: Code;
  readonly entries: readonly Entry[];
}

/** An object or map literal; or a list, whose entries have no keys. */
export interface Collection extends Node {
  readonly kind: 'object' | 'list';
  readonly entries: readonly Entry[];
}

/** A JSX element. A fragment has no tag. */
export interface Markup extends Node {
  readonly kind: 'element';
  readonly tag?: Code;
  readonly entries: readonly Entry[];
  /** Text that is not blank is a string. */
  readonly children: readonly Code[];
}

/** `if` and `?:`; `switch` and `when` are chains of these. */
export interface Choice extends Node {
  readonly kind: 'choice';
  readonly condition: Code;
  readonly then: Code;
  readonly otherwise?: Code;
}

/** Under JavaScript's spelling, with `==` and `!=` for every kind of equality. One operand makes it a prefix. */
export interface Operation extends Node {
  readonly kind: 'operation';
  readonly operator: string;
  readonly operands: readonly Code[];
}

export interface Lambda extends Node {
  readonly kind: 'function';
  readonly parameters: readonly Binding[];
  readonly body: Code;
  /** Whether reading it calls it: a getter or a computed property. */
  readonly isGetter?: boolean;
}

export interface Sequence extends Node {
  readonly kind: 'block';
  readonly statements: readonly Code[];
  /** Whether its last statement is its value, as in a Kotlin lambda. */
  readonly yields?: boolean;
}

export interface Return extends Node {
  readonly kind: 'return';
  readonly value?: Code;
}

export interface Assignment extends Node {
  readonly kind: 'assignment';
  readonly target: Code;
  readonly value: Code;
}

/** Where a name gets its value: a variable, field, function or class. */
export interface Declaration extends Node {
  readonly kind: 'declaration';
  readonly binding: Binding;
}

/** A class, struct, singleton, enum or extension. Its members, static or not, are the bindings of its scope. */
export interface Type extends Node {
  readonly kind: 'type';
  readonly name: string;
  readonly scope: Scope;
  /** Names, or calls where the superclass's constructor is given arguments. */
  readonly supertypes: readonly Code[];
  /** Declarations of the members. A constructor is a function named `init`, or by its own name in Dart. */
  readonly members: readonly Code[];
  /** Whether it adds members to the type of that name. */
  readonly isExtension?: boolean;
}

/** A whole module, as an import gives it. */
export interface Import extends Node {
  readonly kind: 'import';
  readonly specifier: string;
}

/** Anything else. It has no value, but what is inside it is still read. */
export interface Other extends Node {
  readonly kind: 'other';
  readonly children: readonly Code[];
}

export type Code =
  | Text
  | Template
  | Numeral
  | Constant
  | Name
  | Member
  | Index
  | Call
  | Collection
  | Markup
  | Choice
  | Operation
  | Lambda
  | Sequence
  | Return
  | Assignment
  | Declaration
  | Type
  | Import
  | Other;

/** A declared name. Its span is the name's. */
export interface Binding extends Span {
  readonly name: string;
  readonly scope: Scope;
  /** For a parameter, its default. Absent for a loop's variable, and for a field that a constructor sets. */
  readonly value?: Code;
  /** As written, without type arguments or `?`; for a function, what it returns. */
  readonly type?: string;
  readonly isParameter?: boolean;
  /** What callers call a parameter that is passed by name. */
  readonly label?: string;
  /** Whether a constructor's parameter is also a field: Kotlin's `val x`, Dart's `this.x`. */
  readonly isField?: boolean;
  /** Whether it could be assigned again. */
  readonly isMutable?: boolean;
  /** Whether a subclass may give the member another value. */
  readonly isOpen?: boolean;
  /** Whether a member belongs to its type, and not to an instance. */
  readonly isStatic?: boolean;
  /** Whether other files cannot see it. */
  readonly isPrivate?: boolean;
  /** Whether other files can read it but not assign to it. */
  readonly hasPrivateSetter?: boolean;
  /** Whether it is a case of an enum, made by the enum's constructor. */
  readonly isCase?: boolean;
  /** The type that a Kotlin extension function or property is for. */
  readonly receiver?: string;
  /** A Swift property's wrapper, such as `@State`. */
  readonly wrapper?: string;
}

export interface Scope {
  readonly parent?: Scope;
  /** Several for a name that is overloaded. */
  readonly bindings: Map<string, Binding[]>;
  /** Set if the bindings are this type's members. */
  owner?: Type;
}

/** An import or export that brings in names without listing them all. */
export interface Inclusion {
  readonly specifier: string;
  /** Only these names; or all but the hidden ones. */
  readonly shown?: readonly string[];
  readonly hidden?: readonly string[];
}

/** The code of one file, which for Vue or HTML is several pieces. */
export interface Module {
  /** Of the top level. */
  readonly scope: Scope;
  readonly roots: Code[];
  /** JavaScript's. CommonJS's `module.exports` is under that name. */
  readonly exports: Map<string, Binding>;
  /** `export *`. */
  readonly reexports: Inclusion[];
  /** Swift's plain `import`, and Kotlin's and Java's `import a.b.*`. */
  readonly inclusions: Inclusion[];
  /** Kotlin's or Java's package. */
  namespace?: string;
  /** The targets of assignments, as dotted paths. Their values cannot be known. */
  readonly assigned: Set<string>;
}

export function createModule(): Module {
  return {
    scope: { bindings: new Map() },
    roots: [],
    exports: new Map(),
    reexports: [],
    inclusions: [],
    assigned: new Set(),
  };
}
