// Swift: SwiftUI, UIKit and AppKit.
import type { Code } from '../../syntax/code/model';
import { lastName, recipientOf } from '../../syntax/code/walk';
import type { SourceFile } from '../../syntax/sourceFile';
import type { Element, Role, Surface, Use } from '../model';
import { ONLY_THEMED, elementOf } from './elements';
import { writtenIn } from './fills';
import { kitViews } from './kit';
import { type Branch, type View, inward, outward } from './model';
import { State } from './states';
import { viewTrees } from './views';
import { DECORATES } from './vocabulary';

const SETS_SWIFTUI_COLOR =
  /\.(?:foreground(?:Color|Style)|(?:listRowB|b)ackground|tint|accentColor|overlay)\b|\bZStack\b/;
const SETS_KIT_COLOR = /(?:text|[fF]oreground)Color\s*=|setTitleColor/;
const KIT_DECORATION = /^(?:border|shadow|separator)Color$/;
/** Each doubles the states that are tried. */
const MAX_OPEN_CONDITIONS = 2;
const MAX_PLACEMENTS = 8;

interface Placement {
  readonly role: 'text' | 'background';
  readonly view: View;
  /** Those within the view's own fill that lead to the color. */
  readonly branches: readonly Branch[];
}

const showsSomething = ({ content = 'none', children }: View): boolean =>
  content !== 'none' || children.some((child) => !child.color && showsSomething(child));

const placementsByFile = new WeakMap<SourceFile, ReadonlyMap<Code, Placement[]>>();

function findPlacements(file: SourceFile): Map<Code, Placement[]> {
  const views = [
    ...(SETS_SWIFTUI_COLOR.test(file.text) ? viewTrees(file).flatMap(inward) : []),
    ...(SETS_KIT_COLOR.test(file.text) ? kitViews(file) : []),
  ];
  const placements = new Map<Code, Placement[]>();
  for (const view of views) {
    const color = view.color && showsSomething(view) ? view.color : undefined;
    for (const [role, fill] of [
      ['text', color],
      ['background', view.background],
    ] as const)
      for (const [{ code }, branches] of writtenIn(fill))
        placements.set(
          code,
          [...(placements.get(code) ?? []), { role, view, branches }].slice(0, MAX_PLACEMENTS),
        );
  }
  return placements;
}

function placementsOf({ file, slot }: Use): readonly Placement[] {
  const placements = placementsByFile.get(file) ?? findPlacements(file);
  placementsByFile.set(file, placements);
  return (slot.kind === 'code' && placements.get(slot.code)) || [];
}

function roleOf(use: Use): Role | undefined {
  const placed = placementsOf(use).at(0);
  if (placed || use.slot.kind !== 'code') return placed?.role;
  const { name = '', holder } = recipientOf(use.slot.code) ?? {};
  return KIT_DECORATION.test(name) || DECORATES.test(lastName(holder)) ? 'decoration' : undefined;
}

/** Those in which the color shows, with each way that the other color's conditions can go. */
function statesOf({ role, view, branches }: Placement, start: State): State[] {
  const given = [...outward(view).flatMap(({ branch }) => branch ?? []), ...branches];
  const state = given.reduce<State | undefined>((outer, branch) => outer?.taking(branch), start);
  const others = [...outward(view), ...inward(view)].flatMap(({ color, background }) =>
    writtenIn(role === 'text' ? background : color).flatMap(([, way]) => way),
  );
  let states = state ? [state] : [];
  for (const { condition } of others) {
    if (states.length >= 2 ** MAX_OPEN_CONDITIONS) break;
    states = states.flatMap((own) =>
      [true, false].flatMap((truth) => own.taking({ condition, truth }, true) ?? []),
    );
  }
  return states;
}

function elementsOf(use: Use, isDark: boolean): Element[] {
  const start = new State(use.project, use.file, isDark);
  const elements = placementsOf(use).flatMap((placement) =>
    statesOf(placement, start).map((state) => elementOf(placement.view, state)),
  );
  return elements.length > 0 ? elements : [ONLY_THEMED];
}

/** A certain pair needs both colors set in one tree. */
const isOnlyAssumed = (use: Use): boolean =>
  !placementsOf(use).some(({ view }) => {
    const related = [...outward(view), ...inward(view)];
    return (
      related.some(({ color }) => color) && related.some(({ background, doubt }) => background && !doubt)
    );
  });

export const appleSurface: Surface = { roleOf, elementsOf, isOnlyAssumed };
