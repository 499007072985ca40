import assert from 'node:assert/strict';
import { fromBytes } from '../../../src/color/color';
import { literalColors } from '../../../src/source/inspect';
import { colorsIn, itReads, markedWorkspace, workspace } from '../../support/source';

const inFile = (rows: [string, string, string][]) =>
  itReads(rows.map(([title, text, expected]) => [title, { 'a.dart': text }, expected]));
const expressions = (rows: [string, string][]) =>
  inFile(rows.map(([text, expected]) => [text, `final c = ‸${text};`, expected]));

const SEA = 'const sea = Color(0xFF336699);';

describe('Flutter: the framework’s colors', () =>
  expressions([
    ['Color(0xff1657786)', '#657786f1'],
    ['Color.fromARGB(255, 307, 0, 0)', '#330000'],
    ['CupertinoColors.label.withOpacity(0.2)', '#00000033'],
    ['Colors.blue', '#2196f3'],
    ['Colors.deepPurpleAccent', '#7c4dff'],
    ['Colors.redAccent[700]', '#d50000'],
    ['Colors.blueGrey.shade50', '#eceff1'],
    ['Colors.grey[350]', '#d6d6d6'],
    ['Colors.grey[850]!.withAlpha(0x33)', '#30303033'],
    ['Colors.red[850]', ''],
    ['Colors.greyAccent', ''],
    ['Colors.black87', '#000000dd'],
    ['Colors.white38', '#ffffff62'],
    ['Colors.red[100]?.withValues(alpha: .2)', '#ffcdd233'],
    ['Colors.black.withValues(red: 1, alpha: 0.2).withBlue(51)', '#ff003333'],
    ['Colors.black.withAlpha((0.2 * 255).round())', '#00000033'],
    ['CupertinoColors.activeBlue', 'light=#007aff dark=#0a84ff'],
    ['CupertinoColors.secondaryLabel.resolveFrom(context)', 'light=#3c3c4399 dark=#ebebf599'],
    ['CupertinoColors.systemRed.darkColor', '#ff453a'],
    ['Color.lerp(Colors.black, Colors.white, 0.2)', '#333333'],
    ['Color.alphaBlend(Color(0x33FFFFFF), Colors.black)', '#333333'],
    ['HSVColor.fromAHSV(1, 120, 1, 0.4).toColor()', '#006600'],
    ['HSLColor.fromColor(Color(0xFFFF0000)).withLightness(0.2).toColor()', '#660000'],
    ['MaterialColor(0xFF111111, <int, Color>{50: Color(0xFF222222)}).shade50', '#222222'],
    ["Color(int.parse('#336699'.replaceFirst('#', 'ff'), radix: 16))", '#336699'],
  ]));

describe('Flutter: names in one file', () =>
  inFile([
    ['a parameter hides a constant', `${SEA} f(Color sea) => g(‸sea);`, ''],
    ['so does a loop’s variable', `${SEA} f() { for (final sea in all) g(‸sea); }`, ''],
    ['so does a pattern', `${SEA} f() { final (sea, b) = pair; g(‸sea); }`, ''],
    ['so does a field', `${SEA} class A { final Color sea; A(this.sea); f() => g(‸sea); }`, ''],
    ['a local', `${SEA} f() { final sea = Colors.black; g(‸sea); }`, '#000000'],
    ['a field that a constructor may set', 'class A { Color c = Colors.red; A(this.c); f() => g(‸c); }', ''],
    [
      'a project’s own Colors',
      'class Colors { static const red = Color(0xFF110000); } final c = ‸Colors.red;',
      '#110000',
    ],
    [
      'a default argument',
      `${SEA} class A { final Color c; const A({this.c = sea}); } final c = ‸A().c;`,
      '#336699',
    ],
    [
      'a named constructor',
      `${SEA} class A { final Color c; A.x() : c = sea; A.y() : this.x(); } final c = ‸A.y().c;`,
      '#336699',
    ],
    [
      'a factory',
      `${SEA} class A { final Color c; A._(this.c); factory A() => A._(sea); } final c = ‸A().c;`,
      '#336699',
    ],
    [
      'a super parameter',
      `${SEA} class A { final Color c; A({required this.c}); } class B extends A { B({required super.c}); } final c = ‸B(c: sea).c;`,
      '#336699',
    ],
    [
      'an overridden getter',
      `${SEA} class A { Color get a => Colors.red; Color get b => a; } class B extends A { Color get a => sea; } final c = ‸B().b;`,
      '#336699',
    ],
    [
      'a lazy singleton',
      `${SEA} class A { static A? _a; static A get it => _a ??= A._(); A._(); final c = sea; } final c = ‸A.it.c;`,
      '#336699',
    ],
    [
      'a method named init',
      `${SEA} class A { void init() { return; } final c = sea; } final c = ‸A().c;`,
      '#336699',
    ],
    [
      'an enum’s field',
      `${SEA} enum E { a(Colors.red), b(sea); const E(this.c); final Color c; } final c = ‸E.b.c;`,
      '#336699',
    ],
    [
      'a switch on an enum',
      `${SEA} enum E { a, b } extension on E { Color get c { switch (this) { case E.a: return Colors.red; case E.b: return sea; } } } final c = ‸E.b.c;`,
      '#336699',
    ],
    [
      'a switch expression',
      `${SEA} enum E { a, b; Color get c => switch (this) { E.a => sea, _ => Colors.red }; } final c = ‸E.a.c;`,
      '#336699',
    ],
    ['a map', `${SEA} enum E { a, b } const m = {E.a: Colors.red, E.b: sea}; final c = ‸m[E.b]!;`, '#336699'],
    ['a list past an if', 'final l = [if (x) Colors.red, Colors.blue]; final c = ‸l[0];', ''],
    [
      'an extension of Color',
      'extension on Color { Color get faint => withOpacity(0.2); } final c = ‸Colors.black.faint;',
      '#00000033',
    ],
    [
      'a test for dark',
      'Color get c => isDarkMode ? Colors.white : Colors.black; final d = ‸c;',
      'light=#000000 dark=#ffffff',
    ],
    ['an async function', 'f() async => Colors.red; final c = ‸f();', ''],
    [
      'a function that changes its parameter',
      "Color f(String s) { s = s.replaceAll('#', ''); if (s.length == 6) { s = 'FF' + s; } return Color(int.parse(s, radix: 16)); } final c = ‸f('#336699');",
      '#336699',
    ],
    [
      'a variable that a loop changes later',
      'f() { var c = Colors.red; while (x) { g(‸c); c = Colors.blue; } }',
      '',
    ],
    [
      'a HexColor that cannot be followed',
      "class HexColor extends Color { HexColor(String s) : super(parse(s)); } final c = ‸HexColor('336699').withOpacity(0.2);",
      '#33669933',
    ],
    [
      'an initializer named as its parameter',
      `${SEA} class A { final Color c; A({Color? c}) : c = c ?? sea; } final c = ‸A().c;`,
      '#336699',
    ],
    [
      'a widget’s own constant',
      `${SEA} class W extends StatefulWidget { final c = sea; } class S extends State<W> { f() => ‸widget.c; }`,
      '#336699',
    ],
    [
      'a widget’s argument',
      `${SEA} class W { W({this.c = sea}); final Color c; } class S extends State<W> { f() => ‸widget.c; }`,
      '',
    ],
    ['a method without a return type', `${SEA} class A { f() => g(‸sea); }`, '#336699'],
    [
      'a record’s position in a pattern',
      `${SEA} f() { final (_, a) = (Colors.red, sea); g(‸a); }`,
      '#336699',
    ],
    [
      'a record’s label in a pattern',
      `${SEA} f() { final (b: a, c) = (Colors.red, b: sea); g(‸a); }`,
      '#336699',
    ],
    ['a position after a label', `${SEA} f() { final (b: a, c) = (sea, b: Colors.red); g(‸c); }`, '#336699'],
    ['a nested pattern', `${SEA} f() { var (a, (:Color ink)) = (1, (ink: sea)); g(‸ink); }`, '#336699'],
    ['a pattern’s variable that is assigned', `${SEA} f() { var (a, b) = (sea, 1); a = other; g(‸a); }`, ''],
    ['a typedef', `${SEA} class A { static const c = sea; } typedef B = A; final c = ‸B.c;`, '#336699'],
    ...[
      ['A().a', '#f44336'],
      ['A().b', '#336699'],
      ['A(b: Colors.black).b', '#000000'],
      ['A().c ?? Colors.white', '#ffffff'],
    ].map(([use, hex]): [string, string, string] => [
      `Freezed’s ${use}`,
      `${SEA} @freezed abstract class A with _$A {
        const factory A({@Default(Colors.red) Color a, @JsonKey(name: 'x') @Default(sea) Color b, Color? c}) = _A;
      } f() { final x = ${use}; g(‸x); }`,
      hex,
    ]),
    ['a record', `${SEA} final r = (Colors.red, ink: sea); final c = ‸r.ink;`, '#336699'],
    [
      'a provided model',
      `${SEA} class M { Color get c => sea; } f(context) => ‸context.watch<M>().c;`,
      '#336699',
    ],
    [
      'one that may be a subclass',
      `${SEA} class M { Color get c => sea; } class N extends M {} f(context) => ‸context.watch<M>().c;`,
      '',
    ],
    ['a cycle', 'final a = b; final b = a; final c = ‸a;', ''],
    [
      'a subclass of Color',
      "class H extends Color { H(String s) : super(int.parse('FF$s', radix: 16)); } final c = ‸H('336699');",
      '#336699',
    ],
    ['a dot shorthand', 'final w = Box<int>(color: ‸.fromARGB(2_55, 1, 2, 3));', '#010203'],
  ]));

describe('Flutter: names from other files', () => {
  const app = (use: string, more = {}) => ({
    'app/pubspec.yaml':
      'name: app\ndependencies:\n  flutter:\n    sdk: flutter\n  kit:\n    path: ../design\n  linked: any\n',
    'app/lib/sea.dart': `${SEA} class P { static Color ink = sea; }`,
    'app/lib/all.dart': "export 'sea.dart' hide P; export 'all.dart';",
    'design/pubspec.yaml': 'name: kit',
    'design/lib/kit.dart': 'const sea = Color(0xFF000001);',
    'other/pubspec.yaml': 'name: linked',
    'other/lib/l.dart': 'const sea = Color(0xFF000002);',
    'app/lib/use.dart': use,
    ...more,
  });
  itReads([
    ['a package import', app("import 'package:app/sea.dart'; final c = ‸sea;"), '#336699'],
    ['a path dependency', app("import 'package:kit/kit.dart'; final c = ‸sea;"), '#000001'],
    ['a package of the workspace', app("import 'package:linked/l.dart'; final c = ‸sea;"), '#000002'],
    ['no import', app('final c = ‸sea;'), ''],
    ['an import in a comment', app("// import 'sea.dart';\nfinal c = ‸sea;"), ''],
    ['a prefix', app("import 'sea.dart' as s; import 'package:kit/kit.dart'; final c = ‸s.sea;"), '#336699'],
    ['a path that climbs above lib', app("import '../../sea.dart'; final c = ‸sea;"), '#336699'],
    ['a name without its prefix', app("import 'sea.dart' as s; final c = ‸sea;"), ''],
    ['show', app("import 'sea.dart' show P; final c = ‸sea;"), ''],
    ['an export', app("import 'all.dart'; final c = ‸sea;"), '#336699'],
    ['a hidden export', app("import 'all.dart'; final c = ‸P.ink;"), ''],
    [
      'a part',
      app("part of 'lib.dart'; final c = ‸sea;", {
        'app/lib/lib.dart': "import 'sea.dart';\npart 'use.dart';",
      }),
      '#336699',
    ],
    [
      'a part of a named library',
      app('part of a.b; final c = ‸_x;', {
        'app/lib/lib.dart': "library a.b;\npart 'use.dart';\nconst _x = Colors.black;",
      }),
      '#000000',
    ],
    ['a mutable static', app("import 'sea.dart'; final c = ‸P.ink;"), '#336699'],
    [
      'one that another file assigns',
      app("import 'sea.dart'; final c = ‸P.ink;", { 'app/lib/b.dart': 'f() { P.ink = x; }' }),
      '',
    ],
    [
      'another package’s Colors',
      app("import 'package:fluent_ui/fluent_ui.dart'; final c = ‸Colors.red;"),
      '',
    ],
  ]);

  it('names the definition', () => {
    const [{ definition }] = markedWorkspace(app("import 'all.dart'; final c = ‸sea;")).atCursor()!.readings;
    assert.equal(definition?.path, '/project/app/lib/sea.dart');
  });

  it('says that it assumes what HexColor does', () => {
    const [{ color, guessed }] = markedWorkspace(app("final c = ‸HexColor('#336699');")).atCursor()!.readings;
    assert.deepEqual([color, guessed], [fromBytes(0x33, 0x66, 0x99), true]);
  });
});

describe('Flutter: literals', () => {
  const red = 'Color(0xFFFF0000)';
  for (const [title, text] of [
    ['arguments alone', `color: ${red},\nwidth: 2,`],
    ['a half-typed class', `class A { Widget build() { return Box(a: , color: ${red}, child: Text(`],
    ['a cascade', `final p = Paint()..color = ${red}..width = 2;`],
    ['a file too large to parse', `${'// filler\n'.repeat(60_000)}const a = ${red};`],
    ['a file nested too deeply to parse', `const a = ${red}; final b = ${'f(-a,'.repeat(20_000)}`],
    ['a long chain', `final a = ${red}; final b = x${'.y()'.repeat(20_000)};`],
  ])
    it(`reads ${title}`, () => assert.equal(colorsIn('a.dart', text), '#ff0000'));

  for (const [before, after] of [
    ['const Color(0xff000000)', 'Color(0xff336699)'],
    ['.new(0xFF000000)', '.new(0xFF336699)'],
    ['Color(0xFF000000).withValues(alpha: 0.5)', 'Color(0xFF336699).withValues(alpha: 1)'],
    ['HSLColor.fromAHSL(1, 0, 0, 0).toColor()', 'HSLColor.fromAHSL(1, 210, 0.5, 0.4).toColor()'],
  ])
    it(`rewrites ${before}`, () => {
      const { project, file } = workspace('a.dart', `final w = Box(color: ${before});`);
      const [{ readings }] = literalColors(project, file);
      assert.equal(readings[0].notation?.write(fromBytes(0x33, 0x66, 0x99)).text, after);
    });
});
