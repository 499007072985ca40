export interface NumberValue {
  readonly type: 'number';
  readonly value: number;
  /** Empty if it has none. A product of units is written `px*px/s`. */
  readonly unit: string;
  /** The two sides of Sass's `1/2`, which is a quotient only once it is used as a number. */
  readonly slash?: readonly [NumberValue, NumberValue];
}

export const number = (value: number, unit = ''): NumberValue => ({ type: 'number', value, unit });

/** Units that convert to each other, with their sizes (CSS Values 4). */
const DIMENSIONS: readonly Partial<Record<string, number>>[] = [
  { px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6, pt: 96 / 72, pc: 16 },
  { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 },
  { ms: 1, s: 1000 },
  { dpi: 1, dpcm: 2.54, dppx: 96 },
];

/** Undefined if the units do not convert. A number without one fits any. */
export function inUnit({ value, unit }: NumberValue, wanted: string): number | undefined {
  if (unit === wanted || !unit || !wanted) return value;
  for (const sizes of DIMENSIONS) {
    const [from, to] = [sizes[unit], sizes[wanted]];
    if (from && to) return (value * from) / to;
  }
  return undefined;
}

/** Sass compares numbers to ten decimals. */
export const isClose = (a: number, b: number): boolean => a === b || Math.abs(a - b) < 1e-11;

export function numberText(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toFixed(10)));
}
