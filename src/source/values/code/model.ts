// What code evaluates to. Undefined always means "cannot be known"; what is surely absent is NULL.
import type { CssColor } from '../../../color/css';
import type { AlphaOrder } from '../../../color/hex';
import type { Binding, Call, Choice, Code, Lambda, Name, Scope } from '../../syntax/code/model';
import type { SourceFile } from '../../syntax/sourceFile';
import type { Definition, Evaluation } from '../evaluation';
import type { Notation } from '../expression';

interface Named {
  /** The variable or property that it was last read from. */
  readonly definition?: Definition;
}

export interface ColorValue extends Named, CssColor {
  readonly kind: 'color';
  /** Set if all of it is written out in one piece of code, which can then be rewritten. */
  readonly literal?: { readonly code: Code; readonly notation: Notation; readonly alphaOrder?: AlphaOrder };
  /** For a color that has more, such as a swatch's shades. */
  member?(name: string): Value | undefined;
}

export interface NumberValue extends Named {
  readonly kind: 'number';
  readonly value: number;
  readonly isFloat: boolean;
}

export interface StringValue extends Named {
  readonly kind: 'string';
  readonly value: string;
}

export interface ConstantValue extends Named {
  readonly kind: 'constant';
  readonly value: boolean | null;
}

/** Objects, lists, modules, types, instances and functions. Nothing of them is worked out until it is asked for. */
export interface ObjectValue extends Named {
  readonly kind: 'object';
  /** The name of an instance's type, where that matters. */
  readonly type?: string;
  /** The name of an enum's case, by which two are compared. */
  readonly value?: string;
  member?(name: string): Value | undefined;
  /** An instance's members as a subclass's instance inherits them, so that they see its overrides. */
  membersFor?(self: Lazy): (name: string) => Value | undefined;
  /** Set for an object that is written out in one place. */
  readonly source?: { readonly code: Code; readonly context: Context };
  /** All of them, in order; undefined if they cannot be known. */
  keys?(): readonly string[] | undefined;
  call?(args: readonly Argument[], site?: Site): Value | undefined;
}

export type Value = ColorValue | NumberValue | StringValue | ConstantValue | ObjectValue;

export type Lazy = () => Value | undefined;

export interface Argument {
  readonly label?: string;
  readonly value: Lazy;
  /** As written in the call's file. */
  readonly code?: Code;
}

/** A call as written, for functions that need more than the values of their arguments. */
export interface Site {
  readonly call: Call;
  readonly context: Context;
}

/** What a function's parameters or an instance's fields stand for while it is evaluated. */
export interface Frame {
  readonly values: ReadonlyMap<Binding, Lazy>;
  readonly self?: Lazy;
  /** The members that `self` has. */
  readonly scope?: Scope;
}

/** A place in one file from which code is evaluated. */
export interface Context {
  readonly evaluation: Evaluation;
  readonly file: SourceFile;
  readonly platform: Platform;
  evaluate(code: Code): Value | undefined;
  /** The value of a name's declarations; several are overloads. */
  valueOf(bindings: readonly Binding[]): Value | undefined;
  /** With the platform's methods and the project's extensions. */
  member(value: Value | undefined, name: string): Value | undefined;
  /** The value that a function's body returns. */
  run(lambda: Lambda): Value | undefined;
  /** The top level of another file of the same platform. */
  in(path: string): Context | undefined;
  with(frame: Frame): Context;
  /** The top level of this file, in an evaluation of the app's first run. */
  onFirstRun(): Context;
  /** What `this` stands for, if an instance is being evaluated. */
  self(): Value | undefined;
}

/** What a language and its frameworks add to the one evaluator. */
export interface Platform {
  /** Whether `1 / 2` is 0. */
  readonly dividesIntegers?: boolean;
  /** A name that no scope of the file declares: one from another file, or a framework's. */
  global(name: Name, context: Context): Value | undefined;
  /** What an import gives. */
  module?(specifier: string, context: Context): Value | undefined;
  /** A member that the value itself lacks: a color's method, or an extension. */
  member?(value: Value, name: string, context: Context): Value | undefined;
  /** Whether another file may assign to a mutable variable, whose value then cannot be known. */
  isAssignedElsewhere?(binding: Binding, context: Context): boolean;
  /** What is known of a variable that is assigned somewhere. */
  reassigned?(binding: Binding, context: Context): Value | undefined;
  /** A last try for a name, member or call without a value: a theme that a framework hands in, or `.white`. */
  supply?(code: Code, context: Context): Value | undefined;
  /** What a choice that cannot be decided gives, where the platform knows better than what its branches agree on. */
  between?(choice: Choice, branches: readonly (Value | undefined)[], context: Context): Value | undefined;
  /** What a value other than a color means where `code` stands: a CSS string, a packed integer. */
  colorOf?(value: Value, code: Code, context: Context): ColorValue | undefined;
}
