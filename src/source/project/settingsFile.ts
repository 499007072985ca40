// A folder's .vscode/settings.json, read as VS Code reads it.
import { parseJsonc } from './jsonc';

type Section = Readonly<Record<string, unknown>>;

const sectionOf = (value: unknown): Section => Object(value) as Section;

/** A name may be written whole, or as objects within objects that part it at any dot. */
function valueIn(settings: Section, name: string): unknown {
  if (Object.hasOwn(settings, name)) return settings[name];
  return Object.keys(settings)
    .filter((key) => name.startsWith(`${key}.`))
    .map((key) => valueIn(sectionOf(settings[key]), name.slice(key.length + 1)))
    .findLast((value) => value !== undefined);
}

export class SettingsFile {
  /** The offset of the first syntax error. What can be read despite it still counts. */
  readonly errorAt: number | undefined;
  private readonly settings: Section;

  constructor(text: string) {
    const { value, errorAt } = parseJsonc(text);
    this.settings = sectionOf(value);
    this.errorAt = errorAt;
  }

  /** `[css]` wins over `[css][scss]`, and that over the value for all languages. */
  get(name: string, languageId?: string): unknown {
    const own = `[${languageId}]`;
    const shared = Object.keys(this.settings).filter((key) => key !== own && key.includes(own));
    const sections = languageId === undefined ? [] : [...shared, own];
    return [this.settings, ...sections.map((key) => sectionOf(this.settings[key]))]
      .map((section) => valueIn(section, name))
      .findLast((value) => value !== undefined);
  }
}
