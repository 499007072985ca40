// Which way conditions go, so that branches of `if` and `?:` that belong together are paired.
import type { Project } from '../../project/project';
import type { Code } from '../../syntax/code/model';
import type { SourceFile } from '../../syntax/sourceFile';
import { swift } from '../../values/apple/platform';
import { decide } from '../../values/code/choices';
import { contextOf } from '../../values/code/interpreter';
import type { Context } from '../../values/code/model';
import { Evaluation } from '../../values/evaluation';
import type { Branch } from './model';

const MAY_ASK_APPEARANCE = /dark|light|night/i;
const ENABLED = /enabled$|valid$|(?:^|\.)can[A-Z]\w*$/i;
const DISABLED = /disabled$|invalid$/i;

/** One appearance, and the truth of some conditions. Two are the same if they are written alike. */
export class State {
  constructor(
    readonly project: Project,
    readonly file: SourceFile,
    readonly isDark: boolean,
    private readonly truths: ReadonlyMap<string, boolean> = new Map(),
    /** Those that are only tried, and do not follow from where the color in hand stands. */
    private readonly tried: ReadonlySet<string> = new Set(),
  ) {}

  /** `offered` learns of the appearances that a value depends on. */
  context(offered = new Set<string>()): Context {
    return contextOf(
      this.file,
      swift,
      new Evaluation(this.project, this.isDark ? 'dark' : undefined, offered),
    );
  }

  inLight(): State {
    return new State(this.project, this.file, false);
  }

  /** Undefined unless the appearance decides it. */
  byAppearance(condition: Code): boolean | undefined {
    return MAY_ASK_APPEARANCE.test(this.file.textOf(condition))
      ? decide(condition, this.context())
      : undefined;
  }

  truthOf(condition: Code): boolean | undefined {
    if (condition.kind === 'constant') return !!condition.value;
    const { key, isNegated } = this.claimOf(condition);
    const truth = this.truths.get(key);
    return truth === undefined ? this.byAppearance(condition) : truth !== isNegated;
  }

  /** Undefined if the branch cannot be taken in this state. */
  taking({ condition, truth }: Branch, isTried = false): State | undefined {
    const known = this.truthOf(condition);
    if (known !== undefined) return known === truth ? this : undefined;
    const { key, isNegated } = this.claimOf(condition);
    const truths = new Map(this.truths).set(key, truth !== isNegated);
    return new State(
      this.project,
      this.file,
      this.isDark,
      truths,
      isTried ? new Set(this.tried).add(key) : this.tried,
    );
  }

  /** Whether the other conditions of this state may rule out the way that this one is taken to go. */
  mayConflict(condition: Code): boolean {
    const { key } = this.claimOf(condition);
    return this.truths.has(key) ? this.tried.has(key) && this.truths.size > 1 : this.truths.size > 0;
  }

  /** By the condition's name, as with `isEnabled` when it is false. */
  meansDisabled(condition: Code): boolean {
    const { key } = this.claimOf(condition);
    const truth = this.truths.get(key);
    return DISABLED.test(key) ? truth === true : ENABLED.test(key) && truth === false;
  }

  private claimOf(condition: Code): { key: string; isNegated: boolean } {
    // The condition of an `#if`, and a pattern that binds names, have no text.
    const textOf = (code: Code): string =>
      this.file.textOf(code).replace(/\s|\bself\./g, '') || `#${code.start}`;
    if (condition.kind === 'operation' && condition.operator === '!') {
      const { key, isNegated } = this.claimOf(condition.operands[0]);
      return { key, isNegated: !isNegated };
    }
    if (condition.kind === 'operation' && /^[=!]=$/.test(condition.operator))
      return { key: condition.operands.map(textOf).join('=='), isNegated: condition.operator === '!=' };
    return { key: textOf(condition), isNegated: false };
  }
}
