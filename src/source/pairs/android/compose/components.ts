// What Material's components paint, and the color that they hand to their content.
import type { Call, Code } from '../../../syntax/code/model';
import { lastName } from '../../../syntax/code/walk';
import { contentColorFor } from '../../../values/android/schemeMethods';
import { colorValue, memberAt, own } from '../../../values/code/values';
import type { Paint, Style } from '../../model';
import { argumentAt, argumentNamed } from './calls';
import type { Scene } from './scene';

interface Defaults {
  /** A role. Absent if it is clear, and `?` if it is not known. */
  readonly container?: string;
  /** A role. Absent if it goes with the container, or is inherited. */
  readonly content?: string;
  /** Whether these have differed between versions of the library. */
  readonly hasChanged?: boolean;
}

const changed = (container: string, content?: string): Defaults => ({ container, content, hasChanged: true });

const MATERIAL_3: Readonly<Record<string, Defaults>> = {
  Surface: { container: 'surface' },
  Scaffold: { container: 'background' },
  Card: changed('surfaceContainerHighest'),
  ElevatedCard: changed('surfaceContainerLow'),
  OutlinedCard: { container: 'surface' },
  Button: { container: 'primary', content: 'onPrimary' },
  FilledTonalButton: { container: 'secondaryContainer', content: 'onSecondaryContainer' },
  ElevatedButton: changed('surfaceContainerLow', 'primary'),
  OutlinedButton: { content: 'primary', hasChanged: true },
  TextButton: { content: 'primary' },
  IconButton: {},
  FilledIconButton: { container: 'primary' },
  FilledTonalIconButton: { container: 'secondaryContainer' },
  FloatingActionButton: { container: 'primaryContainer' },
  TopAppBar: { container: 'surface', content: 'onSurface' },
  BottomAppBar: changed('surfaceContainer'),
  AlertDialog: changed('surfaceContainerHigh', 'onSurfaceVariant'),
  ModalBottomSheet: changed('surfaceContainerLow'),
  ModalDrawerSheet: changed('surfaceContainerLow'),
  DropdownMenu: changed('surfaceContainer'),
  ListItem: { container: 'surface', content: 'onSurface' },
  Badge: { container: 'error' },
  Snackbar: { container: 'inverseSurface', content: 'inverseOnSurface' },
  TabRow: { container: 'surface', content: 'primary' },
};

const MATERIAL_2: Readonly<Record<string, Defaults>> = {
  Surface: { container: 'surface' },
  Scaffold: { container: 'background' },
  Card: { container: 'surface' },
  Button: { container: 'primary' },
  OutlinedButton: { container: 'surface', content: 'primary' },
  TextButton: { content: 'primary' },
  IconButton: {},
  FloatingActionButton: { container: 'secondary' },
  TopAppBar: { container: '?' },
  BottomAppBar: { container: '?' },
  AlertDialog: { container: 'surface' },
  DropdownMenu: { container: 'surface' },
  Badge: { container: 'error' },
  Snackbar: { container: '?' },
  TabRow: { container: '?' },
};

export const CONTAINER_COLORS = ['containerColor', 'backgroundColor'];

/** Sizes of a component, and the functions that make its colors, share its defaults. */
function defaultsOf(name: string, { library }: Scene): Defaults | undefined {
  const plain = name
    .replace(/^[a-z]/, (first) => first.toUpperCase())
    .replace(/^(?:CenterAligned|Small|Medium|Large|Extended|Primary|Secondary)?(?:Scrollable)?|Colors$/g, '');
  return own(library?.endsWith('.material') ? MATERIAL_2 : MATERIAL_3, plain);
}

export const rolePaint = (role: string, scene: Scene): Paint =>
  scene.schemePaint((scheme) => memberAt(scheme, role));

/** Undefined where the container's color is no role, and the content keeps the color that it has. */
function matchingContent(container: Paint | 'unknown' | undefined, scene: Scene): Style['color'] {
  if (typeof container !== 'object') return container;
  const paint = scene.schemePaint((scheme, { evaluation }) => {
    const value = container.evaluate(evaluation);
    return value && contentColorFor(scheme, colorValue(value.color));
  });
  if (paint.evaluate(scene.survey.evaluation())) return paint;
  return container.evaluate(scene.survey.evaluation()) ? undefined : 'unknown';
}

export interface Component {
  readonly style: Style;
  /** For the content that is passed as that argument. */
  slot(name: string): Style;
}

/** Undefined if `name` is none of Material's. */
export function componentOf(call: Call, name: string, scene: Scene): Component | undefined {
  const usual = defaultsOf(name, scene);
  if (!usual) return undefined;
  const written = argumentNamed(call, 'colors');
  const picked = written && scene.pick(written);
  const colors =
    picked?.code.kind === 'call' &&
    /Defaults\.\w*[cC]olors$/.test(scene.file.textOf(picked.code.callee).replace(/\s/g, ''))
      ? picked.code
      : undefined;
  const defaults =
    !written || lastName(colors) === 'colors' ? usual : colors && defaultsOf(lastName(colors), scene);
  if (!defaults) return { style: { background: 'unknown' }, slot: () => ({ color: 'unknown' }) };

  const given = (position: number, ...names: string[]): Code | undefined =>
    argumentNamed(colors ?? call, ...names) ?? (colors && argumentAt(colors, position));
  const container = given(
    0,
    ...CONTAINER_COLORS,
    'drawerContainerColor',
    ...(name === 'Surface' ? ['color'] : []),
  );
  const painted = container && scene.paintOf(container);
  const role = defaults.container;
  const background = painted?.paint ?? (role === undefined ? undefined : rolePaint(role, scene));
  const byVersion = defaults.hasChanged ? `${name}'s color depends on the version of Material` : undefined;
  // Elevation tints the surface color: in Material 3 always, in Material 2 in the dark.
  const isRaised =
    argumentNamed(call, 'tonalElevation') ?? (scene.library?.endsWith('.material') && scene.survey.isDark);
  const isSurface = container ? lastName(container) === 'surface' : role === 'surface';
  const doubt =
    picked?.doubt ?? painted?.doubt ?? (isRaised && isSurface ? 'elevation may tint the surface' : undefined);
  const enabled = argumentNamed(call, 'enabled');
  return {
    style: {
      background,
      doubt: doubt ?? (painted?.paint || !role ? undefined : byVersion),
      gap: doubt,
      isExempt: enabled && scene.truthOf(enabled) === false,
    },
    slot(slot) {
      const stem = slot.replace(/^actions$/, 'actionIcon').replace(/Content$/, '');
      const content = given(1, `${stem}ContentColor`, `${stem}Color`, 'contentColor');
      const ink = content && scene.paintOf(content);
      const size = stem === 'title' ? 'unknown' : undefined;
      if (ink?.paint) return { color: ink.paint, doubt: ink.doubt, size };
      // Each slot but the main one has a default of its own.
      if (!/^(?:content|title|headline|text)$/.test(slot)) return { color: 'unknown' };
      const color = defaults.content
        ? rolePaint(defaults.content, scene)
        : matchingContent(background, scene);
      return { color, size };
    },
  };
}
