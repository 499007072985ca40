// The ways in which the Material color utilities make a scheme from a seed.
import {
  type DynamicScheme,
  type Hct,
  SchemeContent,
  SchemeExpressive,
  SchemeFidelity,
  SchemeFruitSalad,
  SchemeMonochrome,
  SchemeNeutral,
  SchemeRainbow,
  SchemeTonalSpot,
  SchemeVibrant,
} from '@material/material-color-utilities';

export const SEEDED_SCHEMES: Readonly<
  Record<string, new (seed: Hct, isDark: boolean, contrast: number) => DynamicScheme>
> = {
  tonalSpot: SchemeTonalSpot,
  fidelity: SchemeFidelity,
  monochrome: SchemeMonochrome,
  neutral: SchemeNeutral,
  vibrant: SchemeVibrant,
  expressive: SchemeExpressive,
  content: SchemeContent,
  rainbow: SchemeRainbow,
  fruitSalad: SchemeFruitSalad,
};
