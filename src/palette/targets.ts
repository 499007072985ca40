/** 0 to 1; both ends are included. */
export interface Bounds {
  readonly minimum: number;
  readonly target: number;
  readonly maximum: number;
}

/** Only their proportions matter. */
export interface Weights {
  readonly saturation: number;
  readonly lightness: number;
  readonly population: number;
}

/** What a profile looks for, in HSL. */
export interface Target {
  readonly name: string;
  readonly saturation: Bounds;
  readonly lightness: Bounds;
  /** The preset's own if absent. */
  readonly weights?: Weights;
  /** Whether its color is used up, so that no later target gets it. */
  readonly exclusive: boolean;
}

const LIGHT: Bounds = { minimum: 0.55, target: 0.74, maximum: 1 };
const NORMAL: Bounds = { minimum: 0.3, target: 0.5, maximum: 0.7 };
const DARK: Bounds = { minimum: 0, target: 0.26, maximum: 0.45 };
const VIBRANT: Bounds = { minimum: 0.35, target: 1, maximum: 1 };
const MUTED: Bounds = { minimum: 0, target: 0.3, maximum: 0.4 };

function target(name: string, saturation: Bounds, lightness: Bounds): Target {
  return { name, saturation, lightness, exclusive: true };
}

/** The six of androidx.palette, in its order. */
export const STANDARD_TARGETS = {
  lightVibrant: target('Light Vibrant', VIBRANT, LIGHT),
  vibrant: target('Vibrant', VIBRANT, NORMAL),
  darkVibrant: target('Dark Vibrant', VIBRANT, DARK),
  lightMuted: target('Light Muted', MUTED, LIGHT),
  muted: target('Muted', MUTED, NORMAL),
  darkMuted: target('Dark Muted', MUTED, DARK),
};

export type ProfileKey = keyof typeof STANDARD_TARGETS;

export const PROFILE_KEYS = Object.keys(STANDARD_TARGETS) as ProfileKey[];
