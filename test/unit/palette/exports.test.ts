import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { SaxesParser } from 'saxes';
import postcss from 'postcss';
import * as sass from 'sass';
import { compile as compileTailwind } from 'tailwindcss';
import { TEXT_FORMATS, exportText } from '../../../src/palette/exports/formats';
import { targetsSchema, validate } from '../../../src/palette/optionsSchema';
import { huescope } from '../../support/cli';
import { fc } from '../../support/colors';
import { fixture, projectFile, scratch } from '../../support/files';
import { hexesOf, paint, paletteOf, paletteOfFile } from '../../support/images';
import { colorsIn } from '../../support/source';

const targets = validate(
  targetsSchema,
  ['class', '*/ "x" -->', '色', '字'].map((name) => ({ name, exclusive: false })),
  'targets',
);
const palette = paletteOf(
  paint(3, 1, (x) => (x < 2 ? '#d9480f' : '#ffffff')),
  { targets },
);
const exported = (format, ...fileNames: string[]) =>
  exportText(
    format,
    fileNames.map((fileName) => ({ fileName, palette })),
  );
const HOSTILE = '2 */ "</resources>\n$(x) --> ünï.png';

describe('Exports', () => {
  it('CSS parses, with names from the file', () => {
    const declared = {};
    postcss
      .parse(exported('css', 'heroImage.png', HOSTILE))
      .walkDecls(({ prop, value }) => void (declared[prop] = value));
    assert.deepEqual(
      [declared['--hero-image-vibrant'], declared['--image-2-resources-x-uni-swatch-2']],
      ['#d9480f', '#ffffff'],
    );
  });

  it('SCSS compiles', () => {
    assert.match(
      sass.compileString(`${exported('scss', HOSTILE)} a { color: $image-2-resources-x-uni-dominant }`).css,
      /#d9480f/,
    );
  });

  it('a Tailwind theme gives utilities', async () => {
    const css = (await compileTailwind(`${exported('tailwind', 'logo.png')} @tailwind utilities;`)).build([
      'bg-logo-vibrant',
    ]);
    assert.match(css, /--color-logo-vibrant: #d9480f[^]*background-color: var\(--color-logo-vibrant\)/);
  });

  it('design tokens are JSON in the DTCG color form', () => {
    const { logo } = JSON.parse(exported('tokens', 'logo.png'));
    assert.deepEqual(
      [logo.$type, logo['swatch-2']],
      ['color', { $value: { colorSpace: 'srgb', components: [1, 1, 1], hex: '#ffffff' } }],
    );
  });

  it('colors.xml is well-formed, with unique resource names and alpha first', () => {
    const [names, texts] = [[], []] as string[][];
    const parser = new SaxesParser();
    parser.on('opentag', ({ name, attributes }) => name === 'color' && names.push(attributes.name));
    parser.on('text', (text) => text.trim() && texts.push(text));
    parser.write(exported('android', HOSTILE, HOSTILE)).close();
    assert.ok(
      names.every((name) => /^[a-z][a-z\d_]*$/.test(name)) && new Set(names).size === names.length,
      names.join(),
    );
    assert.equal(texts[0], '#FFD9480F');
  });

  it('Compose, Flutter and SwiftUI hold the same colors under distinct identifiers', () => {
    for (const [format, path] of [
      ['compose', 'a.kt'],
      ['flutter', 'a.dart'],
      ['swiftui', 'a.swift'],
    ]) {
      const text = exported(format, HOSTILE);
      const members = [...text.matchAll(/(?:val|const|let) (\S+) =/g)].map(([, name]) => name);
      assert.ok(
        members.every((name) => /^[A-Za-z]\w*$/.test(name) && name !== 'class') &&
          new Set(members).size === members.length,
        text,
      );
      assert.match(text, / Image2ResourcesXUniPalette \{/);
      assert.equal(colorsIn(path, text), colorsIn('a.css', exported('css', HOSTILE)));
    }
  });

  it("a GIMP palette has the header and rows of GIMP's format", () => {
    assert.match(
      exported('gpl', 'logo.png'),
      /^GIMP Palette\nName: logo\nColumns: 8\n#\n217 {2}72 {2}15\tlogo dominant\n/,
    );
  });

  it('no file name changes anything but the words of a name', () => {
    const skeleton = (text: string) => text.replace(/[\w -]+/g, '');
    fc.assert(
      fc.property(
        fc.string({
          unit: fc.oneof(fc.string({ unit: 'binary', maxLength: 1 }), fc.constantFrom(...'a1"\'*/<>\n$\\{}')),
        }),
        fc.constantFrom(...Object.keys(TEXT_FORMATS)),
        (name, format) => skeleton(exported(format, name)) === skeleton(exported(format, 'a.png')),
      ),
    );
  });
});

describe('huescope palette', () => {
  const flag = fixture('images/flag.png');

  it('writes one export for several images', () => {
    assert.deepEqual(
      Object.keys(JSON.parse(huescope(['palette', flag, flag, '--format', 'tokens']).stdout)),
      ['flag', 'flag-2'],
    );
  });

  it('writes a PNG sheet that holds the swatches', async () => {
    const { stdout } = spawnSync(process.execPath, [
      projectFile('dist/cli.js'),
      'palette',
      flag,
      '--format',
      'png',
    ]);
    assert.deepEqual(
      hexesOf(await paletteOfFile(stdout))
        .slice(0, 3)
        .sort(),
      ['#1c7ed6', '#2f9e44', '#d9480f'],
    );
  });

  it('takes filters, targets and derivation', () => {
    const cwd = scratch({
      'good.json': '[{ "name": "Any" }]',
      'bad.json': '[{ "name": "A", "exclusive": 1 }]',
    });
    const run = (...flags) => huescope(['palette', flag, '--json', ...flags], { cwd });
    assert.deepEqual(hexesOf(run('--ignore', 'rgb(217 72 15)', '--ignore-hues', '100-140').json()[0]), [
      '#1c7ed6',
    ]);
    assert.deepEqual(run('--targets', 'good.json').json()[0].targets, { Any: '#1c7ed6' });
    assert.deepEqual(run('--region', '0,0,4,4', '--derive').json()[0].derived, ['darkVibrant']);
    assert.match(
      run('--targets', 'bad.json').stderr,
      /bad\.json: targets\[0\]\.exclusive must be true or false/,
    );
  });
});
