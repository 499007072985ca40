// Machado, Oliveira and Fernandes (2009), "A Physiologically-based Model for Simulation of Color Vision
// Deficiency", at severity 1. Achromatopsia keeps relative luminance alone. The matrices act on linear RGB.
import { type Color, type Triple, clamp, fromLinear, toLinear } from './color';
import { luminanceOfLinear } from './contrast';
import { oklabDistance } from './oklab';

const LUMINANCE: Triple = [
  luminanceOfLinear(1, 0, 0),
  luminanceOfLinear(0, 1, 0),
  luminanceOfLinear(0, 0, 1),
];

export const VISION_MATRICES = {
  protanopia: [
    [0.152286, 1.052583, -0.204868],
    [0.114503, 0.786281, 0.099216],
    [-0.003882, -0.048116, 1.051998],
  ],
  deuteranopia: [
    [0.367322, 0.860646, -0.227968],
    [0.280085, 0.672501, 0.047413],
    [-0.01182, 0.04294, 0.968881],
  ],
  tritanopia: [
    [1.255528, -0.076749, -0.178779],
    [-0.078411, 0.930809, 0.147602],
    [0.004733, 0.691367, 0.3039],
  ],
  achromatopsia: [LUMINANCE, LUMINANCE, LUMINANCE],
} satisfies Record<string, Triple[]>;

export type Vision = keyof typeof VISION_MATRICES;

export const VISIONS = Object.keys(VISION_MATRICES) as Vision[];

export function simulate(color: Color, vision: Vision): Color {
  const [red, green, blue] = [color.r, color.g, color.b].map(toLinear);
  const [r, g, b] = VISION_MATRICES[vision].map((row) =>
    fromLinear(clamp(row[0] * red + row[1] * green + row[2] * blue)),
  );
  return { r, g, b, alpha: color.alpha };
}

// OKLab distances: clearly different to most people, and about twice the least that can be seen.
const DISTINCT = 0.08;
const CONFUSABLE = 0.04;

/** Pairs that most people tell apart and someone with this vision hardly can, the worst first. */
export function confusablePairs(colors: readonly Color[], vision: Vision): [Color, Color][] {
  const seen = colors.map((color) => simulate(color, vision));
  return colors
    .flatMap((first, i) =>
      colors.slice(0, i).map((second, j) => ({
        pair: [second, first] as [Color, Color],
        gap: oklabDistance(seen[i], seen[j]),
      })),
    )
    .filter(({ pair, gap }) => gap < CONFUSABLE && oklabDistance(...pair) >= DISTINCT)
    .sort((a, b) => a.gap - b.gap)
    .map(({ pair }) => pair);
}
