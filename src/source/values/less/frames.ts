// Less's scopes. A variable is looked up, and its value worked out, where it is used; a scope's last definition wins.
import type { Assignment, Body, Rule, Statement } from '../../syntax/preprocessed/less';
import type { Place } from '../preprocessed/trace';
import type { Value } from '../preprocessed/value';

export interface Known {
  readonly value: Value;
  readonly guessed: boolean;
}

export interface Variable {
  readonly place: Place;
  /** An argument is worked out before the call. */
  readonly source: Assignment['value'] | ({ readonly kind: 'known' } & Known);
  /** How many of its frame's imports had been missed before it. Any later one may override it. */
  readonly missed: number;
  /** For one that a mixin gave to its caller, the mixin's scopes. */
  readonly frames?: readonly Frame[];
}

/** Statements with the scopes in which they are written. */
export interface Closure {
  readonly body: Body;
  readonly path: string;
  readonly frames: readonly Frame[];
}

export interface Mixin extends Closure {
  readonly rule: Rule;
}

export class Frame {
  readonly variables = new Map<string, Variable>();
  readonly mixins = new Map<string, Mixin[]>();
  /** With those of its imports in their places. */
  readonly statements: { readonly statement: Statement; readonly path: string }[] = [];
  missedImports = 0;

  define(place: Place, source: Variable['source']): void {
    this.variables.set(place.name.slice(1), { place, source, missed: this.missedImports });
  }

  addMixins(name: string, mixins: readonly Mixin[]): void {
    const known = this.mixins.get(name);
    if (known) for (const mixin of mixins) known.push(mixin);
    else this.mixins.set(name, [...mixins]);
  }
}

export interface Context {
  readonly path: string;
  /** Innermost first. */
  readonly frames: readonly Frame[];
  /** What variables have come to in these frames. */
  readonly cache: Map<Variable, Known>;
  /** Only there does `/` divide. */
  readonly isInParentheses?: boolean;
  /** What `default()` gives in a guard. */
  readonly isDefault?: boolean;
  /** Set where code is read without being reached. */
  readonly isSurvey?: boolean;
}

export function contextOf(path: string, frames: readonly Frame[]): Context {
  return { path, frames, cache: new Map() };
}
