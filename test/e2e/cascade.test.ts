// Seeded pages are drawn by Chromium, and the pixels of each text are compared with the pairs that Huescope finds.
import assert from 'node:assert/strict';
import { Jimp } from 'jimp';
import { launchBrowser } from '../../scripts/vscode/browser.mjs';
import { toBytes } from '../../src/color/color';
import { flatten } from '../../src/color/contrast';
import { allColors } from '../../src/source/inspect';
import { randomNumbers } from '../support/random';
import { workspace } from '../support/source';

const PAGES = 25;
/** Chromium rounds to 8 bits after each layer. */
const TOLERANCE = 3;

function generatePage(seed: number) {
  const random = randomNumbers(seed * 7919);
  const pick = <Item>(...items: Item[]) => items[Math.floor(random() * items.length)];
  const times = (most: number, make: () => string) =>
    Array.from({ length: 1 + Math.floor(random() * most) }, make);
  const channel = () => Math.floor(random() * 256);
  const literal = () => `rgb(${channel()} ${channel()} ${channel()}${pick('', '', '', ' / 0.5')})`;
  const color = () => pick(literal(), literal(), literal(), 'var(--a)', 'var(--b, #369)');
  const tag = () => pick('div', 'section', 'span', 'em', 'h2', 'small', 'b');
  const name = () => pick('a', 'b', 'c', 'd', 'e');
  const compound = () =>
    pick(
      tag(),
      `.${name()}`,
      `.${name()}`,
      `${tag()}.${name()}`,
      `#i${channel() % 9}`,
      `[data-k=${name()}]`,
      `.${name()}:first-child`,
      `div:not(.${name()})`,
      `:is(.${name()}, em)`,
    );
  const selector = () => times(2, compound).join(pick(' ', ' ', ' > ', ' + '));
  const declaration = () =>
    pick(
      `color: ${color()}`,
      `color: ${color()}`,
      'color: inherit',
      `background: ${color()}`,
      `background-color: ${color()}`,
      'background: none',
      `--${pick('a', 'b')}: ${literal()}`,
      `font-size: ${pick('12px', '1.5em', '120%', '1.25rem', '26px')}`,
      `font-weight: ${pick(400, 700)}`,
      `opacity: ${pick(1, 1, 0.6)}`,
    ) + pick('', '', '', '', '', ' !important');
  const declarations = () => times(3, declaration).join('; ');
  const rule = () =>
    `${times(2, selector).join(', ')} { ${declarations()}; ${pick('', '', '', `& ${compound()} { ${declarations()} }`)} }`;
  const wrapped = () =>
    pick(
      rule(),
      rule(),
      rule(),
      rule(),
      `@media (${pick('min', 'max')}-width: 900px) { ${rule()} }`,
      `@media (prefers-color-scheme: dark) { ${rule()} }`,
    );
  let id = 0;
  const element = (depth: number): string => {
    const own = depth === 0 ? pick('div', 'section') : pick('div', 'span', 'em', 'small', 'b');
    const attributes = `id="i${id++}" class="${times(2, name).join(' ')}"${pick('', '', ` data-k="${name()}"`)}${pick('', '', '', '', ` style="${declarations()}"`)}`;
    return `<${own} ${attributes}>${pick('', 'x')}${depth < 3 ? times(2, () => element(depth + 1)).join('') : 'x'}</${own}>`;
  };
  const css = `:root { --a: ${literal()} }\nbody { color: #222; background: #fafafa }\n${[...times(14, wrapped), ...times(14, wrapped)].join('\n')}`;
  return `<!doctype html><html><head><style>${css}</style></head><body>${element(0)}${element(0)}</body></html>`;
}

/** Runs in the page. Beside each text goes a square in the text's color and a clear one. */
function addProbes() {
  const texts = [...document.body.querySelectorAll('*')].filter(
    (element) => element.firstChild?.nodeType === Node.TEXT_NODE,
  );
  for (const element of document.body.querySelectorAll<HTMLElement>('*'))
    element.style.setProperty('display', 'block');
  return texts
    .map((element) => {
      // In a shadow tree, so that no selector sees them.
      const host = element.appendChild(document.createElement('x-probe'));
      host.style.cssText = 'all: unset !important; display: block !important';
      host.attachShadow({ mode: 'open' }).innerHTML =
        '<div style="width:8px;height:8px;background:currentcolor"></div>';
      return { host, style: getComputedStyle(element) };
    })
    .map(({ host, style }) => ({
      y: Math.round(host.getBoundingClientRect().y + 4),
      x: Math.round(host.getBoundingClientRect().x + 4),
      isLarge: parseFloat(style.fontSize) >= (Number(style.fontWeight) >= 700 ? 18.66 : 24),
    }));
}

async function pairsShown(page, html: string, width: number) {
  await page.setViewportSize({ width, height: 400 });
  await page.setContent(html);
  const probes = await page.evaluate(addProbes);
  const picture = await Jimp.read(await page.screenshot({ fullPage: true }));
  const pixel = (x: number, y: number) =>
    [24, 16, 8].map((shift) => (picture.getPixelColor(x, y) >>> shift) & 255);
  return probes.map(({ x, y, isLarge }) => ({ bytes: [...pixel(x, y), ...pixel(x + 16, y)], isLarge }));
}

describe('Pairs, beside Chromium', () => {
  let browser;
  before(async () => (browser = await launchBrowser()));
  after(() => browser?.close());

  for (const colorScheme of ['light', 'dark'] as const) {
    it(`are those that ${PAGES} generated pages show in the ${colorScheme} theme`, async () => {
      const page = await browser.newPage({ colorScheme });
      let compared = 0;
      for (let seed = 1; seed <= PAGES; seed++) {
        const html = generatePage(seed);
        const [narrow, shown] = [await pairsShown(page, html, 375), await pairsShown(page, html, 1280)];

        const { project, file } = workspace('a.html', html);
        const certain = (isWanted: (variant?: string) => boolean) =>
          allColors(project, file)
            .flatMap(({ readings }) => readings.filter(({ variant }) => isWanted(variant)))
            .flatMap(({ pairs }) => pairs.filter(({ doubt }) => !doubt))
            .map(({ foreground, background, subject }) => ({
              bytes: [flatten(foreground, background), background].flatMap((color) =>
                toBytes(color).slice(0, 3),
              ),
              isLarge: subject === 'large',
            }));
        // The dark theme has a reading of its own only where it differs.
        const found = certain((variant) => (variant === 'dark') === (colorScheme === 'dark'));
        const known = colorScheme === 'dark' ? certain(() => true) : found;
        const isSame = (first, second) =>
          first.isLarge === second.isLarge &&
          first.bytes.every((byte, i) => Math.abs(byte - second.bytes[i]) <= TOLERANCE);
        assert.deepEqual(
          shown.filter((pair) => !known.some((own) => isSame(pair, own))),
          [],
          `missed in page ${seed}:\n${html}`,
        );
        assert.deepEqual(
          // A color that shows only in a narrow window is judged there.
          found.filter((own) => ![...shown, ...narrow].some((pair) => isSame(pair, own))),
          [],
          `not shown in page ${seed}:\n${html}`,
        );
        compared += shown.length;
      }
      assert.ok(compared > PAGES * 5);
    });
  }
});
