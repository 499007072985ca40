// One way in which a file's composables can turn out: in a theme, and under the conditions that lead to one color.
import { type Guard, guardOf } from '../../../syntax/code/branches';
import type { Code } from '../../../syntax/code/model';
import { ancestorsOf, bindingsOf, lastName } from '../../../syntax/code/walk';
import type { SourceFile } from '../../../syntax/sourceFile';
import { currentScheme } from '../../../values/android/libraries';
import { android } from '../../../values/android/platform';
import { decide } from '../../../values/code/choices';
import { resolveCode } from '../../../values/code/expressions';
import { contextOf } from '../../../values/code/interpreter';
import type { Context, Value } from '../../../values/code/model';
import type { Paint } from '../../model';
import { paintOfCode } from '../../paints';
import type { Survey } from '../survey';

/** Names and branches are followed no further than this. */
const MAX_STEPS = 12;
const PASSES_ON = /^(?:animateColorAsState|remember|derivedStateOf|rememberUpdatedState)$/;

export interface Picked {
  readonly code: Code;
  /** Set if a condition was open, and its first branch was taken. */
  readonly doubt?: string;
}

/** What code stands for: a local name's value, a block's last statement, the target of an animation. */
function unwrapped(code: Code): Code | undefined {
  if (code.kind === 'name') {
    const binding = bindingsOf(code.name, code.scope)?.at(0);
    return binding?.isParameter || binding?.isMutable ? undefined : binding?.value;
  }
  if (code.kind === 'block') return code.statements.at(-1);
  if (code.kind === 'member') return /^(?:getValue|value)$/.test(code.name) ? code.object : undefined;
  if (code.kind !== 'call' || !PASSES_ON.test(lastName(code))) return undefined;
  const last = code.entries.at(-1)?.value;
  const target = code.entries.find(({ key }) => key === 'targetValue') ?? code.entries.at(0);
  return last?.kind === 'function' ? last.body : target?.value;
}

export class Scene {
  /** False if the conditions rule the theme out. */
  readonly isPossible: boolean = true;
  /** The package of Material 2 or 3, if the file tells. */
  readonly library: string | undefined;
  readonly guards: Guard[] = [];

  /** `origin` is the color in hand. */
  constructor(
    readonly file: SourceFile,
    readonly survey: Survey,
    origin: Code,
  ) {
    const packages = file.module.inclusions.map(({ specifier }) => specifier.replace(/\.[A-Z].*/, ''));
    this.library = ['androidx.compose.material3', 'androidx.compose.material'].find((name) =>
      packages.includes(name),
    );
    let inner = origin;
    for (const outer of ancestorsOf(origin)) {
      if (outer.kind === 'choice' && outer.condition !== inner) {
        const holds = outer.then === inner;
        const truth = this.truthOf(outer.condition);
        if (truth === undefined) this.guards.push(guardOf(outer.condition, holds, file.text));
        else if (truth !== holds) this.isPossible = false;
      }
      inner = outer;
    }
  }

  context(): Context {
    return contextOf(this.file, android, this.survey.evaluation());
  }

  valueOf(code: Code): Value | undefined {
    return this.context().evaluate(code);
  }

  truthOf(condition: Code): boolean | undefined {
    const { test, holds } = guardOf(condition, true, this.file.text);
    const guard = this.guards.find((known) => known.test === test);
    return guard ? guard.holds === holds : decide(condition, this.context());
  }

  /** Follows names and takes branches until `isEnough` holds or nothing is left to follow. */
  pick(from: Code, isEnough: (code: Code) => boolean = () => false): Picked {
    let code = from;
    let doubt: string | undefined;
    for (
      let step = 0;
      step < MAX_STEPS && (code.kind === 'choice' || code.kind === 'block' || !isEnough(code));
      step++
    ) {
      const truth = code.kind === 'choice' ? this.truthOf(code.condition) : true;
      if (truth === undefined) doubt = 'it depends on a condition';
      const next = code.kind !== 'choice' ? unwrapped(code) : truth === false ? code.otherwise : code.then;
      if (!next) break;
      code = next;
    }
    return { code, doubt };
  }

  /** No paint for `Color.Unspecified`, which leaves the color to the default. */
  paintOf(written: Code): { paint?: Paint | 'unknown'; doubt?: string } {
    const { code, doubt } = this.pick(
      written,
      (own) => !unwrapped(own) || this.valueOf(own)?.kind === 'color',
    );
    if (lastName(code) === 'Unspecified') return { doubt };
    const placed = paintOfCode(this.file, code);
    const evaluate: Paint['evaluate'] = (evaluation) => resolveCode(this.file, code, android, evaluation);
    return { paint: placed === 'unknown' ? { evaluate } : placed, doubt };
  }

  /** A color that comes from the app's color scheme. */
  schemePaint(read: (scheme: Value | undefined, context: Context) => Value | undefined): Paint {
    return {
      evaluate: (evaluation) => {
        const context = contextOf(this.file, android, evaluation);
        const value = read(currentScheme(this.library, context), context);
        return value?.kind === 'color' ? { color: value.color, clipped: false } : undefined;
      },
    };
  }
}
