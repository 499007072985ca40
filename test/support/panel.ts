import type { Locator } from 'playwright-core';

/** Positions are shares of the element's width and height. */
export async function dragAcross(element: Locator, from: number[], to: number[]) {
  await element.hover();
  const { x, y, width, height } = (await element.boundingBox())!;
  const { mouse } = element.page();
  await mouse.move(x + from[0] * width, y + from[1] * height);
  await mouse.down();
  await mouse.move(x + to[0] * width, y + to[1] * height, { steps: 4 });
  await mouse.up();
}

/** RGBA at a share of a canvas's width and height. */
export function pixelOf(canvas: Locator, x: number, y: number) {
  return canvas.evaluate(
    (element: HTMLCanvasElement, at) => [
      ...element.getContext('2d')!.getImageData(at.x * element.width, at.y * element.height, 1, 1).data,
    ],
    { x, y },
  );
}

export const hexOfBytes = (bytes: number[]) => `#${Buffer.from(bytes).toString('hex')}`;
