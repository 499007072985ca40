// A folder's .vscode/settings.json, read as VS Code reads it.
import { type ParseError, parse } from 'jsonc-parser';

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
  private readonly settings: Section = {};

  constructor(text: string) {
    const errors: ParseError[] = [];
    try {
      this.settings = sectionOf(parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true }));
      this.errorAt = errors.at(0)?.offset;
    } catch {
      // The parser recurses, and overflows the stack on nesting without end.
      this.errorAt = 0;
    }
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
