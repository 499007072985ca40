// What Tailwind's classes mean for contrast, as CSS declarations.
import type { Evaluation } from '../../values/evaluation';
import type { Setup } from '../../values/tailwind/setup';
import { configuredValue, themeVariable } from '../../values/tailwind/theme';

export interface Meaning {
  readonly property: string;
  /** Absent for a color, which is the class's own. */
  readonly value?: string;
}

/** The default scale, in rem. */
const TEXT_SIZES = new Map(
  Object.entries({ xs: 0.75, sm: 0.875, base: 1, lg: 1.125, xl: 1.25, '2xl': 1.5, '3xl': 1.875 }),
);
const NOT_A_COLOR =
  /^(?:text-(?:left|center|right|justify|start|end|wrap|nowrap|balance|pretty|ellipsis|clip|opacity)|bg-(?:opacity|auto|cover|contain|center|top|bottom|left|right|fixed|local|scroll|repeat|no-repeat|clip|origin|blend|size|position|\[(?:length|size|position):))(?![a-z])/;

const FIXED: readonly [RegExp, string, string][] = [
  [/^bg-clip-text$/, 'background-clip', 'text'],
  [/^bg-none$/, 'background-image', 'none'],
  [/^bg-(?:gradient|linear|radial|conic|\[(?:image:|url|[\w-]*gradient))/, 'background-image', 'url()'],
  [/^bg-(?:transparent|inherit)$/, 'background-color', 'transparent'],
  [/^bg-current$/, 'background-color', 'currentcolor'],
  [/^text-(?:inherit|current)$/, 'color', 'inherit'],
  [/^(?:text|drop)-shadow(?!-none)/, 'text-shadow', 'some'],
  [/^mix-blend-(?!normal)/, 'mix-blend-mode', 'some'],
  [/^(?:invert|brightness-|contrast-|grayscale)/, 'filter', 'some'],
  [/^font-(?:bold|extrabold|black)$/, 'font-weight', 'bold'],
  [/^font-(?:thin|extralight|light|normal|medium|semibold)$/, 'font-weight', 'normal'],
  [/^(?:absolute|fixed)$/, 'position', 'absolute'],
  [/^(?:relative|static|sticky)$/, 'position', 'static'],
  [/^-?inset-(?:y-)?(?:\d|px)/, 'inset', '0'],
  [/^(?:h|size)-(?:full|screen)$/, 'height', '100%'],
  [/^w-(?:\d|px)/, 'width', '1px'],
  [/^top-0$/, 'top', '0'],
  [/^bottom-0$/, 'bottom', '0'],
  [/^sr-only$/, 'clip', 'rect(0)'],
  [/^not-sr-only$/, 'clip', 'auto'],
];

function textSize(name: string, setup: Setup | undefined, evaluation: Evaluation): string | undefined {
  const arbitrary = /^\[(?:length:)?([\d.]+\w*|(?:clamp|calc)\(.*)\]$/.exec(name)?.[1];
  if (arbitrary) return arbitrary.replaceAll('_', ' ');
  const own =
    setup &&
    (themeVariable(evaluation.project, setup, `--text-${name}`)?.value ??
      (setup.config && configuredValue(setup, 'fontSize', name, evaluation)));
  const usual = TEXT_SIZES.get(name) ?? (/^\dxl$/.test(name) ? 2.25 : undefined);
  return own || (usual === undefined ? undefined : `${usual}rem`);
}

/** `name` has no variants and no prefix. */
export function meaningOf(
  name: string,
  setup: Setup | undefined,
  evaluation: Evaluation,
): Meaning | undefined {
  const fixed = FIXED.find(([pattern]) => pattern.test(name));
  if (fixed) return { property: fixed[1], value: fixed[2] };
  const opacity = /^opacity-(?:(\d+)|\[([\d.]+)\])$/.exec(name);
  if (opacity) return { property: 'opacity', value: opacity[2] ?? `${opacity[1]}%` };
  if (NOT_A_COLOR.test(name)) return undefined;
  if (name.startsWith('bg-')) return { property: 'background-color' };
  if (!name.startsWith('text-')) return undefined;
  const size = textSize(name.slice('text-'.length).replace(/\/[^\]]*$|\/\[.*/, ''), setup, evaluation);
  return size ? { property: 'font-size', value: size } : { property: 'color' };
}

/** Names that libraries such as daisyUI and Bootstrap paint a background for. */
export const COMPONENT_CLASS =
  /^(?:btn|badge|alert|card|navbar|modal|dropdown|menu|tooltip|toast|hero|footer|prose|chip|tag|glass)(?:-|$)/;
