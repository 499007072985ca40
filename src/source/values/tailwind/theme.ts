// What a color's name means in a project's Tailwind theme.
import type { Project } from '../../project/project';
import { textOf } from '../code/operations';
import { NULL, dataValue, isNull, memberAt } from '../code/values';
import { type CustomProperty, customPropertiesIn } from '../css/customProperties';
import { Evaluation } from '../evaluation';
import { configuredPrefix, configuredTheme, entryIn } from './config';
import { PALETTES, defaultColor } from './palettes';
import { type Setup, tailwindSetup } from './setup';

interface ThemeVariables {
  readonly byName: ReadonlyMap<string, CustomProperty>;
  /** The starts of the names whose defaults were removed, as `--color-*: initial` does. */
  readonly cleared: readonly string[];
}

function themeVariables(project: Project, { stylesheets }: Setup): ThemeVariables {
  return project.memo(`Tailwind theme of ${stylesheets.join(' ')}`, () => {
    const byName = new Map<string, CustomProperty>();
    const cleared: string[] = [];
    for (const path of stylesheets) {
      const written = [...customPropertiesIn(project, path).values()]
        .flat()
        .sort((a, b) => a.offset - b.offset);
      for (const property of written.filter(({ isThemeVariable }) => isThemeVariable)) {
        if (property.value !== 'initial') byName.set(property.name, property);
        else {
          cleared.push(property.name);
          for (const name of byName.keys()) if (isCleared([property.name], name)) byName.delete(name);
        }
      }
    }
    return { byName, cleared };
  });
}

function isCleared(cleared: readonly string[], name: string): boolean {
  return cleared.some((pattern) =>
    pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern,
  );
}

/** The value that version 4 itself gives a variable such as `--color-red-500`. */
export function defaultThemeVariable(project: Project, path: string, name: string): string | undefined {
  const css = name.startsWith('--color-') ? defaultColor(4, name.slice('--color-'.length)) : undefined;
  const setup = css === undefined ? undefined : tailwindSetup(project, path);
  return setup?.version === 4 && !setup.isAssumed && !isCleared(themeVariables(project, setup).cleared, name)
    ? css
    : undefined;
}

/** What a version 3 config puts before every class. Version 4's prefix is written as a variant. */
export function classPrefix({ version, config }: Setup, project: Project): string {
  return version === 3 && config
    ? project.memo(`Tailwind prefix ${config}`, () =>
        configuredPrefix(config, new Evaluation(project, undefined, new Set())),
      )
    : '';
}

/** A variable of the project's `@theme`. */
export function themeVariable(project: Project, setup: Setup, name: string): CustomProperty | undefined {
  return themeVariables(project, setup).byName.get(name);
}

/** An entry of the config's theme, as CSS. Null if it surely has none. */
export function configuredValue(
  setup: Setup,
  section: string,
  name: string,
  evaluation: Evaluation,
): string | null | undefined {
  const { project } = evaluation;
  const { css, definition } = project.memo(
    `Tailwind ${setup.version} ${setup.config} ${section} ${name}`,
    () => {
      const defaults = setup.version === 3 ? dataValue(PALETTES[3]) : NULL;
      const theme = configuredTheme(setup.config, defaults, new Evaluation(project, undefined, new Set()));
      const found = entryIn(memberAt(theme, section), name);
      // A font size may be a list whose first item is the size.
      return {
        css: isNull(found) ? null : textOf(found?.kind === 'object' ? memberAt(found, '0') : found),
        definition: found?.definition,
      };
    },
  );
  evaluation.definition ??= definition;
  return css;
}

/** Flowbite's plugin brings its own shades under these of Tailwind's names. Its grays are Tailwind's. */
function isReplacedByPlugin(project: Project, { config }: Setup, name: string): boolean {
  return (
    config !== undefined &&
    /^(?:blue|red|orange|yellow|green|teal|indigo|purple|pink)-\d00?$/.test(name) &&
    /\bflowbite(?:-react)?[/.]plugin\b/.test(project.text(config) ?? '')
  );
}

/** The CSS of a color such as "primary" or "red-500". `section` is the config's key for the utility, such as `textColor`. */
export function themeColor(
  setup: Setup,
  section: string,
  name: string,
  evaluation: Evaluation,
): string | undefined {
  if (name === 'transparent') return name;
  const { project } = evaluation;
  if (setup.version === 4) {
    const namespace = section.replace(/[A-Z]/g, '-$&').toLowerCase();
    const variable = [`--${namespace}-${name}`, `--color-${name}`].find((own) =>
      themeVariable(project, setup, own),
    );
    if (variable) return `var(${variable})`;
  }
  const configured =
    setup.config || setup.version === 3 ? configuredValue(setup, section, name, evaluation) : null;
  if (configured === defaultColor(3, name) && isReplacedByPlugin(project, setup, name)) return undefined;
  if (configured !== null || setup.version === 3) return configured ?? undefined;
  const css = defaultColor(4, name);
  if (!css || isCleared(themeVariables(project, setup).cleared, `--color-${name}`)) return undefined;
  if (setup.isAssumed && /\d$/.test(name)) evaluation.remarks.add("Assumes Tailwind 4's palette.");
  // A rule such as `.dark { --color-white: … }` may change it.
  return setup.isAssumed ? css : `var(--color-${name})`;
}

/** The CSS for `theme(colors.red.500 / 50%)` or `theme(--color-red-500)`. */
export function themeFunction(argument: string, path: string, evaluation: Evaluation): string | undefined {
  const [reference, opacity] = argument
    .replace(/["']/g, '')
    .split('/')
    .map((part) => part.trim());
  const setup = tailwindSetup(evaluation.project, path);
  const [section, ...keys] = reference
    .replace(/^--color-/, 'colors.')
    .split(/[.[\]]+/)
    .filter((key) => key && key !== 'DEFAULT');
  const css =
    setup && /^colors$|Color$/.test(section)
      ? themeColor(setup, section, keys.join('-'), evaluation)
      : undefined;
  const share = opacity?.endsWith('%') ? opacity : `${Number(opacity) * 100}%`;
  return css && opacity ? `color-mix(in srgb, ${css} ${share}, transparent)` : css;
}
