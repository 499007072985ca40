import assert from 'node:assert/strict';
import { toHex8 } from '../../../src/color/hex';
import { literalColors } from '../../../src/source/inspect';
import { SourceFile } from '../../../src/source/syntax/sourceFile';
import { assertNear, fc } from '../../support/colors';
import { vectors } from '../../support/files';
import { CURSOR, colorsIn, workspace } from '../../support/source';

const table = (rows: [string, string, string][]) => {
  for (const [path, text, expected] of rows)
    it(`${path}: ${JSON.stringify(text)}`, () => assert.equal(colorsIn(path, text), expected));
};

describe('The reference literals', () => {
  for (const { files, hex, ratio } of vectors('literals.jsonl')) {
    const [path, marked] = Object.entries<string>(files).find(([, text]) => text.includes(CURSOR))!;
    it(`${path}: ${JSON.stringify(marked)}`, () => {
      const at = marked.indexOf(CURSOR);
      const reading = workspace(path, marked, files)
        .all()
        .find(({ expression }) => expression.start <= at && at < expression.end)?.readings[0];
      assert.equal(reading ? toHex8(reading.color) : null, hex);
      if (ratio === null) assert.equal(reading?.pair, undefined);
      if (ratio) assertNear(reading!.pair!.ratio.min, ratio, 0.001);
    });
  }
});

describe('Stylesheets', () =>
  table([
    [
      'a.css',
      'a:hover{background:linear-gradient(red,#00f) , url(a;b#fff.png);outline:1px solid Teal!important}',
      '#ff0000 #0000ff #008080',
    ],
    ['a.css', '@media (min-width: 1px) { #fed:not(#abc) { font-family: Tan; grid-area: red } }', ''],
    ['a.css', 'a { /* color: red; */ color /* x */ : blue }', '#0000ff'],
    ['a.css', 'a { color: red\n  background: #fff\n', '#ff0000 #ffffff'],
    ['a.css', 'a { color: rgb(1, 2; background: "x\n; fill: #fff } }} b { color: blue', '#ffffff #0000ff'],
    ['a.css', 'a { color: rgba(#000, .5) }', '#000000'],
    [
      'a.scss',
      '// color: red\n$map: (red: #f00, "b": blue); a { @extend #fade; @include tone(#0f0); color: map-get($map, red) }',
      '#ff0000 #0000ff #00ff00 #ff0000',
    ],
    ['a.scss', '.a-#{$b} { #{$side}-color: #123 }', '#112233'],
    [
      'a.sass',
      '/* color: red\n   color: blue\n$a: #123 // #456\np\n  color: $a\n  a:hover\n    fill: tan',
      '#112233 #112233 #d2b48c',
    ],
    ['a.less', '#fab { .m() { color: #123 } } a { #fab.m(); .tone(#456); }', '#112233 #445566'],
  ]));

describe('Markup', () =>
  table([
    [
      'a.html',
      '<meta name="theme-color" content="#123"><!-- #456789 --><use xlink:href="#abc123"/><i data-bs-target="#abc">red #404</i>',
      '#112233',
    ],
    [
      'a.html',
      '<script>let a = "#123456"; $("#abc")</script><style>#abc { color: red }</style>',
      '#123456 #ff0000',
    ],
    [
      'a.vue',
      `<p :style="{ color: 'red' }" :to="'#abc'"/><style lang="scss">$a: #123; p { color: $a }</style>`,
      '#ff0000 #112233 #112233',
    ],
    ['a.svelte', '<p style="color: {ink}; fill: #123">x</p>', '#112233'],
    [
      'a.svg',
      '<svg><style><![CDATA[a{fill:red}]]></style><g fill="url(#fade)" stop-color="#1234"/></svg>',
      '#ff0000 #11223344',
    ],
    ['a.xml', '<theme><accent>#11223344</accent><name>red</name></theme>', '#11223344'],
    [
      'res/drawable/a.xml',
      '<path android:fillColor="#8000" android:text="#123" android:tint="@android:color/white"/>',
      '#00000088 #ffffff',
    ],
    [
      'a.xaml',
      '<Setter Property="Background" Value="Teal"/><Color x:Key="a">#8123</Color><TextBlock Text="#123" Tag="Red"/>',
      '#008080 #11223388',
    ],
    [
      'a.md',
      '---\naccent: "#123"\n---\n#add\nSee [x](#abc123), PR #123456 and (#214).\nUse `#0af` or #1c7ed6.\n```kotlin\nColor(0x80112233)\n```',
      '#112233 #00aaff #1c7ed6 #11223380',
    ],
  ]));

describe('Scripts and data', () =>
  table([
    [
      'a.js',
      'const A = styled.a`\n  ${mixin}\n  color: ${(p) => (p.red ? "#123" : p.tan)};\n  background: teal; // red\n`',
      '#112233 #008080',
    ],
    [
      'a.js',
      'html`<p style="color: red">#bad</p>`; el.style.border = "1px solid tan"; ctx.fillStyle = on ? "red" : "blue"',
      '#ff0000 #d2b48c #ff0000 #0000ff',
    ],
    ['a.js', `s.replace(/['"]/g, ''); a = '#123456' // '#654321'`, '#123456'],
    ['a.jsx', `<p>Don't <b style={{ color: '#123' }}/></p>`, '#112233'],
    [
      'a.js',
      `a = { name: 'red', fruit: 'orange', room: '#404', href: '#abc123' }; location.hash === '#abc'; on('click', '#add'); this.#fff`,
      '',
    ],
    ['a.js', `$('#abc123 > a'); q = '#c0ffee.open'; log('Fixed in #123456, see issue #4567')`, ''],
    [
      'a.js',
      `a = { borderColor: '#369', accent: '#bad' }; b = ['#123456', '#456']`,
      '#336699 #bbaadd #123456 #445566',
    ],
    [
      'a.jsx',
      '<p className={`md:hover:bg-black/50 text-sm ${a ? "border-[rgb(1_2_3)]" : ""} text-[14px] to-do`}/>',
      '#00000080 #010203',
    ],
    // Tailwind 4's red-500 is oklch(63.7% 0.237 25.331).
    ['a.html', '<p class="bg-red-500 text-red-501 bg-primary">', '#fb2c36'],
    [
      'a.jsx',
      `a = { order: '#123456', text: '#212529', border: '#123456', label: '#001' }; <B color="primary" title="#add" orderNo="#100234"/>`,
      '#212529 #123456',
    ],
    ['a.cs', 'x.ToString("#000"); Color.FromRgba("#11223380")', '#11223380'],
    ['a.yaml', 'a: #123456\ncolor: red\nname: red\nb: rgb(1, 2, 3) # c', '#ff0000 #010203'],
    ['a.toml', `ink = '#123456' # "#654321"`, '#123456'],
    ['a.ini', 'ink=#123456\n; old=#654321', '#123456'],
    ['a.py', `"""It's #1"""\nplot(color='navy', label='navy', c=f"#123456")`, '#000080 #123456'],
    ['a.rs', `fn a<'a>(x: &'a str) { f('"', "#11223344") }`, '#11223344'],
    ['a.json', '{ "$ref": "#abc", "issue": "#1234", "color": "gold" }', '#ffd700'],
  ]));

describe('Native constructors', () =>
  table([
    [
      'a.dart',
      'Color(0xff0000); Color.from(alpha: 1, red: 1, green: 0, blue: 0.2); Color(x); mask(0xff112233); // Color(0xff112233)',
      '#ff000000 #ff0033',
    ],
    [
      'a.kt',
      'Color(1f, 0f, 0f, 0.2f); Color(red = 0x11, green = 34, blue = 51); Color(0xFF_11_22_33.toInt()); val m = 0xFF112233',
      '#ff000033 #112233 #112233',
    ],
    [
      'a.java',
      'new Color(0x112233); new Color(0x80112233, true); Color.rgb(1, 2, 3); v.setTextColor(0x80112233); Color.rgb(r, 2, 3)',
      '#112233 #11223380 #010203 #11223380',
    ],
    [
      'a.cs',
      'Color.FromArgb(1, 2, 3); new Color(1, 0, 0.2f); new Color32(1, 2, 3, 128); F("#80112233"); TryParseHtmlString("#11223380")',
      '#010203 #ff0033 #01020380 #11223380 #11223380',
    ],
    [
      'a.dart',
      'Color(0xFF112233).withOpacity(0.2); Color(0xFF112233)\n  .withAlpha(128)',
      '#11223333 #11223380',
    ],
    ['a.kt', 'Color(0x80112233).copy(alpha = .2f)', '#11223333'],
    ['a.swift', 'Color(white: 0, opacity: 0.4).opacity(0.5)', '#00000033'],
    ['a.qml', 'Item { color: Qt.rgba(1, 0, 0, 0.2); border.color: "teal" }', '#ff000033 #008080'],
    [
      'a.swift',
      'Color(.sRGB, red: 1, green: 0, blue: 0, opacity: 0.2); UIColor(white: 0.2, alpha: 1); Color(hue: 0.5, saturation: 1, brightness: 0.4); Color("red")',
      '#ff000033 #333333 #006666',
    ],
    [
      'a.swift',
      '#colorLiteral(red: 0, green: 0, blue: 1, alpha: 1); UIColor(displayP3Red: 0.39, green: 0.42, blue: 0.43, alpha: 1)',
      '#0000ff #626b6e',
    ],
    ['a.m', '[UIColor colorWithRed:51.0/255.0 green:0.4f blue:0.6 alpha:1]', '#336699'],
  ]));

describe('Reading', () => {
  it("lets the user's alpha order override the platform's", () => {
    const read = (path, alphaOrder) =>
      toHex8(
        literalColors(
          workspace(path, '').project,
          new SourceFile({ path, text: 'a = "#11223344"', alphaOrder }),
        )[0].readings[0].color,
      );
    assert.deepEqual([read('a.json', 'argb'), read('a.kt', 'rgba')], ['#22334411', '#11223344']);
  });

  const PATHS = [
    'a.css',
    'a.scss',
    'a.sass',
    'a.less',
    'a.html',
    'a.svg',
    'res/values/a.xml',
    'a.xaml',
    'a.md',
    'a.tsx',
    'a.yaml',
    'a.kt',
    'a.swift',
    'a.txt',
  ];

  it('accepts any half-typed text, and gives spans inside it', () => {
    const pieces =
      '{ } ( ) ; : , " \' ` \\ \n /* */ // < > = ${ #{ <style> <p style=" color background #fff red rgb( var(--a --a $a @a darken( Color( 0xff112233 text-white css` ``` 1'.split(
        ' ',
      );
    fc.assert(
      fc.property(
        fc.constantFrom(...PATHS),
        fc.array(fc.constantFrom(' ', ...pieces), { maxLength: 40 }),
        (path, parts) => {
          const { text, all, failures } = workspace(path, parts.join(''));
          failures();
          return all().every(
            ({ expression: { start, end } }) => start >= 0 && start < end && end <= text.length,
          );
        },
      ),
      { numRuns: 3000 },
    );
  });

  it('survives nesting without end', () => {
    for (const path of PATHS) {
      for (const opening of ['a{', 'rgb(', '`${', '<a>', 'var(--a,', '{"&":'])
        assert.ok(workspace(path, `a{color:${opening.repeat(20_000)}`).all().length <= 1);
    }
  });
});
