import assert from 'node:assert/strict';
import { conversionsOf } from '../../../src/source/fixes/convert';
import { editedText } from '../../../src/source/fixes/edits';
import { ignoreEdit } from '../../../src/source/fixes/ignore';
import { equalNames } from '../../../src/source/fixes/named';
import { allOffers, failingPairs, quickOffers } from '../../../src/source/fixes/offers';
import { namedColors } from '../../../src/source/names/catalog';
import { type Files, markedWorkspace, workspace } from '../../support/source';

// By WCAG's formula: on white, #767676 is 4.54:1, #666666 5.74:1, #555555 7.45:1, #333333 12.63:1, #222222 15.90:1.
function offers(files: Files) {
  const color = markedWorkspace(files).atCursor()!;
  return allOffers(color, failingPairs(color, 'aa'), 'aa').filter(({ side }) => side === color.role);
}
const titles = (files: Files) => offers(files).map(({ title }) => title);

const TAILWIND = { 'package.json': '{ "dependencies": { "tailwindcss": "^4.0.0" } }' };
const KOTLIN = 'import androidx.compose.ui.graphics.Color\n';

describe('The fixes for a named color', () => {
  const tokens = ':root { --hint: #999999; --soft: #666666; --ink: #222222; --border: #757575 }';

  it('are the nearest name that passes and a change at the definition, and never a literal in its place', () => {
    const files = {
      'tokens.css': tokens,
      'a.css': 'p { color: ‸var(--hint); background: #fff }\nb { border-color: var(--hint) }',
    };
    assert.deepEqual(titles(files), [
      'Use var(--soft) for the text (5.74:1)',
      'Change --hint to #767676 in tokens.css (4.54:1; 2 uses; no other pair would fail)',
    ]);
    assert.equal(editedText(offers(files)[1]), tokens.replace('#999999', '#767676'));
  });

  it('take no name that would fail in another theme', () => {
    const themed = `${tokens} :root { --paper: #fff } .dark { --paper: #000; --hint: #999999; --ink: #eee }`;
    assert.match(
      titles({ 't.css': themed, 'a.css': 'p { color: ‸var(--hint); background: var(--paper) }' })[0],
      /^Use var\(--ink\)/,
    );
  });

  it('take no name of another hue', () =>
    assert.deepEqual(
      titles({
        'a.css': ':root { --sun: #f59f00; --sea: #22344f } p { color: ‸var(--sun); background: #fff }',
      }).map((title) => title.split(' to ')[0]),
      ['Change --sun'],
    ));

  it('change the definition of the theme that fails', () => {
    const themed = ':root { --hint: #555555; --paper: #fff }\n.dark { --hint: #555555; --paper: #000 }';
    const [offer] = offers({
      't.css': themed,
      'a.css': '.dark p { color: ‸var(--hint); background: var(--paper) }',
    });
    // #757575 is the darkest gray that reaches 4.5:1 on black.
    assert.match(offer.title, /^Change --hint to #757575 in t.css, dark theme/);
    assert.match(editedText(offer), /^:root { --hint: #555555.*\n.dark { --hint: #757575/);
  });

  it('count uses through aliases, and say that another pair would then fail', () => {
    assert.deepEqual(
      titles({
        't.css': ':root { --hint: #999999; --caption: var(--hint) }',
        'a.css': 'p { color: ‸var(--hint); background: #fff }',
        'b.css': 'em { color: var(--caption); background: #222 }',
      }),
      ['Change --hint to #767676 in t.css (4.54:1; 3 uses; 1 other pair would fail)'],
    );
  });

  it('leave the project as it was', () => {
    const { atCursor, failures } = markedWorkspace({
      't.css': tokens,
      'a.css': 'p { color: ‸var(--hint); background: #fff }',
    });
    allOffers(atCursor()!, failingPairs(atCursor()!, 'aa'), 'aa');
    assert.equal(failures().length, 1);
  });

  it("replace a library's name with a literal only as the last resort, and say so", () => {
    assert.deepEqual(
      titles({
        'node_modules/kit/kit.css': ':root { --hint: #999999 }',
        'a.css': '@import "kit/kit.css"; p { color: ‸var(--hint); background: #fff }',
      }),
      ['Replace var(--hint) with #767676 (4.54:1)'],
    );
  });

  for (const [title, files, name, definition] of [
    [
      'Sass module',
      {
        '_c.scss': '$hint: #999999;\n$soft: #666666;',
        'a.scss': '@use "c" as k; p { color: ‸k.$hint; background: #fff }',
      },
      'k.$soft',
      '$hint to #767676 in _c.scss',
    ],
    [
      'Tailwind 4 class',
      {
        ...TAILWIND,
        'app.css':
          '@import "tailwindcss"; :root { --hint: #999999; --soft: #666666 } @theme inline { --color-hint: var(--hint); --color-soft: var(--soft) }',
        'a.jsx': 'const a = <p className="bg-white ‸text-hint">Hi</p>;',
      },
      'text-soft',
      '--hint to #767676 in app.css',
    ],
    [
      'Tailwind 3 class over bare channels',
      {
        'package.json': '{ "dependencies": { "tailwindcss": "^3.4.0" } }',
        'tailwind.config.js':
          "module.exports = { theme: { extend: { colors: { hint: 'hsl(var(--hint))', soft: { DEFAULT: 'hsl(var(--soft))' } } } } };",
        'app.css': '@tailwind base; :root { --hint: 0 0% 60%; --soft: 0 0% 40% }',
        'a.jsx': 'const a = <p className="bg-white ‸text-hint">Hi</p>;',
      },
      'text-soft',
      '--hint to 0 0% 46.3% in app.css',
    ],
    [
      'imported constant',
      {
        'colors.ts': "export const colors = { hint: '#999999', soft: '#666666' };",
        'a.tsx':
          "import { colors as c } from './colors';\nconst a = <p style={{ color: c.‸hint, background: '#fff' }}>Hi</p>;",
      },
      'c.soft',
      'hint to #767676 in colors.ts',
    ],
    [
      'Android resource',
      {
        'res/values/colors.xml':
          '<resources><color name="hint">#FF999999</color><color name="soft">#666666</color></resources>',
        'res/layout/a.xml': '<TextView android:textColor="‸@color/hint" android:background="#fff" />',
      },
      '@color/soft',
      '@color/hint to #FF767676 in colors.xml',
    ],
    [
      'Compose constant',
      {
        'Color.kt': `package app\n${KOTLIN}val Hint = Color(0xFF999999)\nval Soft = Color(0xFF666666)`,
        'A.kt': `package app\n${KOTLIN}@Composable fun A() { Box(Modifier.background(Color.White)) { Text("Hi", color = ‸Hint) } }`,
      },
      'Soft',
      'Hint to Color(0xFF767676) in Color.kt',
    ],
  ] as [string, Files, string, string][])
    it(`are spelled for a ${title}`, () =>
      assert.deepEqual(titles(files), [
        `Use ${name} for the text (5.74:1)`,
        `Change ${definition} (4.54:1; 1 use; no other pair would fail)`,
      ]));

  it("write a constructor for a platform's color", () =>
    assert.deepEqual(
      titles({
        'A.kt': `${KOTLIN}@Composable fun A() { Box(Modifier.background(Color.White)) { Text("Hi", color = Color.‸Gray) } }`,
      }),
      ['Replace Color.Gray with Color(0xFF767676) (4.54:1)'],
    ));

  it('name no theme for a definition that all themes share, and do not turn white into black', () => {
    const color = markedWorkspace({
      'a.css': ':root { --a: #888888; --b: #ffffff } .dark p { color: ‸var(--a); background: var(--b) }',
    }).atCursor()!;
    assert.deepEqual(
      allOffers(color, failingPairs(color, 'aa'), 'aa').map(({ title }) => title),
      ['Change --a to #767676 in a.css (4.54:1; 1 use; no other pair would fail)'],
    );
  });

  it('put no literal in a hover, where nothing is searched', () => {
    const color = markedWorkspace({
      'a.css': ':root { --hint: #999999 } p { color: ‸var(--hint); background: #fff }',
    }).atCursor()!;
    assert.deepEqual(
      quickOffers(color, failingPairs(color, 'aa')[0], 'aa').filter(({ side }) => side === 'text'),
      [],
    );
  });
});

describe('A literal that equals a named color', () => {
  const edited = (files: Files) => {
    const color = markedWorkspace(files).atCursor()!;
    return equalNames(color, namedColors(color.project)).map(editedText);
  };
  for (const [title, files, expected] of [
    [
      'a custom property, in any notation',
      { 't.css': ':root { --sea: #336699; --sky: #336698 }', 'a.css': 'a { color: ‸rgb(51 102 153) }' },
      ['a { color: var(--sea) }'],
    ],
    [
      'bare channels',
      { 't.css': ':root { --sea: 210 50% 40% }', 'a.css': 'a { color: ‸#369 }' },
      ['a { color: hsl(var(--sea)) }'],
    ],
    [
      'a Sass variable in reach',
      { '_c.scss': '$sea: #369;', 'a.scss': '@use "c"; a { color: ‸#369 }' },
      ['@use "c"; a { color: c.$sea }'],
    ],
    ['no Sass variable out of reach', { '_c.scss': '$sea: #369;', 'a.scss': 'a { color: ‸#369 }' }, []],
    ['not itself', { 'a.css': ':root { --sea: ‸#369; --link: var(--sea) }' }, []],
    [
      "not another app's",
      {
        'x/package.json': '{"version":"1"}',
        'x/t.css': ':root { --sea: #369 }',
        'y/package.json': '{"version":"1"}',
        'y/a.css': 'a { color: ‸#369 }',
      },
      [],
    ],
    [
      'a constant, with its import and the braces of an attribute',
      {
        'theme/index.ts': "export const colors = { sea: '#336699' };",
        'ui/a.tsx': 'import x from "x"\nconst a = <path fill="‸#336699" />',
      },
      ['import x from "x"\nimport { colors } from "../theme"\nconst a = <path fill={colors.sea} />'],
    ],
    [
      'no constant that is shadowed',
      {
        'c.ts': "export const sea = '#336699';",
        'a.ts': "function f(sea) { return { color: '‸#336699', sea }; }",
      },
      [],
    ],
    [
      'a Kotlin constant',
      {
        'Palette.kt': `package app.theme\n${KOTLIN}object Palette { val sea = Color(0xFF336699) }`,
        'A.kt': `package app\n${KOTLIN}fun f() = ‸Color(0xFF336699)`,
      },
      [`package app\n${KOTLIN}import app.theme.Palette\nfun f() = Palette.sea`],
    ],
    [
      'a Dart constant',
      {
        'pubspec.yaml': 'name: app',
        'lib/c.dart': 'const sea = Color(0xFF336699);',
        'lib/a.dart': "import 'dart:ui';\nf() => ‸Color(0xFF336699);",
      },
      ["import 'dart:ui';\nimport 'package:app/c.dart';\nf() => sea;"],
    ],
    [
      'an Android resource',
      {
        'res/values/colors.xml': '<resources><color name="sea">#336699</color></resources>',
        'res/layout/a.xml': '<View android:background="‸#FF336699" />',
      },
      ['<View android:background="@color/sea" />'],
    ],
  ] as [string, Files, string[]][])
    it(`can become ${title}`, () => assert.deepEqual(edited(files), expected));
});

describe('"Ignore this pair"', () => {
  const FAILS = "style={{ color: '#999', background: '#fff' }}";
  for (const [path, before, after] of [
    [
      'a.css',
      'p {\r\n  color: #999;\r\n  background: #fff;\r\n}',
      'p {\r\n  /* huescope-ignore */\r\n  color: #999;\r\n  background: #fff;\r\n}',
    ],
    [
      'a.sass',
      'p\n  color: #999\n  background: #fff',
      'p\n  // huescope-ignore\n  color: #999\n  background: #fff',
    ],
    [
      'a.jsx',
      `const a = (\n  <p ${FAILS}>Hi</p>\n);`,
      `const a = (\n  // huescope-ignore\n  <p ${FAILS}>Hi</p>\n);`,
    ],
    [
      'a.jsx',
      `<div>\n  <p\n    ${FAILS}>Hi</p>\n</div>`,
      `<div>\n  {/* huescope-ignore */}\n  <p\n    ${FAILS}>Hi</p>\n</div>`,
    ],
    [
      'a.jsx',
      `<div>{on && (\n  <p ${FAILS}>Hi</p>)}</div>`,
      `<div>{on && (\n  // huescope-ignore\n  <p ${FAILS}>Hi</p>)}</div>`,
    ],
    [
      'a.js',
      'styled.p`\n  color: #999;\n  background: #fff;`',
      'styled.p`\n  /* huescope-ignore */\n  color: #999;\n  background: #fff;`',
    ],
    [
      'a.html',
      '<div>\n  <p\n    style="color: #999; background: #fff">Hi</p></div>',
      '<div>\n  <!-- huescope-ignore -->\n  <p\n    style="color: #999; background: #fff">Hi</p></div>',
    ],
    [
      'a.html',
      '<style>\np { color: #999; background: #fff }</style><p>Hi',
      '<style>\n/* huescope-ignore */\np { color: #999; background: #fff }</style><p>Hi',
    ],
    [
      'res/layout/a.xml',
      '<TextView\n  android:background="#fff"\n  android:textColor="#999" />',
      '<!-- huescope-ignore -->\n<TextView\n  android:background="#fff"\n  android:textColor="#999" />',
    ],
  ])
    it(`writes a valid comment into ${JSON.stringify(before.slice(0, 24))}`, () => {
      const { file, failures } = workspace(path, before);
      assert.equal(editedText({ file, edits: [ignoreEdit(file, failures()[0].span.start)!] }), after);
      assert.deepEqual(workspace(path, after).failures(), []);
    });
});

describe('"Convert to"', () => {
  for (const [path, marked, expected] of [
    [
      'a.css',
      'a { color: ‸#369 }',
      ['#336699', 'rgb(51 102 153)', 'hsl(210 50% 40%)', /^oklch\(0\.499\d* 0\.09\d+ 250\.\d+\)$/],
    ],
    ['a.js', "ctx.fillStyle = '‸#33669980'", ['rgba(51, 102, 153, 0.5)', 'hsla(210, 50%, 40%, 0.5)']],
    ['a.html', '<p class="‸bg-[#336699]">', ['bg-[rgb(51,102,153)]', 'bg-[hsl(210,50%,40%)]']],
    [
      'a.dart',
      'final a = ‸Color(0xFF336699);',
      ['Color.fromARGB(255, 51, 102, 153)', 'Color.fromRGBO(51, 102, 153, 1)'],
    ],
    [
      'a.kt',
      `${KOTLIN}val a = ‸Color(0xFF336699)`,
      ['Color(red = 51, green = 102, blue = 153)', 'Color(red = 0.2f, green = 0.4f, blue = 0.6f)'],
    ],
    [
      'a.swift',
      'let a = ‸UIColor(red: 0.2, green: 0.4, blue: 0.6, alpha: 1)',
      ['UIColor(red: 51 / 255, green: 102 / 255, blue: 153 / 255, alpha: 1)'],
    ],
    ['a.css', 'a { color: ‸oklch(0.5 0.4 270) }', []],
    ['a.css', 'a { --a: red; color: ‸var(--a) }', []],
    ['res/layout/a.xml', '<a android:background="‸#336699" />', []],
  ] as [string, string, (string | RegExp)[]][])
    it(`offers ${expected.length} notations for ${marked.split('\n').at(-1)}`, () => {
      const texts = conversionsOf(workspace(path, marked).atCursor()!).map(({ text }) => text);
      assert.deepEqual(
        texts,
        expected.map((one, index) => (typeof one === 'string' ? one : texts[index]?.match(one)?.[0])),
      );
    });
});
