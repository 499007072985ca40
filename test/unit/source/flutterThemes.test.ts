import assert from 'node:assert/strict';
import { itReads, markedWorkspace } from '../../support/source';

/** `use` is an expression in a widget; `more` stands beside the app. */
const app = (options: string, use: string, more = '', sdk = '^3.5.0') => ({
  'pubspec.yaml': `name: app\nenvironment:\n  sdk: '${sdk}'\n`,
  'lib/main.dart': `main() => runApp(MaterialApp(${options}));\n${more}`,
  'lib/page.dart': `import 'main.dart';\nbuild(BuildContext context) { final theme = Theme.of(context); return Box(color: ‸${use}); }`,
});
const themed = (theme: string, role: string, sdk?: string) =>
  app(`theme: ${theme}`, `theme.${role}`, '', sdk);

const BOTH = 'theme: ThemeData.light(), darkTheme: ThemeData.dark()';
const SEEDED = 'ThemeData(colorScheme: ColorScheme.fromSeed(seedColor: Colors.blue))';
const BRAND = `class Brand extends ThemeExtension<Brand> { const Brand({required this.ink}); final Color ink; }
  extension X on BuildContext { Brand get brand => Theme.of(this).extension<Brand>()!; }`;

describe('Flutter: themes', () => {
  itReads([
    ['no theme', app('', 'theme.colorScheme.primary'), '#6750a4'],
    ['no app', { 'a.dart': 'f(context) => ‸Theme.of(context).primaryColor;' }, ''],
    ['light and dark', app(BOTH, 'ColorScheme.of(context).surface'), 'light=#fef7ff dark=#141218'],
    ['a fixed mode', app(`${BOTH}, themeMode: ThemeMode.dark`, 'theme.cardColor'), '#141218'],
    [
      'a theme that an unknown switch would replace',
      app('theme: settings.isFancy ? settings.theme : ThemeData.light()', 'theme.cardColor'),
      '#fef7ff',
    ],
    [
      'a brightness that is set elsewhere',
      app('theme: ThemeData(brightness: settings.brightness)', 'theme.cardColor'),
      'light=#fef7ff dark=#141218',
    ],
    [
      'a choice between a wallpaper’s color and a fallback',
      {
        ...app('', 'theme.cardColor'),
        'lib/main.dart':
          'f() => DynamicColorBuilder(builder: (light, dark) => MaterialApp(theme: ThemeData(cardColor: isOn && light != null ? light.surface : Colors.red)));',
      },
      '#f44336',
    ],
    ['an unknown theme', app('theme: settings.theme', 'theme.cardColor'), ''],
    [
      'a seed’s fallback',
      themed('ThemeData(colorSchemeSeed: settings.seed ?? Colors.blue)', 'primaryColor'),
      '#36618e',
    ],
    [
      'AdaptiveTheme',
      {
        ...app('', 'theme.cardColor'),
        'lib/main.dart':
          'f() => AdaptiveTheme(light: ThemeData(), dark: ThemeData.dark(), builder: (a, b) => GetMaterialApp(theme: a, darkTheme: b));',
      },
      'light=#fef7ff dark=#141218',
    ],
    [
      'an app outside lib',
      { ...app('', 'theme.cardColor'), 'testing/app.dart': 'f() => MaterialApp(theme: ThemeData.dark());' },
      '#fef7ff',
    ],
    [
      'an outline that is left out',
      themed('ThemeData(colorScheme: ColorScheme.light(onBackground: Colors.red))', 'dividerColor'),
      '#f44336',
    ],
    [
      'a getter that uses another',
      app(
        '',
        'context.ink',
        'extension X on BuildContext { ThemeData get look => Theme.of(this); Color get ink => look.cardColor; }',
      ),
      '#fef7ff',
    ],
    [
      'a removed property that an extension brings back',
      app(
        '',
        'theme.accentColor',
        'extension X on ThemeData { Color get accentColor => colorScheme.secondary; }',
      ),
      '#625b71',
    ],
    [
      'a theme from before Material 3',
      themed('ThemeData(accentColor: Colors.red)', 'canvasColor', 'any'),
      '#fafafa',
    ],
    [
      'a scheme in FlexThemeData',
      themed('FlexThemeData.light(colorScheme: ColorScheme.light())', 'colorScheme.primary'),
      '#6200ee',
    ],
    [
      'a scheme of FlexThemeData’s',
      themed('FlexThemeData.light(scheme: FlexScheme.red)', 'colorScheme.primary'),
      '',
    ],
    ['an unknown seed', themed('ThemeData(colorSchemeSeed: settings.seed)', 'primaryColor'), ''],
    // The values of Flutter's own test of fromSeed.
    ['a seed', themed(SEEDED, 'colorScheme.primary'), '#36618e'],
    ['a seed’s surface', themed(SEEDED, 'scaffoldBackgroundColor'), '#f8f9ff'],
    [
      'a dark seed',
      themed('ThemeData(colorSchemeSeed: Colors.blue, brightness: .dark)', 'colorScheme.primary'),
      '#a0cafd',
    ],
    [
      'a seed under older utilities',
      {
        ...themed(SEEDED, 'colorScheme.onPrimaryContainer'),
        'pubspec.lock': 'packages:\n  material_color_utilities:\n    source: hosted\n    version: "0.11.1"\n',
      },
      '#001d36',
    ],
    [
      'a variant',
      themed(
        'ThemeData(colorScheme: .fromSeed(seedColor: Colors.blue, dynamicSchemeVariant: DynamicSchemeVariant.monochrome))',
        'primaryColor',
      ),
      '#000000',
    ],
    [
      'an override',
      themed(
        'ThemeData(colorScheme: ColorScheme.fromSeed(seedColor: x, error: Colors.red))',
        'colorScheme.error',
      ),
      '#f44336',
    ],
    [
      'a role that stands in',
      themed('ThemeData(colorScheme: ColorScheme.light())', 'colorScheme.tertiaryContainer'),
      '#03dac6',
    ],
    ['a swatch in Material 3', themed('ThemeData(primarySwatch: Colors.red)', 'primaryColor'), '#6750a4'],
    [
      'a swatch in Material 2',
      themed('ThemeData(primarySwatch: Colors.red, useMaterial3: false)', 'primaryColorDark'),
      '#d32f2f',
    ],
    [
      'an old SDK',
      themed('ThemeData(primarySwatch: Colors.red)', 'colorScheme.primary', '>=2.7.0 <3.0.0'),
      '#f44336',
    ],
    [
      'a copy keeps what was derived',
      themed('ThemeData().copyWith(colorScheme: ColorScheme.light())', 'primaryColor'),
      '#6750a4',
    ],
    [
      'ThemeData.from',
      themed('ThemeData.from(colorScheme: ColorScheme.dark())', 'dividerColor'),
      '#ffffff1f',
    ],
    [
      'a component’s theme',
      themed(
        'ThemeData(appBarTheme: AppBarTheme(backgroundColor: Colors.red))',
        'appBarTheme.backgroundColor',
      ),
      '#f44336',
    ],
    ['one that is not set', themed('ThemeData()', 'appBarTheme.backgroundColor'), ''],
    ['default text', app(BOTH, 'theme.textTheme.bodyLarge?.color'), 'light=#1d1b20 dark=#e6e0e9'],
    [
      'text that is set',
      themed(
        'ThemeData(textTheme: TextTheme(bodyText2: TextStyle(color: Colors.red)))',
        'textTheme.bodyMedium!.color',
      ),
      '#f44336',
    ],
    [
      'a test of the brightness',
      app(BOTH, 'f(theme)', 'f(t) => t.brightness == Brightness.dark ? Colors.white : Colors.black;'),
      'light=#000000 dark=#ffffff',
    ],
    [
      'a theme extension',
      app(
        'theme: t(Colors.black), darkTheme: t(Colors.white)',
        'context.brand.ink',
        `${BRAND} ThemeData t(Color c) => ThemeData(extensions: <ThemeExtension<dynamic>>[Brand(ink: c)]);`,
      ),
      'light=#000000 dark=#ffffff',
    ],
    [
      'an extension of ColorScheme',
      app('', 'theme.colorScheme.ink', 'extension on ColorScheme { Color get ink => primary; }'),
      '#6750a4',
    ],
    ['a parameter', { ...app('', ''), 'lib/page.dart': 'f(ColorScheme s) => ‸s.primary;' }, '#6750a4'],
    [
      'a Theme widget',
      {
        ...app('', ''),
        'lib/page.dart':
          'f() => Theme(data: ThemeData.dark(), child: Builder(builder: (c) => Box(color: ‸Theme.of(c).cardColor)));',
      },
      '#141218',
    ],
    ...(
      [
        ['around the pages', 'Theme(data: ThemeData.dark(), child: SafeArea(child: pages!))', '#141218'],
        ['that cannot be known', 'AnimatedTheme(data: controller.look.value!, child: pages!)', ''],
        [
          'that copies the app’s',
          'Theme(data: Theme.of(c).copyWith(hintColor: Colors.red), child: pages!)',
          '#ffeb3b',
        ],
        [
          'that changes the app’s',
          'Theme(data: Theme.of(c).copyWith(cardColor: Colors.red), child: pages!)',
          '#f44336',
        ],
        [
          'beside the pages',
          'Stack(children: [pages!, Theme(data: ThemeData.dark(), child: Bar())])',
          '#ffeb3b',
        ],
        ['under a condition', 'isKiosk ? Theme(data: ThemeData.dark(), child: pages!) : pages!', ''],
      ] as const
    ).map(([name, body, hex]) => [
      `a Theme in the app’s builder ${name}`,
      app(`theme: ThemeData(cardColor: Colors.yellow), builder: (c, pages) => ${body}`, 'theme.cardColor'),
      hex,
    ]),
    [
      'another package’s app',
      {
        ...app('', ''),
        'lib/page.dart': '',
        'b/pubspec.yaml': 'name: b',
        'b/lib/b.dart': 'f(c) => ‸Theme.of(c).cardColor;',
      },
      '',
    ],
    [
      'a CupertinoApp',
      {
        'a.dart':
          'f() => CupertinoApp(theme: CupertinoThemeData(primaryColor: Colors.red)); g(c) => ‸CupertinoTheme.of(c).primaryColor;',
      },
      '#f44336',
    ],
  ]);

  describe('that depend on settings', () => {
    const accent = (color: string, more: string) =>
      app(`theme: ThemeData(primaryColor: ${color})`, 'theme.primaryColor', more);
    const SAVED = 'class Saved { Color ink = Colors.red; set(c) { ink = c; } } final saved = Saved();';
    const LOOK =
      'class Inks { final ink = Colors.red; } class Look { static Inks? now; static init() { now = Inks(); }';
    const SWITCH =
      "Color of(name) { switch (name) { case 'a': return Colors.blue; CASE: return Colors.red; } }";
    itReads([
      ['a field’s initial value', accent('saved.ink', SAVED), '#f44336'],
      ['a stored default', accent("Color(box.get('ink', defaultValue: 0xff336699))", ''), '#336699'],
      ['a notifier', accent('ink.value', 'final ink = ValueNotifier(Colors.red);'), '#f44336'],
      [
        'the first of a list',
        accent('inks[box.index]', 'const inks = [Colors.red, Colors.blue];'),
        '#f44336',
      ],
      ['a switch’s default', accent('of(box.name)', SWITCH.replace('CASE', 'default')), '#f44336'],
      ['a switch without one', accent('of(box.name)', SWITCH.replace('CASE', "case 'b'")), ''],
      [
        'the usual case',
        accent('of(box.look)', 'Color of(look) { if (look == Look.yaru) return yaru; return Colors.red; }'),
        '#f44336',
      ],
      [
        'a switch between light and dark',
        app(
          'theme: isDark ? ThemeData.dark() : ThemeData()',
          'theme.cardColor',
          'bool isDark = false; f() { isDark = true; }',
        ),
        'light=#fef7ff dark=#141218',
      ],
      [
        'an extension’s fallback',
        app(
          'theme: settings.theme',
          'context.brand.ink',
          BRAND.replace('()!', '() ?? Brand(ink: Colors.red)'),
        ),
        '#f44336',
      ],
      [
        'a provider that is handed in',
        {
          ...app('', 'theme.primaryColor'),
          'lib/main.dart':
            'class LookProvider { ThemeData make() => ThemeData(primaryColor: Colors.red); } f(LookProvider look) => MaterialApp(theme: look.make());',
        },
        '#f44336',
      ],
      ['a static that is set once', app('', 'Look.now!.ink', `${LOOK} }`), '#f44336'],
      [
        'a static that is set elsewhere too',
        app('', 'Look.now!.ink', `${LOOK} } g(other) { Look.now = other; }`),
        '',
      ],
      ['a setting outside the theme', app('', 'saved.ink', SAVED), ''],
      [
        'what every instance has',
        app(
          '',
          'App.style.ink',
          'class Style { Style([size]); final ink = Colors.red; } class App { static Style _style = Style(); static Style get style => _style; f(s) { _style = Style(s); } }',
        ),
        '#f44336',
      ],
    ]);

    const inMain = (main: string) => ({ ...app('', 'theme.primaryColor'), 'lib/main.dart': main });
    const INKED = (ink: string) => `MaterialApp(theme: ThemeData(primaryColor: ${ink}))`;
    const STATE =
      'class Look { const Look({this.ink = Colors.red, this.isDark = false}); final Color ink; final bool isDark; }';
    const CUBIT = `${STATE} class LookCubit extends Cubit<Look> { LookCubit() : super(const Look()); }`;
    const built = (app: string, cubit = CUBIT) =>
      inMain(`${cubit} f() => BlocBuilder<LookCubit, Look>(builder: (context, look) => ${app});`);
    const WIDGET = `class MyApp extends StatelessWidget { MyApp({required this.ink}); final Color ink; build(c) => ${INKED('ink')}; }
      main() => MyApp(ink: Colors.red);`;
    const far = (more: string) => app('theme: store.theme', 'theme.primaryColor', more);
    const RED = 'a() => ThemeData(primaryColor: Colors.red);';
    itReads([
      ['a default after a key', accent("Color(prefs.getInt('ink', 0xff336699))", ''), '#336699'],
      ['a second argument after no key', accent('Color(grid.get(row, 0xff336699))', ''), ''],
      [
        'a parameter for the wallpaper’s scheme',
        { 'lib/main.dart': 'main() => MaterialApp(); f(ColorScheme lightDynamic) => lightDynamic.‸primary;' },
        '',
      ],
      ['an observable', accent('ink.value', 'final ink = Colors.red.obs;'), '#f44336'],
      ['a choice that is named default', accent("ink == 'default' ? Colors.red : parse(ink)", ''), '#f44336'],
      ['a bloc’s first state', built(INKED('look.ink')), '#f44336'],
      [
        'a bloc that a test mocks',
        {
          ...built(INKED('look.ink')),
          'test/a_test.dart': 'class MockLook extends Mock implements LookCubit {}',
        },
        '#f44336',
      ],
      [
        'a bloc that the app extends',
        { ...built(INKED('look.ink')), 'lib/other.dart': 'class OtherLook extends LookCubit {}' },
        '',
      ],
      [
        'a notifier whose generated provider is there',
        accent(
          'ref.watch(inkProvider)',
          `@riverpod class Ink extends _$Ink { Color build() => Colors.red; }
          final inkProvider = InkProvider._(); class InkProvider extends $NotifierProvider { InkProvider._(); }`,
        ),
        '#f44336',
      ],
      [
        'a function that Riverpod makes a provider of',
        accent('ref.watch(inkProvider)', '@Riverpod(keepAlive: true) Color ink(Ref ref) => Colors.red;'),
        '#f44336',
      ],
      [
        'a function that only has a provider’s name',
        accent('ref.watch(inkProvider)', 'Color ink(Ref ref) => Colors.red;'),
        '',
      ],
      [
        'a provider of a record',
        accent('ref.watch(both).$2', 'final both = Provider<(bool, Color)>((ref) => (true, Colors.red));'),
        '#f44336',
      ],
      ['a watched bloc', accent('context.watch<LookCubit>().state.ink', CUBIT), '#f44336'],
      [
        'a bloc that is given its state',
        built(INKED('look.ink'), CUBIT.replace('() : super(const Look())', '(saved) : super(saved)')),
        '',
      ],
      [
        'a bloc’s dark switch',
        built(INKED('look.isDark ? Colors.blue : look.ink')),
        'light=#f44336 dark=#2196f3',
      ],
      [
        'a state provider',
        accent('ref.watch(ink)', 'final ink = StateProvider<Color>((ref) => Colors.red);'),
        '#f44336',
      ],
      [
        'a part of a notifier’s state',
        accent(
          'ref.watch(look.select((s) => s.ink))',
          `${STATE} class N extends Notifier<Look> { Look build() => Look(); } final look = NotifierProvider<N, Look>(N.new);`,
        ),
        '#f44336',
      ],
      [
        'a generated provider',
        accent(
          'ref.watch(inkProvider)',
          'class InkNotifier extends _$InkNotifier { Color build() => Colors.red; }',
        ),
        '#f44336',
      ],
      ['a field of an app that is made once', inMain(WIDGET), '#f44336'],
      [
        'a field that is always given the same',
        inMain(`${WIDGET} g() => MyApp(ink: Colors.red);`),
        '#f44336',
      ],
      ['a field of an app that is made twice', inMain(`${WIDGET} g() => MyApp(ink: Colors.blue);`), ''],
      [
        'themes that are built elsewhere',
        far(`${RED} b() => ThemeData.dark().copyWith(primaryColor: Colors.blue);`),
        'light=#f44336 dark=#2196f3',
      ],
      ['such themes that differ', far(`${RED} b() => ThemeData(primaryColor: Colors.blue);`), ''],
      [
        'such a theme that is changed later',
        far('a(ink) { final base = ThemeData(); return base.copyWith(primaryColor: ink); }'),
        '',
      ],
    ]);

    it('says that it assumes', () => {
      const [{ remarks }] = markedWorkspace(accent('saved.ink', SAVED)).atCursor()!.readings;
      assert.match(remarks.join(), /Assumes the theme that the app starts with/);
    });
  });

  it('assumes the app’s theme where other code sets another', () => {
    const remarksWith = (code: string) =>
      markedWorkspace(app('', 'theme.cardColor', `shell(child) => ${code};`))
        .atCursor()!
        .readings[0].remarks.join();
    for (const code of [
      'Theme(data: styles.toThemeData(), child: child)',
      'AnimatedTheme(duration: const Duration(seconds: 1), data: look.value, child: child)',
      'Get.changeTheme(ThemeData.dark())',
    ])
      assert.match(remarksWith(code), /not the one that main.dart sets/, code);
    assert.equal(remarksWith('Theme(data: Theme.of(context).copyWith(), child: child)'), '');
    assert.equal(remarksWith('IconTheme(data: icons, child: child)'), '');
  });

  it('gives the fallback of dynamic color, with a remark', () => {
    const main =
      'f() => DynamicColorBuilder(builder: (light, dark) => MaterialApp.router(theme: ThemeData(colorScheme: light?.harmonized() ?? ColorScheme.light())));';
    const [{ remarks }] = markedWorkspace({
      ...app('', 'theme.primaryColor'),
      'lib/main.dart': main,
    }).atCursor()!.readings;
    assert.match(remarks.join(), /dynamic color/);
  });

  it('says which Material it assumes where the SDK allows both', () => {
    const [{ remarks }] = markedWorkspace(
      themed('ThemeData()', 'primaryColor', '>=2.12.0 <3.0.0'),
    ).atCursor()!.readings;
    assert.match(remarks.join(), /Assumes Material 2/);
  });
});
