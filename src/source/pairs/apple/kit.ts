// UIKit's and AppKit's views, as far as one function sets their colors.
import type { Code } from '../../syntax/code/model';
import { ancestorsOf, bindingsOf, dottedPath, entryNamed, lastName, walk } from '../../syntax/code/walk';
import type { SourceFile } from '../../syntax/sourceFile';
import { own } from '../../values/code/values';
import { mainArgument } from './chains';
import { fillOf } from './fills';
import { type View, addView } from './model';

type Property = 'color' | 'background' | 'font';

const PROPERTIES: Readonly<Record<string, Property>> = {
  textColor: 'color',
  foregroundColor: 'color',
  baseForegroundColor: 'color',
  backgroundColor: 'background',
  baseBackgroundColor: 'background',
  font: 'font',
};

/** More than this for one view is generated code. */
const MAX_SETTINGS = 50;

interface Setting {
  readonly property: Property;
  /** The path of the view, without `self`. */
  readonly view: string;
  readonly value: Code;
  readonly statement: Code;
}

/** A name that the file declares is not one of UIKit's properties. */
const isVariable = (target: Code): boolean =>
  target.kind === 'name' && !!bindingsOf(target.name, target.scope);

function settingOf(statement: Code): Setting | undefined {
  const setting = (
    target: Code,
    property: Property | undefined,
    value: Code | undefined,
  ): Setting | undefined => {
    const path = property && dottedPath(target);
    const view = path?.replace(/^this\.|(?:\.titleLabel)?\.?\w+$/g, '');
    return property && value && view !== undefined ? { property, view, value, statement } : undefined;
  };
  if (statement.kind === 'assignment' && !isVariable(statement.target))
    return setting(statement.target, own(PROPERTIES, lastName(statement.target)), statement.value);
  if (statement.kind !== 'call' || lastName(statement) !== 'setTitleColor') return undefined;
  const isNormal = lastName(entryNamed(statement, 'for')?.value) === 'normal';
  return isNormal ? setting(statement.callee, 'color', mainArgument(statement)) : undefined;
}

/** A view for each `if` around a statement; the innermost is returned. */
function branchesAround(statement: Code): View | undefined {
  const outers = [statement, ...ancestorsOf(statement)];
  return outers.reduceRight<View | undefined>((parent, outer, index) => {
    if (outer.kind !== 'choice') return parent;
    return addView(parent, 'if', {
      branch: { condition: outer.condition, truth: outer.then === outers[index - 1] },
    });
  }, undefined);
}

/** The view as it is once `setting` and the rest of its block have run. */
function viewAt(setting: Setting, all: readonly Setting[]): View {
  const blocks = [...ancestorsOf(setting.statement)];
  const inForce = (property: Property): Setting | undefined =>
    all.findLast(
      (other) => other.property === property && blocks.some((block) => block === other.statement.parent),
    );
  const [color, background, font] = (['color', 'background', 'font'] as const).map(inForce);
  const isTogether = color?.statement.parent === background?.statement.parent;
  const isChanged = all.some(
    (other) =>
      other.property !== 'font' &&
      other !== color &&
      other !== background &&
      (!isTogether ||
        (other.statement.start > setting.statement.start &&
          [...ancestorsOf(other.statement)].includes(blocks[0]))),
  );
  return addView(branchesAround(setting.statement), setting.view || 'this view', {
    content: color ? 'text' : 'none',
    color: color && fillOf(color.value),
    background: background && fillOf(background.value),
    font: font?.value ?? 'unknown',
    doubt: isChanged ? 'the function sets its colors more than once' : undefined,
    gap: 'the view may be shown anywhere',
  });
}

export function kitViews(file: SourceFile): View[] {
  const byView = new Map<string, Setting[]>();
  for (const root of file.module.roots)
    walk(root, (code) => {
      const setting = settingOf(code);
      if (!setting) return;
      const scope = [...ancestorsOf(code)].find(({ kind }) => kind === 'function');
      const key = `${scope?.start} ${setting.view}`;
      byView.set(key, [...(byView.get(key) ?? []).slice(-MAX_SETTINGS), setting]);
    });
  return [...byView.values()]
    .filter((all) => all.some(({ property }) => property === 'color'))
    .flatMap((all) =>
      all.filter(({ property }) => property !== 'font').map((setting) => viewAt(setting, all)),
    );
}
