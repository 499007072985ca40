// The classes that code gives an element: through cn() and its kin, constants, cva() and CSS modules.
import type { Span } from '../../../span';
import type { Project } from '../../project/project';
import { resolveStylesheet } from '../../project/stylesheets';
import { type Guard, branchesOf, guardOf } from '../../syntax/code/branches';
import type { Call, Code, Entry } from '../../syntax/code/model';
import { bindingsOf, entryNamed, lastName } from '../../syntax/code/walk';
import type { SourceFile } from '../../syntax/sourceFile';
import { classTokens } from '../../syntax/text/classList';
import { importOf } from '../../values/javascript/providers';
import type { ClassUse } from './nodes';

export const CLASS_HELPER = /^(?:cn|clsx|cx|class[nN]ames|twMerge|twJoin|tw)$/;
const MAX_DEPTH = 12;

/** `variant=="outline"` holds for that variant's classes. */
export const variantGuard = (key: string, value: string): Guard => ({
  test: `${key}=="${value}"`,
  holds: true,
});

export class ClassSources {
  readonly classes: ClassUse[] = [];
  /** Whether some class cannot be known. */
  isOpen = false;
  /** Whether the classes of the component's caller are added. */
  takesMore = false;
  /** What holds unless a caller says otherwise: cva's default variants, by their keys. */
  readonly defaults = new Map<string, string>();
  private merges = false;

  constructor(
    private readonly project: Project,
    private readonly file: SourceFile,
  ) {}

  addText(span: Span, guards: readonly Guard[] = []): void {
    const { file, merges: overrides } = this;
    for (const token of classTokens(file.textOf(span), span.start))
      this.classes.push({ ...token, file, guards, overrides });
  }

  add(code: Code, outer: readonly Guard[] = [], depth = 0): void {
    if (depth > MAX_DEPTH) this.isOpen = true;
    else
      for (const { code: branch, guards } of branchesOf(code, this.file.text, outer))
        this.addBranch(branch, guards, depth + 1);
  }

  private addBranch(code: Code, guards: readonly Guard[], depth: number): void {
    const addAll = (parts: readonly Code[]): void => parts.forEach((part) => this.add(part, guards, depth));
    if (code.kind === 'string' || code.kind === 'template') this.addText(code.content, guards);
    if (code.kind === 'template') addAll(code.holes.map((hole) => hole.code));
    else if (code.kind === 'list') addAll(code.entries.map(({ value }) => value));
    else if (code.kind === 'operation' && code.operator === '+') addAll(code.operands);
    else if (code.kind === 'object') for (const entry of code.entries) this.addKey(entry, guards, depth);
    else if (code.kind === 'call') this.addCall(code, guards, depth);
    else if (code.kind !== 'string' && code.kind !== 'constant') this.addReference(code, guards, depth);
  }

  private addKey({ key, value, start }: Entry, outer: readonly Guard[], depth: number): void {
    const guards = [...outer, guardOf(value, true, this.file.text)];
    const quote = /["']/.test(this.file.text[start]) ? 1 : 0;
    if (typeof key === 'string')
      this.addText({ start: start + quote, end: start + quote + key.length }, guards);
    else if (key) this.add(key, guards, depth);
  }

  private addCall(call: Call, guards: readonly Guard[], depth: number): void {
    const { callee, entries } = call;
    const name = lastName(callee);
    const made = callee.kind === 'name' ? bindingsOf(name, callee.scope)?.[0].value : undefined;
    this.merges ||= name === 'cn' || name === 'twMerge';
    if (CLASS_HELPER.test(name)) for (const { value } of entries) this.add(value, guards, depth);
    else if (/^(?:join|filter|trim)$/.test(name) && callee.kind === 'member' && callee.object)
      this.add(callee.object, guards, depth);
    else if (made?.kind === 'call' && lastName(made) === 'cva') {
      this.addVariants(made);
      this.takesMore ||= /\bclassName\b/.test(this.file.textOf(call));
    } else this.isOpen = true;
  }

  /** Every class of a cva() call, each variant's under its own condition. */
  addVariants({ entries: [base, options] }: Call): void {
    const entriesOf = (code: Code | undefined): readonly Entry[] =>
      code?.kind === 'object' ? code.entries : [];
    const option = (name: string): readonly Entry[] =>
      entriesOf(options?.value.kind === 'object' ? entryNamed(options.value, name)?.value : undefined);
    this.merges = true;
    if (base) this.add(base.value);
    for (const { key, value } of option('variants'))
      for (const choice of entriesOf(value))
        if (typeof key === 'string' && typeof choice.key === 'string')
          this.add(choice.value, [variantGuard(key, choice.key)]);
    for (const { key, value } of option('defaultVariants'))
      if (typeof key === 'string' && value.kind === 'string') this.defaults.set(key, value.value);
  }

  private addReference(code: Code, guards: readonly Guard[], depth: number): void {
    const { project, file } = this;
    const object = code.kind === 'member' || code.kind === 'index' ? code.object : undefined;
    const name = code.kind === 'index' && code.index.kind === 'string' ? code.index.value : lastName(code);
    const specifier = object?.kind === 'name' ? importOf(object)?.specifier : undefined;
    const path =
      specifier &&
      /\.(?:p?css|s[ac]ss|less)$/.test(specifier) &&
      resolveStylesheet(project, file.path, specifier);
    const sheet = path && name ? project.source(path) : undefined;
    const binding = code.kind === 'name' ? bindingsOf(code.name, code.scope)?.[0] : undefined;
    if (sheet)
      this.classes.push({ name, start: code.start, variants: [], isImportant: false, file, sheet, guards });
    else if (/^class(?:Name)?$/.test(name)) this.takesMore = true;
    else if (binding?.value && !binding.isMutable) this.add(binding.value, guards, depth);
    else this.isOpen = true;
  }
}
