// The color of a class: the project's own rule for it, or else Tailwind's.
import { folderOf } from '../project/paths';
import type { ClassSlot, CssSlot } from '../syntax/model';
import type { SourceFile } from '../syntax/sourceFile';
import { type ClassRule, ownRules } from './css/ownClasses';
import { type Evaluation, type Recollection, definitionAt } from './evaluation';
import type { Expression, Resolved } from './expression';
import { type ColorClass, parseClass, tailwindColor } from './tailwind/colorClass';

type ReadValue = (file: SourceFile, slot: CssSlot) => Expression[];

/** What a rule of that name would set. */
const PROPERTIES: Readonly<Record<string, RegExp>> = {
  text: /^color$/,
  bg: /^background(?:-color|-image)?$/,
  border: /^border(?:-color)?$/,
  fill: /^fill$/,
  stroke: /^stroke$/,
};

function ownColor(
  name: string,
  rules: readonly ClassRule[],
  read: ReadValue,
  evaluation: Evaluation,
): Resolved | undefined {
  const isDark = rules.some(({ scheme }) => scheme === 'dark') && evaluation.isDark();
  const applying = rules.filter(({ scheme }) => scheme !== 'dark' || isDark);
  const inFile = applying.filter(({ file }) => file === applying[0].file);
  const { file, slot } = inFile.findLast(({ scheme }) => scheme === 'dark') ?? inFile.at(-1) ?? {};
  if (!file || !slot) return undefined;
  if (
    applying.some(
      (other) => other.file !== file && other.slot && other.file.textOf(other.slot) !== file.textOf(slot),
    )
  )
    evaluation.assume('Other stylesheets define this class too.');
  const colors = read(file, slot).filter(({ nested }) => !nested);
  const value =
    colors.length === 1 &&
    evaluation.follow(definitionAt(file, name, slot.start), () => colors[0].evaluate(evaluation));
  return value ? { color: value.color, clipped: value.clipped } : undefined;
}

function colorOfClass(
  file: SourceFile,
  slot: ClassSlot,
  parsed: ColorClass,
  read: ReadValue,
  evaluation: Evaluation,
): Resolved | undefined {
  const name = file.textOf(slot);
  const property = PROPERTIES[parsed.utility];
  const rules =
    property && !/[[(/]/.test(name) ? ownRules(evaluation.project, file.path, name, property) : [];
  const setting = rules.filter((rule) => rule.slot);
  // Variants exist only for Tailwind's own classes, and for those that a project hands to it.
  const isOwn =
    setting.length > 0 &&
    (slot.variants.length === 0 ||
      setting.some(({ slot: own }) =>
        /^@(?:utility|layer)/.test((own?.block?.parent ?? own?.block)?.header ?? ''),
      ));
  const isOnlyDark = isOwn && setting.every(({ scheme }) => scheme === 'dark') && !evaluation.isDark();
  return isOwn && !isOnlyDark
    ? ownColor(name, setting, read, evaluation)
    : tailwindColor(file, slot, parsed, evaluation);
}

/** What a folder's classes weigh in the project's cache, in characters of source. */
const FOLDER_WEIGHT = 10_000;

const ownStyles = new WeakMap<SourceFile, boolean>();

function hasOwnStyles(file: SourceFile): boolean {
  const has =
    ownStyles.get(file) ??
    (!/\.[jt]sx?$/.test(file.path) ||
      file.variables.length > 0 ||
      /\.(?:p?css|s[ac]ss|less)["']/.test(file.text));
  ownStyles.set(file, has);
  return has;
}

export function classExpression(file: SourceFile, slot: ClassSlot, read: ReadValue): Expression | undefined {
  const parsed = parseClass(file.textOf(slot));
  return (
    parsed && {
      start: slot.start,
      end: slot.end,
      indirect: !parsed.value.startsWith('[') || parsed.value.includes('--'),
      evaluate(evaluation) {
        const evaluate = (own: Evaluation): Resolved | undefined =>
          colorOfClass(file, slot, parsed, read, own);
        // Components of one folder see the same styles, unless one has styles of its own.
        const isShared =
          !evaluation.variables &&
          !hasOwnStyles(file) &&
          !slot.list.some((other) => other.includes('-opacity-'));
        const memory =
          isShared &&
          evaluation.project.untilAnyChange(
            `classes in ${folderOf(file.path)}`,
            () => new Map<string, Recollection<Resolved | undefined>>(),
            () => FOLDER_WEIGHT,
          );
        return memory
          ? evaluation.recall(memory, `${slot.variants.length > 0} ${file.textOf(slot)}`, evaluate)
          : evaluate(evaluation);
      },
    }
  );
}
