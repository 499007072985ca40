// What the parts of one drawing share: its resources, its definitions, and what the user should be told.
import { type Color, withAlpha } from '../../color/color';
import { bitmapLink } from '../../drawing';
import { type Attributes, type XmlElement, tag } from '../../xml';
import type { Project } from '../project/project';
import type { SourceFile } from '../syntax/sourceFile';
import { dimensionOf, resourceColor } from '../values/android/resources';
import { themeAttribute } from '../values/android/themes';
import { Evaluation } from '../values/evaluation';
import { isForNight, plainValue, resourceFile } from './files';

/** Aliases may run in a circle. */
const MAX_ALIASES = 10;

/** A px counts as a dp, as on a screen of medium density. */
const DP_PER_UNIT: Readonly<Partial<Record<string, number>>> = { in: 160, mm: 160 / 25.4, pt: 160 / 72 };

/** As written. Any prefix will do but that of the attributes for design tools. */
export function written({ attributes }: XmlElement, name: string): string | undefined {
  const key = Object.keys(attributes).find(
    (own) => own.endsWith(`:${name}`) && !/^(?:tools|xmlns):/.test(own),
  );
  return key && attributes[key]?.trim();
}

/** The element that `<aapt:attr>` gives in place of a reference. */
export function inlined({ children }: XmlElement, name: string): XmlElement | undefined {
  return children.find((child) => child.name === 'attr' && child.attributes.name?.endsWith(`:${name}`))
    ?.children[0];
}

export class Canvas {
  readonly notes = new Set<string>();
  readonly bitmaps: string[] = [];
  readonly definitions: string[] = [];
  private readonly isNight: boolean;

  constructor(
    readonly project: Project,
    private readonly file: SourceFile,
  ) {
    this.isNight = isForNight(file.path);
  }

  /** Gives the `url()` of a new gradient, clip path or filter. */
  define(name: string, attributes: Attributes, content: string): string {
    const id = `d${this.definitions.length}`;
    this.definitions.push(tag(name, { id, ...attributes }, content));
    return `url(#${id})`;
  }

  linkTo(bitmap: string): string {
    if (!this.bitmaps.includes(bitmap)) this.bitmaps.push(bitmap);
    return bitmapLink(this.bitmaps.indexOf(bitmap));
  }

  /** Says why something is not drawn. */
  leaveOut(reference: string): undefined {
    const cause = /^@android:color\/system_/.test(reference)
      ? 'comes from the wallpaper'
      : reference.startsWith('?')
        ? 'has no known value in the app’s theme'
        : /^@\*?android:/.test(reference)
          ? 'belongs to the device'
          : reference.startsWith('@')
            ? 'could not be found in the project'
            : 'is not a valid value';
    this.notes.add(`${reference.slice(0, 80)} ${cause}, so it is left out.`);
    return undefined;
  }

  fileOf(reference: string): string | undefined {
    return resourceFile(this.project, reference.slice(1), this.file.path, this.isNight);
  }

  /** One step along a reference to a theme's attribute or to a value in `values`. */
  aliasOf(reference: string): string | undefined {
    const attribute = /^\?(android:)?(?:attr\/)?(\w+)$/.exec(reference)?.slice(1).join('');
    const { file, project } = this;
    if (attribute) return this.evaluate((own) => themeAttribute(attribute, { file, offset: 0 }, own)?.text);
    if (!/^@\w+\/[\w.]+$/.test(reference)) return undefined;
    if (!reference.startsWith('@dimen/'))
      return plainValue(project, reference.slice(1), file.path, this.isNight);
    return dimensionOf(reference, file.path, new Evaluation(project, undefined, new Set()));
  }

  /** An attribute's value, through any references. */
  text(element: XmlElement, name: string): string | undefined {
    const reference = written(element, name);
    let value = reference;
    for (let step = 0; value && /^[@?]/.test(value); step++)
      value = step < MAX_ALIASES ? this.aliasOf(value) : undefined;
    return reference && value === undefined && reference !== '@null' ? this.leaveOut(reference) : value;
  }

  /** A length in dp, or a plain number. A percentage is of `whole`. */
  number(element: XmlElement, name: string, whole = 1): number | undefined {
    const text = this.text(element, name);
    if (!text) return undefined;
    const value = parseFloat(text) * (text.includes('%') ? whole / 100 : (DP_PER_UNIT[text.slice(-2)] ?? 1));
    return Number.isFinite(value) ? value : this.leaveOut(text);
  }

  /** Without a note if it is none. */
  colorOf(text: string): Color | undefined {
    return this.evaluate((own) => resourceColor(text, { file: this.file, offset: 0 }, own));
  }

  color(element: XmlElement, name: string): Color | undefined {
    const text = written(element, name);
    if (!text || text === '@null') return undefined;
    return this.colorOf(text) ?? this.leaveOut(text);
  }

  /** With the opacity that `android:alpha` gives, as in a state list. */
  faded(element: XmlElement, color: Color): Color {
    return withAlpha(color, color.alpha * (this.number(element, 'alpha') ?? 1));
  }

  private evaluate<Result>(read: (evaluation: Evaluation) => Result): Result {
    const variants = new Set<string>();
    const evaluation = new Evaluation(this.project, this.isNight ? 'dark' : undefined, variants);
    const result = read(evaluation);
    if (result === undefined) return result;
    for (const remark of evaluation.remarks) this.notes.add(remark);
    if (variants.size > 0 && !this.isNight)
      this.notes.add('Its colors depend on the theme or state: the default is drawn.');
    return result;
  }
}
