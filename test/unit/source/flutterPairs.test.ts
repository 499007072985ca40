import assert from 'node:assert/strict';
import { itPairs } from '../../support/pairs';
import { markedWorkspace } from '../../support/source';

const LIGHT = 'theme: ThemeData(scaffoldBackgroundColor: Colors.white)';
const BOTH = `${LIGHT}, darkTheme: ThemeData(brightness: Brightness.dark, scaffoldBackgroundColor: Colors.black)`;

/** `widget` is what a `build` function returns; `more` stands beside it. */
const app = (widget: string, more = '', themes = LIGHT) => ({
  'pubspec.yaml': "name: app\nenvironment:\n  sdk: '^3.5.0'\n",
  'lib/main.dart': `main() => runApp(MaterialApp(${themes}));`,
  'lib/page.dart': `build(BuildContext context) { return ${widget}; }\n${more}`,
});
const grey = (more = '') => `Text('a', style: TextStyle(color: ‸Colors.grey, ${more}))`;
const GREY = grey();
const onWhite = (child: string, more?: string) =>
  app(`Container(color: Colors.white, child: ${child})`, more);

// Colors.grey is #9e9e9e: 2.67:1 on white. #888888 is 3.54:1, which passes only as large text.
const FAILS = '#9e9e9e on #ffffff from Container, fails';
const ASSUMED = '#9e9e9e on #ffffff from Container, assumed';
const mid = (style: string) =>
  onWhite(`Text('a', style: ${style.replace('MID', 'color: ‸Color(0xff888888)')})`);
const LARGE = '#888888 on #ffffff from Container, large';

describe('Flutter: pairs', () => {
  describe('backgrounds', () => {
    itPairs([
      ['a container', onWhite(GREY), FAILS],
      [
        'the nearest',
        app(`ColoredBox(color: Colors.black, child: Container(color: Colors.white, child: ${GREY}))`),
        FAILS,
      ],
      [
        'a decoration',
        app(`Container(decoration: BoxDecoration(color: Colors.white), child: ${GREY})`),
        FAILS,
      ],
      [
        'a named decoration',
        app(`Container(decoration: box, child: ${GREY})`, 'const box = BoxDecoration(color: Colors.white);'),
        FAILS,
      ],
      [
        'a decoration without a fill',
        onWhite(`DecoratedBox(decoration: BoxDecoration(border: b), child: ${GREY})`),
        FAILS,
      ],
      ['a gradient', onWhite(`Container(decoration: BoxDecoration(gradient: g), child: ${GREY})`), ''],
      ['an unknown decoration', onWhite(`Container(decoration: box, child: ${GREY})`), ''],
      ['a clear Material', onWhite(`Material(type: MaterialType.transparency, child: ${GREY})`), FAILS],
      ['a Material', onWhite(`Material(child: ${GREY})`), '#9e9e9e on #fef7ff from Material, fails'],
      ['a Card', onWhite(`Card(child: ${GREY})`), '#9e9e9e on #f7f2fa from Card, fails'],
      [
        'a card theme',
        app(`Card(child: ${GREY})`, '', 'theme: ThemeData(cardTheme: CardThemeData(color: Colors.black))'),
        '#9e9e9e on #000000 from Card',
      ],
      [
        'a Scaffold in each theme',
        app(`Scaffold(body: ${GREY})`, '', BOTH),
        '#9e9e9e on #ffffff from Scaffold, fails; #9e9e9e on #000000 from Scaffold',
      ],
      [
        'a local theme',
        app(`Theme(data: ThemeData.dark(), child: Scaffold(body: ${GREY}))`),
        '#9e9e9e on #141218 from Scaffold',
      ],
      [
        'an AppBar in Material 2',
        app(`AppBar(title: ${GREY})`, '', 'theme: ThemeData(useMaterial3: false)'),
        '#9e9e9e on #2196f3 from AppBar, unknown, fails',
      ],
      [
        'a dialog',
        app(`AlertDialog(content: ${grey('fontSize: 12')})`),
        '#9e9e9e on #ece6f0 from AlertDialog, fails',
      ],
      [
        'a SnackBar',
        app("SnackBar(backgroundColor: ‸Colors.amber, content: Text('a'))"),
        '#f5eff7 on #ffc107 from SnackBar, fails',
      ],
      ['an avatar’s picture', onWhite(`CircleAvatar(backgroundImage: photo, child: ${GREY})`), ''],
      [
        'a Chip',
        app(`Chip(backgroundColor: Colors.white, label: ${GREY})`),
        '#9e9e9e on #ffffff from Chip, fails',
      ],
      [
        'a translucent layer',
        onWhite(`Ink(color: Color(0x33000000), child: ${GREY})`),
        '#9e9e9e on #cccccc from Ink, fails',
      ],
      [
        'an opacity',
        onWhite("Opacity(opacity: 0.2, child: Text('a', style: TextStyle(color: ‸Colors.black)))"),
        '#cccccc on #ffffff from Container, fails',
      ],
      ['none in sight', app(GREY), '#9e9e9e on #ffffff from scaffoldBackgroundColor, assumed'],
      [
        'the theme’s text',
        app("Scaffold(backgroundColor: ‸Colors.black, body: Text('a'))"),
        '#1d1b20 on #000000 from Scaffold, fails',
      ],
    ]);
  });

  describe('what is in between', () => {
    itPairs([
      ['layout', onWhite(`Padding(child: Column(children: [if (a) Center(child: ${GREY})]))`), FAILS],
      ['a loop', onWhite(`Row(children: [for (final a in b) ${GREY}])`), FAILS],
      ['a mapped list', onWhite(`Row(children: items.map((item) => ${GREY}).toList())`), FAILS],
      ['a builder', onWhite(`ListView.builder(itemBuilder: (_, i) { return ${GREY}; })`), FAILS],
      ['a function of the file', onWhite('label()', `label() => ${GREY};`), FAILS],
      [
        'a widget of the file',
        onWhite('_Label()', `class _Label extends StatelessWidget { build(context) => ${GREY}; }`),
        FAILS,
      ],
      [
        'a State of the file',
        onWhite(
          'A()',
          `class A extends StatefulWidget {} class _A extends State<A> { build(context) => ${GREY}; }`,
        ),
        FAILS,
      ],
      [
        'functions in a ring',
        app('a()', `b() => Center(child: c()); c() => Row(children: [b(), ${GREY}]);`),
        '',
      ],
      ['an unknown widget', onWhite(`Panel(child: ${GREY})`), ASSUMED],
      ['an unknown method', onWhite(`${GREY}.card()`), ASSUMED],
      [
        'a handler',
        app(`Container(color: Colors.black, child: InkWell(onTap: () => ${GREY}))`),
        '#9e9e9e on #ffffff from scaffoldBackgroundColor, assumed',
      ],
      ['the bottom of a Stack', onWhite(`Stack(children: [${GREY}, Badge()])`), FAILS],
      ['the top of a Stack', onWhite(`Stack(children: [Banner(), Positioned(child: ${GREY})])`), ASSUMED],
      ['a picture in a Stack', onWhite(`Stack(children: [Image.asset('a'), ${GREY}])`), ''],
    ]);
  });

  describe('text', () => {
    itPairs([
      ['a small size', mid('TextStyle(MID, fontSize: 17)'), '#888888 on #ffffff from Container, fails'],
      ['a large size', mid('TextStyle(MID, fontSize: 18)'), LARGE],
      ['bold', mid('GoogleFonts.lato(MID, fontWeight: FontWeight.w700)'), LARGE],
      ['a heading', mid('Theme.of(context).textTheme.headlineSmall!.copyWith(MID)'), LARGE],
      [
        'an unknown size',
        mid('TextStyle(MID, fontSize: 12.sp)'),
        '#888888 on #ffffff from Container, unknown',
      ],
      [
        'a named style',
        onWhite("Text('a', style: faint)", 'const faint = TextStyle(color: ‸Colors.grey);'),
        FAILS,
      ],
      [
        'a span',
        onWhite(
          "Text.rich(TextSpan(style: TextStyle(color: ‸Colors.grey), children: [TextSpan(text: 'a')]))",
        ),
        FAILS,
      ],
      [
        'RichText',
        onWhite("RichText(text: TextSpan(text: 'a', style: TextStyle(color: ‸Colors.grey)))"),
        FAILS,
      ],
      [
        'an inherited style',
        onWhite("DefaultTextStyle(style: TextStyle(color: ‸Colors.grey), child: Text('a'))"),
        FAILS,
      ],
      [
        'a style’s own background',
        app('TextStyle(color: ‸Colors.grey, backgroundColor: Colors.white)'),
        '#9e9e9e on #ffffff from TextStyle, fails',
      ],
      [
        'an icon',
        onWhite('Icon(Icons.add, color: ‸Color(0xff888888))'),
        '#888888 on #ffffff from Container, icon',
      ],
      [
        'an icon does not take the text’s color',
        onWhite('DefaultTextStyle(style: TextStyle(color: ‸Colors.grey), child: Icon(a))'),
        ASSUMED,
      ],
      ['a border', app('Border.all(color: ‸Colors.grey)'), 'decoration'],
      ['a shadow', app('BoxShadow(color: ‸Colors.grey)'), 'decoration'],
    ]);
  });

  describe('buttons', () => {
    const button = (pressed: string) =>
      app(
        `ElevatedButton(onPressed: ${pressed}, style: ElevatedButton.styleFrom(foregroundColor: ‸Colors.grey, backgroundColor: Colors.white), child: Text('a'))`,
      );
    itPairs([
      ['styleFrom', button('go'), '#9e9e9e on #ffffff from ElevatedButton, fails'],
      ['a disabled one', button('null'), '#9e9e9e on #ffffff from ElevatedButton'],
      [
        'a default fill',
        app(`FilledButton(onPressed: go, child: ${GREY})`),
        '#9e9e9e on #6750a4 from FilledButton, fails',
      ],
      ['a clear one', onWhite(`TextButton(onPressed: go, child: ${GREY})`), FAILS],
      [
        'the theme’s style',
        app(
          `TextButton(onPressed: go, child: ${GREY})`,
          '',
          'theme: ThemeData(textButtonTheme: TextButtonThemeData(style: ButtonStyle(backgroundColor: WidgetStatePropertyAll(Colors.black))))',
        ),
        '#9e9e9e on #000000 from TextButton',
      ],
      [
        'a ButtonStyle',
        app(
          'ButtonStyle(foregroundColor: WidgetStateProperty.all(‸Colors.grey), backgroundColor: WidgetStatePropertyAll(Colors.white))',
        ),
        '#9e9e9e on #ffffff from ButtonStyle, fails',
      ],
      [
        'an IconButton',
        onWhite('IconButton(onPressed: go, color: ‸Colors.grey, icon: Icon(a))'),
        '#9e9e9e on #ffffff from Container, icon, fails',
      ],
    ]);
  });

  describe('conditions', () => {
    const chosen = (fill: string, ink: string) =>
      app(`Container(color: ${fill}, child: Text('a', style: TextStyle(color: ${ink})))`);
    itPairs([
      [
        'the same one',
        chosen('on ? Colors.black : Colors.white', 'on ? ‸Colors.white : Colors.black'),
        '#ffffff on #000000 from Container',
      ],
      [
        'its opposite',
        chosen('i != 0 ? Colors.black : Colors.white', 'i == 0 ? ‸Colors.grey : Colors.white'),
        FAILS,
      ],
      ['another one', chosen('a ? Colors.black : Colors.white', 'b ? ‸Colors.grey : Colors.white'), ASSUMED],
      [
        'a disabled state',
        chosen('Colors.white', 'enabled ? Colors.black : ‸Colors.grey'),
        '#9e9e9e on #ffffff from Container',
      ],
      [
        'the brightness',
        app(
          "Scaffold(body: Text('a', style: TextStyle(color: Theme.of(context).brightness == Brightness.dark ? ‸Colors.white : Colors.black)))",
          '',
          BOTH,
        ),
        '#ffffff on #000000 from Scaffold',
      ],
      [
        'a parameter',
        onWhite(
          'label(false)',
          "label(faint) => Text('a', style: TextStyle(color: faint ? ‸Colors.grey : Colors.black));",
        ),
        ASSUMED,
      ],
    ]);
  });

  describe('roles', () => {
    itPairs([
      [
        'a scheme',
        app('ColorScheme.light(primary: Colors.white, onPrimary: ‸Colors.grey)'),
        '#9e9e9e on #ffffff from primary, fails',
      ],
      [
        'a use',
        app("Text('a', style: TextStyle(color: ‸Theme.of(context).colorScheme.onPrimary))"),
        '#ffffff on #6750a4 from primary, assumed',
      ],
    ]);
  });

  it('reports a failure once, at the text’s color', () => {
    const { failures, file } = markedWorkspace(onWhite(GREY));
    assert.deepEqual(
      failures().map(({ span }) => file.textOf(span)),
      ['Colors.grey'],
    );
  });
});
