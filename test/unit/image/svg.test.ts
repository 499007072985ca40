// Expected colors follow from the CSS and SVG specifications.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { fixture, imageFixture } from '../../support/files';
import { hexesOf, openBytes, paletteOfFile } from '../../support/images';

const FLAG = ['#d9480f', '#1c7ed6', '#2f9e44'];
const [RED, BLUE, BLACK] = ['#d9480f', '#1971c2', '#000000'];
const notesOf = async (bytes) => (await openBytes(bytes)).snapshot.info.notes.join(' ');
const svg = (content: string, attributes = 'viewBox="0 0 40 33"') =>
  Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`);
/** A low picture is quick to draw. */
const strip = (content: string, attributes = '') => svg(content, `viewBox="0 0 100 4" ${attributes}`);
const left = (attributes = '') => `<rect width="60" height="4" ${attributes}/>`;
const right = (attributes = '') => `<rect x="60" width="40" height="4" ${attributes}/>`;
const css = (rules: string) => `<style>${rules}</style>`;

describe('An SVG', () => {
  it('gives its fills and not their anti-aliasing', async () => {
    const bytes = svg(
      '<rect width="40" height="33" fill="#fff"/><rect width="10.01" height="10.01" fill="#d9480f"/>',
    );
    assert.deepEqual(hexesOf(await paletteOfFile(bytes)), ['#ffffff', '#d9480f']);
  });

  it('is rendered at 1024 px, whatever size it claims', async () => {
    for (const size of ['width="16" height="8"', 'width="60000" height="30000"']) {
      const { width, height } = await openBytes(svg('<rect width="100%" height="100%" fill="red"/>', size));
      assert.deepEqual([width, height], [1024, 512]);
    }
  });

  it('loads no other file, however the link is spelled, but draws a data URL', async () => {
    const file = fixture('images/flag.png');
    const showing = (href: string) =>
      svg(`<rect width="40" height="33" fill="#000"/><image href="${href}" width="40" height="33"/>`);
    for (const href of [file, `file://${file}`, file.replaceAll('/', '&#47;')]) {
      assert.deepEqual(hexesOf(await paletteOfFile(showing(href))), ['#000000']);
    }
    assert.match(await notesOf(showing(file)), /not loaded/);
    assert.ok(
      hexesOf(
        await paletteOfFile(showing(`data:image/png;base64,${imageFixture('flag.png').toString('base64')}`)),
      ).includes('#d9480f'),
    );
  });

  it('may use the colors of modern CSS', async () => {
    for (const [style, hex] of [
      ['fill:#e53935;fill:color(display-p3 0.39 0.42 0.43)', '#626b6e'],
      ['fill:light-dark(rgb(218, 232, 252), rgb(29, 41, 59))', '#dae8fc'],
      ['--ink:oklch(70% 25% 200deg);fill:var(--ink)', '#40b1b7'],
      ['fill:var(--unset, #1e88e5)', '#1e88e5'],
      ['fill:rebeccapurple', '#663399'],
    ]) {
      assert.deepEqual(
        hexesOf(
          await paletteOfFile(svg(`<rect width="1" height="1" style="${style}"/>`, 'viewBox="0 0 1 1"')),
        ),
        [hex],
      );
    }
  });

  it('may be UTF-16', async () => {
    assert.deepEqual(
      hexesOf(await paletteOfFile(Buffer.from(`\ufeff${imageFixture('viewbox-only.svg')}`, 'utf16le'))),
      FLAG,
    );
  });

  const cases: [what: string, content: string, hexes: string[], rootAttributes?: string][] = [
    [
      'an alpha mask',
      `<mask id="m" style="mask-type:alpha">${left()}</mask>${left(`fill="${RED}" mask="url(#m)"`)}`,
      [RED],
    ],
    ['a :root rule', css(`:root{fill:${RED}}`) + left(), [RED]],
    [
      'structural selectors',
      css(`rect:nth-of-type(1){fill:${RED}}rect:not(:first-of-type){fill:${BLUE}}`) + left() + right(),
      [RED, BLUE],
    ],
    ['specificity over order', css(`#a{fill:${RED}}.b{fill:${BLUE}}`) + left('id="a" class="b"'), [RED]],
    [
      'a rule over an attribute, and a style over a rule',
      css(`rect{fill:${RED}}`) + left('fill="lime"') + right(`style="fill:${BLUE}"`),
      [RED, BLUE],
    ],
    ['!important over a style', css(`rect{fill:${RED} !important}`) + left('style="fill:lime"'), [RED]],
    ['layers', css(`@layer a,b;@layer b{rect{fill:${RED}}}@layer a{#a{fill:lime}}`) + left('id="a"'), [RED]],
    [
      'nesting',
      css(`g{fill:${BLUE};&amp; > .a{fill:${RED}}}`) + `<g>${left('class="a"')}${right()}</g>`,
      [RED, BLUE],
    ],
    [
      'the light scheme',
      css(
        `@media (prefers-color-scheme:light){rect{fill:${RED}}}@media (prefers-color-scheme:dark){rect{fill:#fff}}`,
      ) + left(),
      [RED],
    ],
    [
      'no hover or print rule',
      css(`rect{fill:${RED}}rect:hover{fill:lime}@media print{rect{fill:lime}}`) + left(),
      [RED],
    ],
    [
      'variables by element',
      css('rect{fill:var(--c)}') + left(`style="--c:${RED}"`) + right(`style="--c:${BLUE}"`),
      [RED, BLUE],
    ],
    [
      'variables set on a use',
      `<defs><g id="a">${left('fill="var(--c)"')}</g></defs><use href="#a" style="--c:${RED}"/><use href="#a" x="60" style="--c:${BLUE}"/>`,
      [RED, BLUE],
    ],
    ['variables in a cycle', left(`style="--a:var(--b);--b:var(--a);fill:var(--a,${RED})"`), [RED]],
    [
      'the inherited fill for an invalid one',
      `<g fill="${RED}">${left('fill="nonsense"')}${right('style="fill:var(--none)"')}</g>`,
      [RED],
    ],
    ['the declaration before an invalid one', left(`style="fill:${RED};fill:#12"`), [RED]],
    ['fill: initial', `<g fill="${RED}">${left('style="fill:initial"')}</g>`, [BLACK]],
    [
      'currentcolor in any case',
      left('fill="currentcolor"') + right('fill="color-mix(in srgb, currentColor, currentColor)"'),
      [RED],
      `color="${RED}"`,
    ],
    ['a background', right(`fill="${BLUE}"`), [RED, BLUE], `style="background:${RED} no-repeat"`],
    [
      'a CSS transform with units',
      left(`fill="${RED}" style="transform:translateX(70%)"`) + left(`fill="${BLUE}"`),
      [BLUE, RED],
    ],
    [
      'a transform origin',
      left(`fill="${RED}"`) + left(`fill="${BLUE}" style="transform:rotate(.5turn);transform-origin:center"`),
      [BLUE, RED],
    ],
    ['geometry from CSS', css('rect{width:9px;height:4px}') + `<rect fill="${RED}"/>`, [RED]],
    ['text', `<text y="4" font-size="5" font-family="Nowhere" fill="${RED}">Acme</text>`, [RED]],
    ['text in another script', `<text y="4" font-size="5" fill="${RED}">色彩</text>`, [RED]],
    ['a line thinner than a pixel', `<path d="M0 0l100 4" stroke="${RED}" stroke-width=".05"/>`, [RED]],
    ['one fill at two opacities', left(`fill="${RED}" opacity=".1"`) + right(`fill="${RED}"`), [RED]],
    [
      'a blur of one color',
      `<filter id="f"><feGaussianBlur stdDeviation="1"/></filter>${left(`fill="${RED}" filter="url(#f)"`)}`,
      [RED],
    ],
    [
      'a layer far outside the picture',
      `${left(`fill="${RED}"`)}<g opacity=".5"><rect x="9000" width="9" height="4"/><rect x="9001" width="9" height="4"/></g>`,
      [RED],
    ],
  ];
  for (const [what, content, hexes, attributes] of cases)
    it(`has the colors of ${what}`, async () =>
      assert.deepEqual(hexesOf(await paletteOfFile(strip(content, attributes))), hexes));

  const noted: [content: string, note: RegExp][] = [
    ['<foreignObject width="9" height="4"/>', /foreignObject/],
    ['<text y="3">a</text>', /stand-in font/],
    ['<text y="3">🍊</text>', /Emoji/],
    [right('fill="var(--brand)"'), /does not define --brand/],
    [right('fill="currentColor"'), /currentColor is drawn black/],
    ['<g><set attributeName="fill" to="red"/></g>', /Animated/],
    [css('@import "theme.css";'), /Linked files/],
    [right('style="clip-path:circle(40%)"'), /clip-path: circle is not applied/],
    ['<image width="9" height="4" href="data:image/png;base64,AAAA"/>', /embedded image is not drawn/],
    [
      `<filter id="f" x="-500" y="-50" width="999" height="99" filterUnits="userSpaceOnUse"><feGaussianBlur stdDeviation="9"/></filter>${right('filter="url(#f)"')}`,
      /drawn at \d{3} px/,
    ],
  ];
  for (const [content, note] of noted)
    it(`says ${note}`, async () => assert.match(await notesOf(strip(left() + content)), note));

  it('has no note when nothing is in doubt', async () => assert.equal(await notesOf(strip(left())), ''));

  it('draws an embedded image by its content, whatever type it claims', async () => {
    const data = imageFixture('lossless.webp').toString('base64');
    const image = `<image width="100" height="4" preserveAspectRatio="none" href="data:img/png;base64,${data}"/>`;
    assert.deepEqual(hexesOf(await paletteOfFile(strip(image))).sort(), FLAG.toSorted());
  });

  it('may be zipped, or use the entities of its DOCTYPE', async () => {
    assert.deepEqual(hexesOf(await paletteOfFile(gzipSync(strip(left(`fill="${RED}"`))))), [RED]);
    const withEntity = `<!DOCTYPE svg [<!ENTITY ink "${RED}">]>${strip(left('fill="&ink;"'))}`;
    assert.deepEqual(hexesOf(await paletteOfFile(Buffer.from(withEntity))), [RED]);
  });

  it('is refused with the cause', async () => {
    await assert.rejects(paletteOfFile(gzipSync('some text')), /Gzip file that holds no SVG/);
    await assert.rejects(paletteOfFile(gzipSync(strip(left())).subarray(0, 40)), /truncated or damaged/);
    await assert.rejects(paletteOfFile(svg('\n<g>')), /damaged \(line 2/);
    await assert.rejects(paletteOfFile(svg(left(), 'width="0" height="9"')), /width or height of zero/);
    await assert.rejects(paletteOfFile(strip('<font><glyph d="M0 0h9v9z"/></font>')), /is a font/);
    await assert.rejects(paletteOfFile(strip(`<symbol id="a">${left()}</symbol>`)), /sheet of symbols/);
    await assert.rejects(paletteOfFile(svg('<foreignObject/>')), /fully transparent.*foreignObject/);
  });
});
