import assert from 'node:assert/strict';
import type { Locator } from 'playwright-core';
import { TASKS } from '../../src/image/worker/tasks';
import { eventually } from './eventually';
import { openBytes } from './images';
import type { Workbench } from './workbench';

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

/** Sizes the window so that the panel on show has this size, its scroll bar included. */
export async function resizePanel({ page, panel }: Workbench, width: number, height: number) {
  await eventually(async () => {
    const [own, window] = [
      await panel.locator('html').evaluate(() => [innerWidth, innerHeight]),
      page.viewportSize()!,
    ];
    if (own[0] === width && own[1] === height) return;
    await page.setViewportSize({
      width: window.width + width - own[0],
      height: window.height + height - own[1],
    });
    await eventually(async () =>
      assert.notDeepEqual(await panel.locator('html').evaluate(() => [innerWidth, innerHeight]), own),
    );
    throw new Error(`The panel is ${own.join(' × ')}`);
  });
}

/** Hex as the screen shows it, at shares of an element's width and height. */
export async function seenAt(element: Locator, ...points: number[][]) {
  const picture = await openBytes(await element.screenshot());
  const at = ([x, y]: number[]) => ({ x: Math.floor(x * picture.width), y: Math.floor(y * picture.height) });
  return points.map((point) => TASKS.pixel(() => picture, at(point)));
}

/** Waits until a tab is on show, with what it asks the host for. */
export async function shown({ panel }: Workbench, tab: Locator) {
  await tab.and(panel.locator('[aria-selected=true]')).waitFor();
  const lastToCome = { Preview: '.mock-notification', Export: 'pre:not(:empty)' }[await tab.innerText()];
  if (lastToCome) await panel.locator(lastToCome).first().waitFor();
}

/** How many of the elements are whole on screen, with nothing over them. */
export const countInSight = (elements: Locator) =>
  elements.evaluateAll(
    (all) =>
      all.filter((element) => {
        const { left, right, top, bottom } = element.getBoundingClientRect();
        return [top + 2, bottom - 2].every((y) =>
          element.contains(document.elementFromPoint((left + right) / 2, y)),
        );
      }).length,
  );
