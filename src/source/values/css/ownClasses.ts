// The colors of classes that a project's own stylesheets define.
import type { Project } from '../../project/project';
import { patternIndex } from '../../project/textIndex';
import type { CssSlot } from '../../syntax/model';
import type { SourceFile } from '../../syntax/sourceFile';
import { COLOR_UTILITIES } from '../../syntax/text/classList';
import { librariesOf, reaching } from './reach';
import { schemeOfUse } from './themes';

const definedClasses = patternIndex(
  'classes named like utilities',
  /\.(?:p?css|s[ac]ss|less|html?)$/i,
  new RegExp(String.raw`(?:\.|@utility )((?:${COLOR_UTILITIES})-[\w-]{1,60})(?=\s{0,4}[{,\n])`, 'g'),
);

export interface ClassRule {
  readonly file: SourceFile;
  /** The value of the property asked for; absent if the rule sets only others. */
  readonly slot?: CssSlot;
  readonly scheme?: string;
}

/** Tailwind's own output is not the project's word on a class. */
const GENERATED = /tailwindcss v\d|--tw-(?:ring-inset|border-style|shadow)/;

function rulesIn(project: Project, path: string): ReadonlyMap<string, readonly CssSlot[]> {
  return project.memo(
    `class rules in ${path}`,
    () => {
      const byClass = new Map<string, CssSlot[]>();
      const file = GENERATED.test(project.text(path) ?? '') ? undefined : project.source(path);
      for (const slot of file?.slots ?? []) {
        const { block } = slot;
        // A rule under a condition other than the theme does not always apply.
        if (
          slot.kind !== 'css' ||
          !block ||
          (block.parent && !/^@layer|color-scheme/.test(block.parent.header))
        )
          continue;
        for (const selector of block.header.split(',')) {
          const [, outer, name] = /^\s*(\S+\s+)?(?:\.|@utility )([\w-]+)\s*$/.exec(selector) ?? [];
          if (name && (!outer || schemeOfUse(block))) byClass.set(name, [...(byClass.get(name) ?? []), slot]);
        }
      }
      return byClass;
    },
    (byClass) => byClass.size * 100,
  );
}

/** The rules for a class that can reach the file at `from`: those of the likeliest stylesheet that has any. */
export function ownRules(project: Project, from: string, name: string, property: RegExp): ClassRule[] {
  const listed = project.filesWith(definedClasses, name);
  const paths = [
    ...(listed.length > 0 ? reaching(project, from, listed) : []),
    ...librariesOf(project, from),
  ];
  return paths.flatMap((path) => {
    const slots = rulesIn(project, path).get(name) ?? [];
    const file = slots.length > 0 && project.source(path);
    return file
      ? slots.map((slot) => ({
          file,
          slot: property.test(slot.property) ? slot : undefined,
          scheme: schemeOfUse(slot.block),
        }))
      : [];
  });
}
