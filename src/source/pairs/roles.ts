// Names of roles that belong together, in any design system.
import type { Code, Entry } from '../syntax/code/model';
import { recipientOf } from '../syntax/code/walk';
import type { SourceFile } from '../syntax/sourceFile';
import { resolveCode } from '../values/code/expressions';
import type { Platform } from '../values/code/model';
import type { Partner } from './model';
import { paintOfCode } from './paints';

const lowerFirst = (name: string): string => name.replace(/^./, (letter) => letter.toLowerCase());
const upperFirst = (name: string): string => name.replace(/^./, (letter) => letter.toUpperCase());

/** Material's `onSurfaceVariant` is also for plain surfaces, and Android's window has the platform's own attribute. */
const IRREGULAR: Readonly<Record<string, readonly string[]>> = {
  contrastText: ['main'],
  foreground: ['background', 'DEFAULT'],
  inverseOnSurface: ['inverseSurface'],
  onInverseSurface: ['inverseSurface'],
  colorOnSurfaceInverse: ['colorSurfaceInverse'],
  colorOnBackground: ['android:colorBackground'],
};

/** The names that the background of a text role may have: `primary` for `onPrimary`, `card` for `card-foreground`. */
export function backgroundRoles(name: string): readonly string[] {
  if (Object.hasOwn(IRREGULAR, name)) return IRREGULAR[name];
  const [, stem, word] = /^(.*)(foreground|Foreground)$/.exec(name) ?? [];
  if (word)
    return [stem + (word === 'foreground' ? 'background' : 'Background'), stem.replace(/[-_.]$/, '')].filter(
      (other) => /\w$/.test(other),
    );
  if (/^on[A-Z]/.test(name)) return [lowerFirst(name.slice(2))];
  const plain = name.replace(/(?<=[a-z_])On(?=[A-Z])|(?<=^|[-_])on[-_]/, '');
  return plain === name ? [] : [plain];
}

/** The names that the text on a background role may have. */
function textRoles(name: string): string[] {
  const guesses = [
    `on${upperFirst(name)}`,
    name.replace(/^color/, 'colorOn'),
    `${name}-foreground`,
    `${name}Foreground`,
    name.replace(/background$/, 'foreground').replace(/Background$/, 'Foreground'),
    ...Object.keys(IRREGULAR),
  ];
  return guesses.filter((guess) => backgroundRoles(guess).includes(name));
}

/** The commonest keys, which need no search. */
const NO_ROLE = /^(?:color|backgroundColor|)$/;

/** Among the roles that `find` knows, the other one of `name`'s pair. */
export function partnerAmong<Found>(
  name: string,
  find: (name: string) => Found | undefined,
): { role: Partner['role']; label: string; found: Found } | undefined {
  if (NO_ROLE.test(name)) return undefined;
  for (const [role, labels] of [
    ['text', backgroundRoles(name)],
    ['background', textRoles(name)],
  ] as const) {
    for (const label of labels) {
      const found = find(label);
      if (found !== undefined) return { role, label, found };
    }
  }
  return undefined;
}

/** For the value of a role in a call or an object that lists roles, as `lightColorScheme(onPrimary = …)` does. */
export function siblingPartner(
  file: SourceFile,
  code: Code,
  isCertain: (holder: Code, name: string) => boolean,
): Partner | undefined {
  const { name = '', holder } = recipientOf(code) ?? {};
  if (holder !== code.parent || (holder?.kind !== 'call' && holder?.kind !== 'object')) return undefined;
  const partner = partnerAmong(name, (label): Entry | undefined =>
    holder.entries.findLast(({ key }) => key === label),
  );
  if (!partner) return undefined;
  const { role, label, found } = partner;
  const paint = paintOfCode(file, found.value);
  return paint === 'unknown'
    ? undefined
    : { role, label, paint, isCertain: isCertain(holder, role === 'text' ? name : label) };
}

/** For a use of a text role, such as `scheme.onPrimary`: the same object's `primary`. */
export function memberPartner(file: SourceFile, code: Code, platform: Platform): Partner | undefined {
  if (code.kind !== 'member') return undefined;
  const [label] = backgroundRoles(code.name);
  if (label === undefined) return undefined;
  const other = { ...code, name: label };
  return {
    role: 'text',
    label,
    paint: { evaluate: (evaluation) => resolveCode(file, other, platform, evaluation) },
    isCertain: false,
  };
}
