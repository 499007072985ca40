// The elements of one tree in one situation, each styled when it is first asked about.
import type { Project } from '../../project/project';
import type { SourceFile } from '../../syntax/sourceFile';
import { substitute } from '../../values/css/substitution';
import { type ElementVariables, Evaluation } from '../../values/evaluation';
import { textOfHole } from '../../values/javascript/holes';
import type { Element, Style } from '../model';
import { canvas, defaultsOf } from './browserDefaults';
import { type Candidate, Cascade, type Match, type Utilities } from './cascade';
import { MEDIUM, pixelsOf } from './fontSize';
import { type Matchable, matches } from './matching';
import { type WebNode, descendantsOf, namesAround } from './nodes';
import { type Rule, sheetOf } from './sheet';
import { type Situation, conditionHolds, guardsHold } from './situation';
import { styleOf } from './style';

/** The styles that reach a tree. */
export interface Styling {
  readonly project: Project;
  /** Whether it is a whole page, all of whose elements and stylesheets are in sight. */
  readonly isWhole: boolean;
  /** Whether the page is known to be a browser's, with its defaults behind it. */
  readonly hasCanvas: boolean;
  /** The version of Tailwind that has reset the browser's defaults. */
  readonly reset: 3 | 4 | undefined;
  readonly utilities: Utilities;
  /** In the order of the cascade. */
  sheetsFor(node: WebNode): readonly SourceFile[];
  /** Whether a stylesheet that is out of sight may style it. */
  isStyledElsewhere(node: WebNode): boolean;
}

const STRUCTURAL = /:(?:first|last|only|nth|empty|has)[\w-]*/g;
const GLOBAL_SHEET = /(?<!\.module)\.(?:p?css|s[ac]ss|less)$/i;
const PICTURE = /^(?:img|picture|video|canvas|iframe)$/;
/** Scripts turn these into a background. */
const PICTURE_ATTRIBUTE = /^(?:background|data-(?:set)?(?:bg|background|image|img|parallax|stellar)[\w-]*)$/;

export class WebElement implements Element, Matchable {
  private knownCascade: Cascade | undefined;
  private knownOwnStyle: Style | undefined;
  private knownStyle: Style | undefined;
  private knownSize: number | 'unknown' | undefined;
  private knownInner: WebElement[] | undefined;
  private knownVariables: ElementVariables | undefined;
  private knownCover: boolean | undefined;
  private readonly boxes = new Map<string, WebElement>();
  private knownClassList: string | undefined;

  constructor(
    readonly node: WebNode,
    private readonly scene: Scene,
  ) {}

  get tag(): string {
    return this.node.tag;
  }

  get states(): readonly string[] {
    return this.scene.situation.states;
  }

  get label(): string {
    const rule = this.cascade.winner('background-color')?.rule ?? this.cascade.winner('color')?.rule;
    return rule && (this.node.selector !== undefined || !rule.label.startsWith('this '))
      ? rule.label
      : this.node.label;
  }

  get content(): Element['content'] {
    const { content, pseudo } = this.node;
    // An icon font's glyph is a box of its own, which may have its own color.
    if (
      content === 'icon' &&
      !pseudo &&
      this.cascade.hasGeneratedBox &&
      this.box('before').cascade.winner('color')
    )
      return 'none';
    if (pseudo !== 'before' && pseudo !== 'after') return content;
    // Generated text is most often a glyph of an icon font.
    const text = this.cascade.winner('content')?.value ?? '';
    if (/^(?:["']\s*["']|none)$/.test(text)) return 'none';
    return /[a-z]{2}|\d/i.test(text.replace(/\\\w+|none/g, ''))
      ? 'text'
      : this.cascade.winner('color')
        ? 'icon'
        : 'none';
  }

  get isPage(): boolean {
    return this.tag === 'body' || this.tag === 'html';
  }

  get isResponsive(): boolean {
    return this.cascade.isResponsive;
  }

  get style(): Style {
    return (this.knownStyle ??= this.withSurroundings(this.ownStyle));
  }

  get variables(): ElementVariables | undefined {
    if (!this.scene.styling.isWhole) return undefined;
    const inherited = this.cascade.hasVariables ? undefined : this.outer()?.variables;
    return (this.knownVariables ??= inherited ?? ((name) => this.variable(name)));
  }

  attribute(name: string): string | undefined {
    if (name !== 'class') return this.node.attributes.get(name);
    this.knownClassList ??= this.node.classes
      .filter(({ guards }) => guardsHold(guards, this.scene.situation) !== false)
      .map(({ variants, name: own }) => [...variants, own].join(':'))
      .join(' ');
    return this.knownClassList || undefined;
  }

  outer(): WebElement | undefined {
    return this.node.parent && this.scene.elementOf(this.node.parent);
  }

  inner(): WebElement[] {
    return (this.knownInner ??= this.node.children.map((child) => this.scene.elementOf(child)));
  }

  parent(): Element | undefined {
    if (this.tag !== 'html' || !this.scene.styling.hasCanvas) return this.outer();
    const scheme = this.cascade.winner('color-scheme')?.value ?? '';
    const { isDark } = this.scene.situation;
    const isDarkCanvas = scheme.includes('dark') && (isDark || !scheme.includes('light'));
    return isDark && !isDarkCanvas && !this.scene.styling.isWhole ? undefined : canvas(isDarkCanvas);
  }

  children(): readonly Element[] {
    return this.inner();
  }

  /** Its `::before`, its `::placeholder` and so on. */
  box(pseudo: string): WebElement {
    const isPlaceholder = pseudo.includes('placeholder');
    const given = isPlaceholder ? {} : { gap: 'it is a box of its own' };
    const { tag, label, attributes, classes } = this.node;
    const node: WebNode = {
      tag,
      label,
      attributes,
      classes,
      pseudo,
      parent: this.node,
      children: [],
      content: isPlaceholder ? 'text' : 'maybe',
      given,
    };
    const box = this.boxes.get(pseudo) ?? new WebElement(node, this.scene);
    this.boxes.set(pseudo, box);
    return box;
  }

  isMatchedBy(rule: Rule): boolean {
    const { selector } = this.node;
    if (selector === rule.selector) return true;
    // Most rules are for one class, and compiling a selector costs more than all else here.
    if (/^\.[\w-]+$/.test(rule.selector) && !rule.themed)
      return ` ${this.attribute('class')} `.includes(` ${rule.selector.slice(1)} `);
    // Of an element that is made up, it is not known where it stands among its siblings.
    if (selector !== undefined && rule.selector.match(STRUCTURAL)?.some((part) => !selector.includes(part)))
      return false;
    const { isDark } = this.scene.situation;
    const isThemeOn = rule.themed?.scheme === 'dark' ? isDark : !isDark && !this.scene.styling.isWhole;
    return matches(rule.parsed, this) || (isThemeOn && matches(rule.parsedInTheme, this));
  }

  private get cascade(): Cascade {
    if (this.knownCascade) return this.knownCascade;
    const { situation, styling } = this.scene;
    const { pseudo, classes } = this.node;
    const cascade = new Cascade(situation, styling.utilities);
    for (const match of this.candidateRules()) {
      const { rule } = match;
      cascade.hasGeneratedBox ||= rule.parsed?.pseudo === 'before' || rule.parsed?.pseudo === 'after';
      if (rule.parsed?.pseudo !== pseudo) continue;
      cascade.isResponsive ||= rule.conditions.some((header) => header.includes('width'));
      const host = pseudo ? this.outer() : this;
      const isThemed =
        rule.themed?.scheme === 'dark' || rule.conditions.some((header) => /\bdark\b/.test(header));
      cascade.isThemed ||= isThemed && !!host && matches(rule.parsedInTheme ?? rule.parsed, host);
      if (rule.conditions.every((header) => conditionHolds(header, situation)) && host?.isMatchedBy(rule))
        cascade.addRule(match);
    }
    cascade.addClasses(classes, pseudo);
    cascade.addProps(this.node);
    return (this.knownCascade = cascade);
  }

  private candidateRules(): Match[] {
    const { node } = this;
    const { situation, styling } = this.scene;
    const shared = styling.sheetsFor(node);
    const found = new Map<Rule, Match>();
    let around: ReadonlySet<string> | undefined;
    const names = (): ReadonlySet<string> => (around ??= namesAround(node));
    const look = (file: SourceFile, key: string, order: number, isSure: boolean): void => {
      const mayTie = !styling.isWhole && GLOBAL_SHEET.test(file.path);
      for (const rule of sheetOf(file).rulesFor(key, names)) found.set(rule, { rule, order, isSure, mayTie });
    };
    shared.forEach((file, order) => {
      for (const key of ['*', node.tag, `#${node.attributes.get('id')}`]) look(file, key, order, true);
    });
    node.classes.forEach(({ name, variants, guards, sheet }, index) => {
      const holds = guardsHold(guards, situation);
      const key = `.${[...variants, name].join(':')}`;
      if (holds !== false && sheet)
        look(sheet, key, shared.length + (name.startsWith('_') ? index : 0), holds === true);
      else if (holds !== false) shared.forEach((file, order) => look(file, key, order, holds === true));
    });
    return [...found.values()];
  }

  private variable(name: string): ReturnType<ElementVariables> {
    const winner = this.cascade.winner(name);
    return winner
      ? { path: winner.file.path, valueStart: winner.start, variables: (inner) => this.variable(inner) }
      : this.outer()?.variable(name);
  }

  private resolve({ value, file, start, slot }: Candidate): string | undefined {
    const evaluation = new Evaluation(this.scene.styling.project, undefined, new Set(), this.variables);
    if (value.startsWith('${')) return textOfHole(file.path, start, evaluation);
    return substitute(value, { path: file.path, block: slot?.block }, evaluation);
  }

  private get ownStyle(): Style {
    const defaults = defaultsOf(this.node, this.scene.styling.reset);
    return (this.knownOwnStyle ??= styleOf(this.cascade, defaults, (candidate) => this.resolve(candidate)));
  }

  private get size(): number | 'unknown' {
    if (this.knownSize !== undefined) return this.knownSize;
    const declared = this.cascade.winner('font-size');
    const parent = this.outer()?.size ?? MEDIUM;
    const value = declared
      ? (this.resolve(declared) ?? '')
      : defaultsOf(this.node, this.scene.styling.reset).fontSize;
    let root = this.outer();
    while (root && root.tag !== 'html') root = root.outer();
    const context = { parent, root: root?.size ?? MEDIUM, width: this.scene.situation.width };
    return (this.knownSize =
      !declared && this.node.given?.size
        ? this.node.given.size
        : value === undefined
          ? parent
          : pixelsOf(value, context));
  }

  /** Whether it is positioned over all of its parent and paints, as an overlay or a picture behind its siblings does. */
  private get isLayer(): boolean {
    const valueOf = (property: string): string => this.cascade.winner(property)?.value ?? '';
    const isPicture = ({ tag, node }: WebElement): boolean =>
      PICTURE.test(tag) || node.given?.background === 'image';
    const paints = (element: WebElement): boolean =>
      isPicture(element) || element.ownStyle.background !== undefined;
    if (isPicture(this) && (this.node.given?.doubt || this.node.attributes.has('fill'))) return true;
    if (!/absolute|fixed/.test(valueOf('position')) || this.node.content === 'text') return false;
    const isTall =
      /100|calc/.test(valueOf('height')) ||
      valueOf('inset') !== '' ||
      (valueOf('top') !== '' && valueOf('bottom') !== '');
    const isNarrow = /^\d{1,3}(?:px)?$|^[\d.]+r?em$|^[1-4]?\d(?:%|vw)$/.test(valueOf('width'));
    return !isNarrow && (isPicture(this) || (isTall && (paints(this) || this.inner().some(paints))));
  }

  /** Whether something in it may lie between its own background and its content. */
  private get isCovered(): boolean {
    return (this.knownCover ??=
      !this.node.pseudo &&
      [
        ...(this.cascade.hasGeneratedBox ? [this.box('before'), this.box('after')] : []),
        ...this.inner().filter(({ node }) => !node.isInFlow),
      ].some((part) => part.isLayer));
  }

  /** WCAG asks 3:1 only of an icon that says something, as one does that is all that a link or a button shows. */
  private get isDecorativeIcon(): boolean {
    let control = this.content === 'icon' ? (this.node as WebNode | undefined) : undefined;
    while (control && !/^(?:a|button)$/.test(control.tag)) control = control.parent;
    return (
      this.content === 'icon' &&
      (!control || descendantsOf([control]).some(({ content }) => content === 'text'))
    );
  }

  private withSurroundings(own: Style): Style {
    const { attributes, given = {}, pseudo } = this.node;
    const hasPicture =
      !pseudo && attributes.size > 0 && [...attributes.keys()].some((name) => PICTURE_ATTRIBUTE.test(name));
    const isDefault = [own.color, own.background].some((paint) => typeof paint === 'object' && !paint.place);
    const isDisabled =
      /^(?:|disabled|true)$/.test(attributes.get('disabled') ?? 'no') ||
      attributes.get('aria-disabled') === 'true' ||
      this.node.classes.some(
        ({ name, variants, guards }) =>
          variants.length + guards.length === 0 && /(?:^|[_-])disabled?$/i.test(name),
      );
    return {
      opacity: own.opacity,
      isThemed: own.isThemed,
      color: own.color ?? given.color,
      background: hasPicture ? 'image' : (own.background ?? given.background),
      size: this.size,
      isBold: own.isBold ?? given.isBold,
      isExempt: own.isExempt || given.isExempt || isDisabled || this.scene.isDisabled,
      doubt:
        own.doubt ??
        given.doubt ??
        (isDefault && !this.scene.styling.isWhole
          ? "the app may change the browser's default for it"
          : undefined) ??
        (this.isCovered ? 'something positioned may lie behind the text' : undefined),
      gap:
        own.gap ??
        given.gap ??
        (this.isDecorativeIcon ? 'the icon may be only decoration' : undefined) ??
        (this.scene.styling.isStyledElsewhere(this.node)
          ? 'a stylesheet that is not in the project may style it'
          : undefined),
    };
  }
}

export class Scene {
  /** WCAG exempts a control while it is disabled. */
  readonly isDisabled: boolean;
  private readonly elements = new Map<WebNode, WebElement>();

  constructor(
    readonly styling: Styling,
    readonly situation: Situation,
  ) {
    this.isDisabled =
      situation.states.some((state) => /(?<!not-)disabled/.test(state)) ||
      situation.guards.some(({ test, holds }) => (holds ? /disabled|loading/i : /enabled/i).test(test));
  }

  elementOf(node: WebNode): WebElement {
    const element = this.elements.get(node) ?? new WebElement(node, this);
    this.elements.set(node, element);
    return element;
  }
}
