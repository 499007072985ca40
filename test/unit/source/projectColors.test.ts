import assert from 'node:assert/strict';
import { hexColor, toHex } from '../../../src/color/hex';
import { namedColors } from '../../../src/source/names/catalog';
import { nearestNames } from '../../../src/source/names/likeness';
import { nameAt, usesOf } from '../../../src/source/names/references';
import { summarize, surveyFile } from '../../../src/source/names/survey';
import { swatchesIn } from '../../../src/source/names/uses';
import { Project } from '../../../src/source/project/project';
import { inTheme, themesOf } from '../../../webview/project/themes';
import { CURSOR, type Files, ROOT, markedWorkspace, memoryFiles, workspace } from '../../support/source';

const projectOf = (files: Files) => new Project({ roots: [ROOT], fileSystem: memoryFiles(files) });
const KOTLIN =
  'package app\nimport androidx.compose.ui.graphics.Color\nimport androidx.compose.material3.*\n';
const SHADCN = {
  'package.json': '{ "dependencies": { "tailwindcss": "^4.0.0" } }',
  'app.css': `@import "tailwindcss";
:root { --card: #ffffff; --hint: #999999; --edge: #989a99 }
.dark { --card: #000000 }
@theme inline {
  --color-card: var(--card);
  --color-hint: var(--hint);
}`,
  'a.jsx':
    'export const a = <p className="bg-card text-hint">Hi</p>;\nexport const b = <p className="bg-card text-hint">Hi</p>;',
};
const COMPOSE = {
  'Theme.kt': `${KOTLIN}val Sea = Color(0xFF336699)
private val LightColors = lightColorScheme(primary = Sea)
private val DarkColors = darkColorScheme(primary = Color(0xFF99CCFF))
@Composable fun AppTheme(content: @Composable () -> Unit) { MaterialTheme(colorScheme = if (isSystemInDarkTheme()) DarkColors else LightColors, content = content) }`,
  'A.kt': `${KOTLIN}@Composable fun A() { Text("Hi", color = MaterialTheme.colorScheme.primary) }`,
};

describe('Swatches', () => {
  const swatches = (path: string, text: string, others?: Files, ranges?) => {
    const { project, file } = workspace(path, text, others);
    return swatchesIn(project, file, ranges).map(
      (use) => `${file.textOf(use)} ${use.colors.map((color) => toHex(color)).join('/')}`,
    );
  };

  it('go on names, with each theme, and on no literal', () => {
    assert.deepEqual(
      swatches('b.css', 'a { color: var(--card); border: 1px solid #123; fill: var(--none) }', SHADCN),
      ['var(--card) #ffffff/#000000'],
    );
    assert.deepEqual(swatches('A.kt', COMPOSE['A.kt'], COMPOSE), [
      'MaterialTheme.colorScheme.primary #336699/#99ccff',
    ]);
  });

  it('go once on a call, and not on one whose literal has its own', () => {
    assert.deepEqual(swatches('a.scss', '$a: #000; a { color: rgba($a, 0.2); fill: lighten(#000, 20%) }'), [
      'rgba($a, 0.2) #00000033',
    ]);
  });

  it('go on a name whose opacity is changed', () =>
    assert.deepEqual(swatches('B.kt', `${KOTLIN}val a = Sea.copy(alpha = 0.2f)`, COMPOSE), [
      'Sea.copy(alpha = 0.2f) #33669933',
    ]));

  it('are worked out only in the ranges asked for', () => {
    assert.deepEqual(
      swatches('a.scss', '$a: red; $b: blue; a { color: $a }\nb { color: $b }', {}, [{ start: 35, end: 60 }]),
      ['$b #0000ff'],
    );
  });
});

describe('References', () => {
  function references(files: Files) {
    const { project, file } = markedWorkspace(files);
    const { definitions } = nameAt(project, file, files[file.path.slice(ROOT.length + 1)].indexOf(CURSOR))!;
    const { uses } = usesOf(project, definitions, { throughAliases: false, mostLength: 1e6 });
    return uses.map((use) => `${use.path.slice(ROOT.length + 1)} ${use.file.textOf(use)}`).sort();
  }

  it("of a variable, from its declaration, include Tailwind's classes", () =>
    assert.deepEqual(references({ ...SHADCN, 'app.css': SHADCN['app.css'].replace('--hint:', '--hi‸nt:') }), [
      'a.jsx text-hint',
      'a.jsx text-hint',
      'app.css var(--hint)',
    ]));

  it('of a constant follow a renamed import, and leave out a namesake', () =>
    assert.deepEqual(
      references({
        'c.ts': "export const se‸a = '#336699';",
        'a.ts': "import { sea as water } from './c'; const a = { color: water };",
        'b.ts': "const sea = '#123456'; const b = { color: sea };",
      }),
      ['a.ts water'],
    ));

  it('of a resource include layouts and code', () =>
    assert.deepEqual(
      references({
        'res/values/colors.xml': '<resources><color name="s‸ea">#336699</color></resources>',
        'res/layout/a.xml': '<View android:background="@color/sea" />',
        'A.kt': 'val a = R.color.sea',
      }),
      ['A.kt R.color.sea', 'res/layout/a.xml @color/sea'],
    ));

  it('of a theme role are found from the scheme', () =>
    assert.deepEqual(
      references({
        ...COMPOSE,
        'Theme.kt': COMPOSE['Theme.kt'].replace('(primary = Sea', '(pri‸mary = Sea'),
      }),
      ['A.kt MaterialTheme.colorScheme.primary'],
    ));
});

describe('Project Colors', () => {
  function report(files: Files) {
    const project = projectOf(files);
    const surveys = project.files().map((path) => surveyFile(project, path, 'aa')!);
    return summarize(project, surveys, (path) => ({ uri: path, label: path }));
  }
  const rows = (files: Files) =>
    report(files).colors.map(
      ({ name, values, useCount }) =>
        `${name} ${values.map(({ theme, hex }) => (theme ? `${theme}=${hex}` : hex)).join(' ')} ×${useCount}`,
    );

  it("has one row for a variable in all themes, with Tailwind's classes as its uses", () =>
    assert.deepEqual(rows(SHADCN), [
      '--card #ffffff dark=#000000 ×2',
      '--hint #999999 ×2',
      '--edge #989a99 ×0',
    ]));

  it("joins a role's light and dark schemes", () =>
    assert.deepEqual(rows(COMPOSE), ['Sea #336699 ×1', 'Colors.primary #336699 dark=#99ccff ×1']));

  it('has resources, theme attributes, tokens, color sets and constants, but no style and no local', () =>
    assert.deepEqual(
      rows({
        'A.xcassets/Sea.colorset/Contents.json':
          '{"colors":[{"idiom":"universal","color":{"components":{"red":"0x33","green":"0x66","blue":"0x99"}}}]}',
        'res/values/colors.xml':
          '<resources><color name="ink">#111</color><style name="Theme.A"><item name="colorPrimary">@color/ink</item></style></resources>',
        'res/values-night/colors.xml': '<resources><color name="ink">#eee</color></resources>',
        'a.tokens': '{ "brand": { "red": { "$value": "#ff0000" } } }',
        'c.ts':
          "export const Colors = { light: { text: '#000000' }, dark: { text: '#ffffff' }, primary: { dark: '#000080' } };\nconst style = { backgroundColor: '#123456' };\nfunction f() { const own = '#abcdef'; }",
      }).sort(),
      [
        '?attr/colorPrimary #111111 dark=#eeeeee ×0',
        '@color/ink #111111 dark=#eeeeee ×1',
        'Colors.primary.dark #000080 ×0',
        'Colors.text #000000 dark=#ffffff ×0',
        'Sea #336699 ×0',
        'brand.red #ff0000 ×0',
      ],
    ));

  it('shows one named theme at a time, light and dark, over the default', () => {
    const set = (hex: string) => [1, 2, 3, 4, 5, 6].map((index) => `--c${index}: ${hex};`).join(' ');
    const { colors } = report({
      'a.css': `:root { --ink: #111111 } [data-theme='sea'] { ${set('#000080')} } [data-theme='sea'].dark { ${set('#8080ff')} } .chip { --ink: #222222 }`,
    });
    const themes = themesOf(colors);
    const [ink, first] = inTheme(colors, themes[0], themes);
    assert.deepEqual(themes, ['sea', 'default']);
    assert.deepEqual(
      [ink.usual?.hex, ink.others[0].theme, first.usual?.hex, first.dark?.hex],
      ['#111111', '.chip', '#000080', '#8080ff'],
    );
  });

  it('groups the failing pairs by their names', () => {
    const [{ textName, backgroundName, ratio, count }, ...rest] = report(SHADCN).failingPairs;
    assert.deepEqual([textName, backgroundName, ratio, count, rest], ['--hint', '--card', '2.84:1', 2, []]);
  });

  it('finds near-duplicates, but not equal colors, the steps of a ramp or other themes', () => {
    const others =
      ':root { --same: #999999; --gray-50: #fafafa; --gray-100: #f8f8f8 } .dark { --dim: #999a99 }';
    const groups = report({ ...SHADCN, 'b.css': others }).nearDuplicates;
    assert.deepEqual(
      groups.map((group) => group.map(({ name }) => name)),
      [['--hint', '--edge']],
    );
  });

  it("names an image's color only if one is close", () => {
    const names = (hex: string) =>
      nearestNames(namedColors(projectOf(SHADCN)), hexColor(hex)).map(
        ({ name, theme }) => `${name} ${theme}`,
      );
    assert.deepEqual(
      [names('#fefdfe'), names('#000000'), names('#336699')],
      [['--card undefined'], ['--card dark'], []],
    );
  });
});
