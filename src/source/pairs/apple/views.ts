// The trees of SwiftUI views in a file.
import type { Call, Code, Lambda } from '../../syntax/code/model';
import { ancestorsOf, entryNamed, lastName, walk } from '../../syntax/code/walk';
import type { SourceFile } from '../../syntax/sourceFile';
import { chainOf, definitionOf, isUnderDirective, mainArgument, statementsOf } from './chains';
import { traitsOfView } from './controls';
import { fillOf, hasOwnSize } from './fills';
import { type Traits, type View, addView, inherited } from './model';
import { backdrop, traitsOf } from './modifiers';
import { BUTTON, CONTAINER, LIST, REDRAWS, TEXT } from './vocabulary';

/** Bounds for deep nesting, and for subviews that each use the next twice. */
const MAX_DEPTH = 60;
const MAX_INLINED = 400;

const IN_PREVIEW = 'it is only a preview';

const isOneText = (code: Code | undefined): boolean => {
  const shown = statementsOf(code);
  return shown.length === 1 && /^(?:Text|Image)$/.test(lastName(chainOf(shown[0]).base));
};

/** What `under` is to the views over it. One small text in the middle of a shape is taken to fit. */
function layerTraits(under: Code, over: readonly Code[], isCentered: boolean): Traits {
  const name = lastName(chainOf(under).base);
  if ([CONTAINER, TEXT, BUTTON, LIST].some((kind) => kind.test(name)))
    return { gap: 'another view may lie behind it' };
  const isRound = name === 'Circle' || name === 'Ellipse';
  const fits = (isCentered && over.every(isOneText)) || !(isRound || hasOwnSize(under));
  return backdrop(fillOf(under), fits);
}

/** Why a tree's colors may never be shown as they are written. */
function caveatAt(root: Code): string | undefined {
  for (const outer of [root, ...ancestorsOf(root)]) {
    const names =
      outer.kind === 'type' ? outer.supertypes.map(lastName) : [outer.kind === 'call' ? lastName(outer) : ''];
    if (names.includes('#Preview') || names.includes('PreviewProvider')) return IN_PREVIEW;
    if (outer !== root && (REDRAWS.test(names[0]) || names[0] === 'Menu'))
      return 'the system draws it in its own way';
  }
  return undefined;
}

/** The closures and arguments that hold what a view shows in its own place: not an action, a menu or a destination. */
function contentsOf(call: Call): Code[] {
  const name = lastName(call);
  const closures = call.entries.filter(({ value }) => value.kind === 'function');
  if (name === 'AnyView') return statementsOf(mainArgument(call));
  if (REDRAWS.test(name)) return [];
  if (!BUTTON.test(name)) return closures.map(({ value }) => value);
  const hasTarget = call.entries.some(
    ({ key }) => typeof key === 'string' && /^(?:action|destination|value|item)$/.test(key),
  );
  const label = entryNamed(call, 'label') ?? (hasTarget ? closures.find(({ key }) => !key) : undefined);
  return label ? [label.value] : [];
}

class Builder {
  /** Code that has a place in some tree, and that which has one where its declaration is used. */
  readonly placed = new Set<Code>();
  readonly inlined = new Set<Code>();
  private readonly inlining: Lambda[] = [];
  private inlinings = 0;
  private depth = 0;

  constructor(private readonly file: SourceFile) {}

  tree(code: Code): View {
    const root = addView(undefined, 'this view', {
      gap: 'the view may be shown anywhere',
      caveat: caveatAt(code),
    });
    this.add(code, root);
    return root;
  }

  private add(content: Code | undefined, parent: View): void {
    if (this.depth >= MAX_DEPTH) return;
    this.depth++;
    for (const code of statementsOf(content)) {
      (this.inlining.length > 0 ? this.inlined : this.placed).add(code);
      if (code.kind === 'choice') {
        const { condition } = code;
        this.add(code.then, addView(parent, 'if', { branch: { condition, truth: true } }));
        this.add(code.otherwise, addView(parent, 'else', { branch: { condition, truth: false } }));
      } else if (code.kind === 'operation') for (const part of code.operands) this.add(part, parent);
      else if (code.kind === 'call' || code.kind === 'name' || code.kind === 'member')
        this.chain(code, parent);
    }
    this.depth--;
  }

  private chain(code: Code, outer: View): void {
    const { base, modifiers } = chainOf(code);
    let parent = outer;
    for (const modifier of modifiers.toReversed()) {
      const { name, call, receiver } = modifier;
      const traits = traitsOf(modifier);
      const isOptional = Object.keys(traits).length > 0 && isUnderDirective(modifier, this.file);
      parent = addView(parent, `.${name}`, {
        ...traits,
        caveat: isOptional ? `.${name} is under an #if` : undefined,
      });
      const over = name === 'overlay' && mainArgument(call);
      if (over) this.add(over, this.layer(parent, receiver, [over], call));
    }
    if (base.kind === 'operation' || base.kind === 'choice') return this.add(base, parent);
    // A library's modifiers may be in a namespace, as in `view.kit.size(2)`.
    if (base.kind === 'member' && base.object?.kind === 'call') return this.add(base.object, parent);
    if (this.inline(base, parent)) return;
    const traits = traitsOfView(base, modifiers, parent, this.file);
    const doubt = (traits.content && inherited(parent, 'caveat')) ?? traits.doubt;
    const view = addView(parent, lastName(base), { ...traits, doubt });
    if (base.kind !== 'call') return;
    if (view.label === 'ZStack') this.stack(base, view);
    else for (const content of contentsOf(base)) this.add(content, this.holder(base, content, view));
  }

  /** A section's header and footer are not among its rows. */
  private holder(call: Call, content: Code, view: View): View {
    const isAside = ['header', 'footer'].some((key) => entryNamed(call, key)?.value === content);
    return isAside ? addView(view, view.label, { gap: "it is outside the section's rows" }) : view;
  }

  private layer(parent: View, under: Code, over: readonly Code[], call: Call): View {
    const { base } = chainOf(under);
    const label = base.kind === 'call' && lastName(base) !== 'Color' ? lastName(base) : lastName(call);
    return addView(parent, label, layerTraits(under, over, !entryNamed(call, 'alignment')));
  }

  /** Each child lies on those before it. */
  private stack(call: Call, view: View): void {
    const children = statementsOf(mainArgument(call)).slice(0, MAX_DEPTH);
    let parent = view;
    for (const [index, child] of children.entries()) {
      this.add(child, parent);
      if (index < children.length - 1) parent = this.layer(parent, child, children.slice(index + 1), call);
    }
  }

  /** Puts a subview that the same file declares in its place. */
  private inline(base: Code, parent: View): boolean {
    const body = definitionOf(base);
    const takesViews = base.kind === 'call' && contentsOf(base).length > 0;
    if (!body || takesViews || inherited(parent, 'caveat') === IN_PREVIEW) return false;
    if (this.inlining.includes(body) || this.inlinings++ >= MAX_INLINED) return false;
    const name = lastName(base);
    this.inlining.push(body);
    this.add(
      body,
      addView(parent, name, /^[A-Z]/.test(name) ? { gap: `${name} may be shown elsewhere too` } : {}),
    );
    this.inlining.pop();
    return true;
  }
}

/** The root of each tree. A subview that the file itself uses is only where it is used; a preview is no such use. */
export function viewTrees(file: SourceFile): View[] {
  const builder = new Builder(file);
  const trees = new Map<Code, View>();
  for (const root of file.module.roots)
    walk(root, (code) => {
      const { parent } = code;
      const isLink = parent?.kind === 'member' || (parent?.kind === 'call' && parent.callee === code);
      const isBody = parent?.kind === 'block' && parent.parent?.kind === 'function';
      if (
        (code.kind === 'call' || (code.kind === 'choice' && isBody)) &&
        !isLink &&
        !builder.placed.has(code)
      )
        trees.set(code, builder.tree(code));
    });
  return [...trees].flatMap(([code, tree]) => (builder.inlined.has(code) ? [] : tree));
}
