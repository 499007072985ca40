// What a reader finds in a file, as plain data. Reading only marks places; a color is worked out when somebody asks.
import type { AlphaOrder } from '../../color/hex';
import type { Span } from '../../span';
import type { Guard } from './code/branches';
import type { Code, Module, Template } from './code/model';

/** Languages that share their names for colors. */
export type CodeLanguage =
  'javascript' | 'kotlin' | 'java' | 'dart' | 'swift' | 'objective-c' | 'csharp' | 'qml';

/** Of hex in the language's strings. */
export function alphaOrderOf(language: CodeLanguage): AlphaOrder {
  return language === 'javascript' || language === 'swift' || language === 'objective-c' ? 'rgba' : 'argb';
}

interface Place extends Span {
  readonly block?: Block;
}

/** Text in the syntax of a CSS declaration's value. */
export interface CssSlot extends Place {
  readonly kind: 'css';
  /** Decides whether a bare word can be a color. */
  readonly property: string;
  readonly preprocessor?: 'sass' | 'less';
}

export interface HexSlot extends Place {
  readonly kind: 'hex';
  readonly order: AlphaOrder;
}

/** A class such as `bg-primary/50`, without its variants. */
export interface ClassSlot extends Place {
  readonly kind: 'class';
  /** `dark` and `hover` for `dark:hover:bg-black`. */
  readonly variants: readonly string[];
  /** Every class of its list, as written. */
  readonly list: readonly string[];
  readonly listSpan: Span;
}

export interface CodeSlot extends Place {
  readonly kind: 'code';
  readonly code: Code;
  readonly language: CodeLanguage;
}

/** `resource` is a value in an Android resource; `brush`, a color's name in XAML; `token`, a design token's `$value`. */
export interface NamedSlot extends Place {
  readonly kind: 'resource' | 'brush' | 'token';
}

/** A stretch of text that may hold colors. */
export type Slot = CssSlot | HexSlot | ClassSlot | CodeSlot | NamedSlot;

/** A property that bears on contrast, under its CSS name whatever the language. */
export interface Declaration {
  readonly property: string;
  readonly value: string;
  /** Of the value. */
  readonly start: number;
  readonly important?: boolean;
  readonly slot?: Slot;
  /** For a branch of a value in code. */
  readonly guards?: readonly Guard[];
}

/** Stands as a property for `@include`, `@extend`, a spread and the like, which may set anything. */
export const MIXIN_CALL = '@mixin';
/** Stands as a property for Tailwind's `@apply`, whose value is a class list. */
export const APPLIED_CLASSES = '@apply';

/** Declarations that style one thing. */
export interface Block {
  /** For the user: "rule", "style attribute", "view". */
  readonly kind: string;
  /** The selector or at-rule, if there is one. */
  readonly header: string;
  readonly start: number;
  end: number;
  readonly parent?: Block;
  readonly declarations: Declaration[];
}

/** The kind of the block around a stylesheet in a script, as of createGlobalStyle. Its rules apply everywhere. */
export const GLOBAL_STYLE = 'global style';

export function addBlock(
  { blocks }: Outline,
  kind: string,
  { start, end }: Span,
  { header = '', parent }: Partial<Pick<Block, 'header' | 'parent'>> = {},
): Block {
  const block = { kind, header, start, end, parent, declarations: [] };
  blocks.push(block);
  return block;
}

export interface Attribute {
  readonly name: string;
  readonly value: string;
  /** Of the value, without quotes. */
  readonly span: Span;
}

/** An element of a page, a template or a layout. Its span is its opening tag's. */
export interface MarkupNode extends Span {
  readonly name: string;
  readonly attributes: readonly Attribute[];
  readonly parent?: MarkupNode;
  readonly children: MarkupNode[];
  /** Of its own, and not only in its children. */
  hasText: boolean;
}

/** A custom property, a preprocessor's variable or an Android color, where it is given a value. */
export interface Variable {
  /** With its sigil: `--brand`, `$brand`, `@brand`, `@color/brand`. */
  readonly name: string;
  /** Of the name. */
  readonly offset: number;
  readonly slot: Slot;
  readonly important?: boolean;
  /** Set for an `@property` rule's initial value, which gives way to any other. */
  readonly isInitial?: boolean;
}

/** A stretch of a file that is a stylesheet: all of it, or a `<style>` element. */
export interface Stylesheet extends Span {
  readonly dialect: 'css' | 'scss' | 'sass' | 'less';
}

/** What readers fill in. One reader calls another for embedded code, with the same outline. */
export interface Outline {
  readonly text: string;
  readonly path: string;
  readonly slots: Slot[];
  /** Outer ones before those inside them. */
  readonly blocks: Block[];
  /** The outermost elements. */
  readonly markup: MarkupNode[];
  readonly variables: Variable[];
  readonly stylesheets: Stylesheet[];
  readonly module: Module;
  /** The code in templates, by the offset of its opening mark. */
  readonly holes: Map<number, Template['holes'][number]>;
  /** Reads a span in another language, named by VS Code's id or by a file extension. */
  embed(language: string, span: Span): void;
}

/** One language family. It must accept any text, in time proportional to its length. */
export type Reader = (outline: Outline, span: Span) => void;

export function addCssValue(
  { slots }: Outline,
  { start, end }: Span,
  { property, preprocessor, block }: Pick<CssSlot, 'property' | 'preprocessor' | 'block'>,
): CssSlot {
  const slot: CssSlot = { kind: 'css', start, end, property, preprocessor, block };
  slots.push(slot);
  return slot;
}
