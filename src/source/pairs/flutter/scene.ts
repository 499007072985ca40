// One theme and one way through a widget's choices, and what its arguments come to there.
import type { Project } from '../../project/project';
import type { Call, Code } from '../../syntax/code/model';
import { ancestorsOf, bindingsOf, entryNamed, lastName } from '../../syntax/code/walk';
import type { SourceFile } from '../../syntax/sourceFile';
import { decide } from '../../values/code/choices';
import { resolveCode } from '../../values/code/expressions';
import { contextOf } from '../../values/code/interpreter';
import type { Context, Value } from '../../values/code/model';
import { isNull, memberAt } from '../../values/code/values';
import { Evaluation } from '../../values/evaluation';
import { themeAt } from '../../values/flutter/apps';
import { flutter } from '../../values/flutter/platform';
import type { Paint } from '../model';
import { type Branch, calleeOf, contains } from './tree';

/** An argument or a property that is set, though its value may not be known. */
export interface Given {
  /** Where it is written in this file. */
  readonly code?: Code;
  readonly valueIn: (context: Context) => Value | undefined;
}

/** What has the properties that its arguments name, and no others. */
export const STYLE_CLASS =
  /^(?:TextStyle|GoogleFonts\.\w+|(?:Box|Shape)Decoration|ButtonStyle|\w+\.styleFrom|IconThemeData)$/;
const IN_ALL_STATES = /^(?:Widget|Material)StateProperty(?:All|\.all)$/;
const MAX_HOPS = 16;

/** Conditions, as `questionOf` words them, with the answer that disables a control. */
const DISABLING: readonly [RegExp, boolean][] = [
  [/^[\w.]*(?:disable|readOnly)\w*$|^(?:\w+\.)?on[A-Z]\w*==null$/i, true],
  [/^[\w.]*(?:[eE]nabled?|[vV]alid|\b_?can[A-Z]\w*)$/, false],
];

export class Scene {
  private readonly offered = new Set<string>();
  private readonly context: Context;
  /** The branches that lead to the color in hand, and that no value decides. */
  private readonly taken: Branch[] = [];
  private readonly answers = new Map<string, boolean>();
  /** False if the color in hand is not used in this theme. */
  readonly isPossible: boolean;
  /** The conditions met so far that have no answer. */
  readonly open: Code[] = [];

  constructor(
    project: Project,
    readonly file: SourceFile,
    isDark: boolean,
    branches: readonly Branch[],
  ) {
    const evaluation = new Evaluation(project, isDark ? 'dark' : undefined, this.offered);
    this.context = contextOf(file, flutter, evaluation);
    this.isPossible = branches.every((branch) => {
      const truth = this.truthOf(branch.condition);
      if (truth !== undefined) return truth === branch.holds;
      const [question, isNegated] = this.questionOf(branch.condition);
      this.answers.set(question, branch.holds !== isNegated);
      return this.taken.push(branch);
    });
  }

  /** Whether anything so far has depended on the theme's brightness. */
  get isThemed(): boolean {
    return this.offered.has('dark');
  }

  get isDisabled(): boolean {
    return [...this.answers].some(([question, answer]) =>
      DISABLING.some(([pattern, disabling]) => answer === disabling && pattern.test(question)),
    );
  }

  /** Whether the color in hand depends on a condition, within `code` if that is given. */
  hasChosen(code?: Code): boolean {
    return this.taken.some(({ condition }) => !code || contains(code, condition));
  }

  truthOf(condition: Code): boolean | undefined {
    const [question, isNegated] = this.questionOf(condition);
    const answer = this.answers.get(question);
    return answer === undefined ? decide(condition, this.context) : answer !== isNegated;
  }

  valueOf(given: Given | undefined): Value | undefined {
    return given?.valueIn(this.context);
  }

  /** The first of some named arguments that is set. */
  argument(call: Call, ...keys: readonly string[]): Given | undefined {
    return keys.reduce<Given | undefined>(
      (found, key) => found ?? this.written(entryNamed(call, key)?.value),
      undefined,
    );
  }

  /** The first of some properties that a style or a decoration sets. */
  property(owner: Given | undefined, ...keys: readonly string[]): Given | undefined {
    for (let hops = 0; owner && hops < MAX_HOPS; hops++) {
      const { code } = owner;
      const named = code && this.definitionOf(code);
      if (named) owner = this.written(named);
      else if (code?.kind !== 'call') break;
      else if (STYLE_CLASS.test(calleeOf(code)) || /^(?:copyWith|apply)$/.test(lastName(code))) {
        const own = this.argument(code, ...keys);
        if (own) return own;
        const isCopy = !STYLE_CLASS.test(calleeOf(code)) && code.callee.kind === 'member';
        owner = isCopy ? this.written(code.callee.object) : this.argument(code, 'textStyle');
      } else break;
    }
    return keys.reduce<Given | undefined>((found, key) => found ?? this.member(owner, key), undefined);
  }

  /** A property of the theme that a widget has, by its dotted path. Nothing is worked out until it is asked for. */
  themed(widget: Call, path: string): Given {
    const valueIn = (context: Context): Value | undefined => {
      const around = [...ancestorsOf(widget)].find(
        (outer): outer is Call => outer.kind === 'call' && /^(?:Animated)?Theme$/.test(calleeOf(outer)),
      );
      const theme = around ? this.argument(around, 'data')?.valueIn(context) : themeAt(undefined, context);
      return memberAt(theme, ...path.split('.'));
    };
    return { valueIn };
  }

  paint({ code, valueIn }: Given): Paint {
    const { file } = this;
    return {
      place: code && { path: file.path, start: code.start, end: code.end },
      evaluate(evaluation) {
        const written = code && resolveCode(file, code, flutter, evaluation);
        if (written) return written;
        const value = valueIn(contextOf(file, flutter, evaluation));
        const isWrapped = value?.kind === 'object' && value.type === 'WidgetStatePropertyAll';
        const color = isWrapped ? memberAt(value, 'value') : value;
        return color?.kind === 'color' ? { color: color.color, clipped: color.clipped } : undefined;
      },
    };
  }

  /** One wording for `a != b`, `!(a == b)` and `a == b`, and whether the condition says the opposite. */
  private questionOf(condition: Code): [question: string, isNegated: boolean] {
    const textOf = (code: Code): string => this.file.textOf(code).replace(/\s+/g, '');
    if (condition.kind !== 'operation') return [textOf(condition), false];
    const { operator, operands } = condition;
    if (operator !== '!') return [operands.map(textOf).join(operator.replace('!=', '==')), operator === '!='];
    const [question, isNegated] = this.questionOf(operands[0]);
    return [question, !isNegated];
  }

  /** What a variable of this file that never changes is written as. */
  private definitionOf(code: Code): Code | undefined {
    const binding = code.kind === 'name' ? bindingsOf(code.name, code.scope)?.at(0) : undefined;
    if (!binding || binding.isParameter || binding.value?.kind === 'function') return undefined;
    return binding.isMutable && this.file.module.assigned.has(binding.name) ? undefined : binding.value;
  }

  private member(owner: Given | undefined, name: string): Given | undefined {
    const given = owner && { valueIn: (context: Context) => memberAt(owner.valueIn(context), name) };
    return isNull(this.valueOf(given)) ? undefined : given;
  }

  private written(code: Code | undefined): Given | undefined {
    if (!code || (code.kind === 'constant' && code.value === null)) return undefined;
    if (code.kind === 'call' && IN_ALL_STATES.test(calleeOf(code)))
      return this.written(code.entries.at(0)?.value);
    if (code.kind === 'choice') {
      const truth = this.truthOf(code.condition);
      if (truth !== undefined) return this.written(truth ? code.then : code.otherwise);
      this.open.push(code.condition);
    }
    return { code, valueIn: (context) => context.evaluate(code) };
  }
}
