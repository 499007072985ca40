import assert from 'node:assert/strict';
import fc from 'fast-check';
import { fromBytes } from '../../src/color/color';

fc.configureGlobal({ seed: 20_261_218, numRuns: 200 });

export { fc };

const byte = fc.integer({ min: 0, max: 255 });
export const opaqueColors = fc.tuple(byte, byte, byte).map(([r, g, b]) => fromBytes(r, g, b));
export const anyColors = fc.tuple(byte, byte, byte, byte).map((bytes) => fromBytes(...bytes));

export function assertNear(actual: number, expected: number, tolerance: number, label = '') {
  assert.ok(
    Math.abs(actual - expected) <= tolerance,
    `${label} ${actual} is not within ${tolerance} of ${expected}`,
  );
}

export const bytesOfHex = (hex: string) =>
  hex
    .slice(1)
    .padEnd(8, 'f')
    .match(/../g)!
    .map((pair) => parseInt(pair, 16));

/** Whether every channel is within `tolerance` of 255. */
export function isNearHex(actual: string, expected: string, tolerance: number) {
  return bytesOfHex(actual).every((value, i) => Math.abs(value - bytesOfHex(expected)[i]) <= tolerance);
}

export function assertNearHex(actual: string, expected: string, tolerance: number, label = '') {
  assert.ok(
    isNearHex(actual, expected, tolerance),
    `${label} ${actual} is not within ${tolerance} of ${expected}`,
  );
}
