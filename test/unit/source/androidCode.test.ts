import assert from 'node:assert/strict';
import { literalColors } from '../../../src/source/inspect';
import { colorsIn, itReads, markedWorkspace, workspace } from '../../support/source';

const kotlin = (text: string) => ({ 'A.kt': text });
const java = (text: string) => ({ 'A.java': text });
const [A, B] = ['Color(0xFF111111)', 'Color(0xFF222222)'];

describe('Color in Kotlin and Java', () => {
  itReads([
    ["Compose's gray", kotlin('val c = Color.‸LightGray'), '#cccccc'],
    ["AWT's gray", java('import java.awt.*; class A { Color c = Color.‸GRAY; }'), '#808080'],
    ["no name of another library's", java('import x.Color; class A { Color c = Color.‸GRAY; }'), ''],
    ['no unspecified color', kotlin('val c = Color.‸Unspecified'), ''],
    ['a qualified name', kotlin('val c = android.graphics.Color.‸DKGRAY'), '#444444'],
    ['hsl', kotlin('val c = Color.‸hsl(120f, 1f, 0.25f)'), '#008000'],
    ['hsv', kotlin('val c = Color.‸hsv(240f, 1f, 0.6f, 0.2f)'), '#00009933'],
    ['copy', kotlin('val c = Color.Red.‸copy(0.2f, blue = 1f).toArgb()'), '#ff00ff33'],
    [
      'compositeOver',
      kotlin('val c = Color.Black.copy(alpha = 0.2f).‸compositeOver(Color.White)'),
      '#cccccc',
    ],
    ['parseColor', java('int c = Color.‸parseColor("green");'), '#00ff00'],
    ['no short hex in parseColor', java('int c = Color.‸parseColor("#123");'), ''],
    ['toColorInt', kotlin('val c = Color("#80112233".‸toColorInt())'), '#11223380'],
    ['setAlphaComponent', java('int c = ColorUtils.‸setAlphaComponent(Color.RED, 51);'), '#ff000033'],
    ['an integer named as a color', java('class A { final int LINK_COLOR = ‸0xFF112233; }'), '#112233'],
    ['an annotated integer', kotlin('@ColorInt val ink = ‸0xFF112233.toInt()'), '#112233'],
    ['no mask', java('class A { final int COLOR_MASK = ‸0xFF000000; }'), ''],
  ]);

  it('gives each literal one swatch, whatever state the file is in', () => {
    for (const text of [
      `fun f() {\n Text(color = ${A},\n`,
      `class A {\n fun f() {\n val x = y.\n}\nval z = ${A}\n`,
      `${'// filler\n'.repeat(60_000)}val z = ${A}`,
    ]) {
      const { project, file } = workspace('A.kt', text);
      assert.deepEqual(
        literalColors(project, file).map((color) => color.text),
        [A],
      );
    }
  });

  it('reads a fence in Markdown', () =>
    assert.equal(colorsIn('a.md', '```java\nnew Color(0x112233)\n```'), '#112233'));
});

describe('Constants in Kotlin', () => {
  itReads([
    ['a parameter hides a constant', kotlin(`val c = ${A}\nfun f(c: Color = ${B}) = g(‸c)`), ''],
    [
      'a local hides nothing before it',
      kotlin(`val c = ${A}\nfun f() {\n g(‸c)\n val c = ${B}\n}`),
      '#111111',
    ],
    ["a loop's variable", kotlin(`val c = ${A}\nfun f() {\n for (c in all) g(‸c)\n}`), ''],
    [
      'objects on one line',
      kotlin(`object P { val a = ${A} }\nobject Q { val a = P.a }\nval c = Q.‸a`),
      '#111111',
    ],
    ['a companion', kotlin(`class P {\n companion object {\n val a = ${A}\n }\n}\nval c = P.‸a`), '#111111'],
    [
      'a copy of a data class',
      kotlin(`data class P(val a: Color, val b: Color = ${A})\nval c = P(Color.Red).copy(a = ${B}).‸b`),
      '#111111',
    ],
    ['an enum', kotlin(`enum class E(val c: Color) { X(${A}), Y(${B}) }\nval c = E.Y.‸c`), '#222222'],
    [
      'a sealed class',
      kotlin(`sealed class S(val c: Color) {\n object X : S(${A})\n}\nval c = S.X.‸c`),
      '#111111',
    ],
    ['an extension property', kotlin(`val Color.Companion.Ink get() = ${A}\nval c = Color.‸Ink`), '#111111'],
    [
      'an extension function',
      kotlin('fun Color.dim() = copy(alpha = 0.2f)\nval c = Color.Red.‸dim()'),
      '#ff000033',
    ],
    [
      'lazy and remember',
      kotlin(`val a by lazy { ${A} }\nfun f() {\n val b = remember { a }\n g(‸b)\n}`),
      '#111111',
    ],
    ['no variable that others can set', kotlin(`object P {\n var a = ${A}\n}\nval c = P.‸a`), ''],
    [
      'no return past one in a lambda',
      kotlin(`fun f(): Color {\n x?.let { return ${A} }\n return ${B}\n}\nval c = ‸f()`),
      '',
    ],
    [
      'the dark theme',
      kotlin(`val a = if (!state.isDarkTheme) ${A} else ${B}\nval c = ‸a`),
      'light=#111111 dark=#222222',
    ],
    [
      'when on the dark theme',
      kotlin(`val a = when (isSystemInDarkTheme()) {\n true -> ${B}\n false -> ${A}\n}\nval c = ‸a`),
      'light=#111111 dark=#222222',
    ],
    ['no unknown condition', kotlin(`val a = if (selected) ${A} else ${B}\nval c = ‸a`), ''],
    ['a constant in a subclass', kotlin('class V : View(), Listener {\n val c = Color.‸Red\n}'), '#ff0000'],
    [
      'a value given later',
      kotlin(`fun f() {\n val a: Color\n if (isDark) {\n a = ${B}\n } else {\n a = ${A}\n }\n g(‸a)\n}`),
      'light=#111111 dark=#222222',
    ],
    ['no cycle', kotlin('val a = b\nval b = ‸a'), ''],
  ]);
});

describe('Packages', () => {
  const others = {
    'p/Ink.kt': `package p\nval Ink = ${A}\nobject Tones {\n val deep = ${B}\n}`,
    'p/Own.kt': `package p\nprivate val Ink = ${B}`,
    'q/Inks.java': 'package q;\npublic class Inks { public static final int SEA = Color.rgb(1, 2, 3); }',
  };
  itReads([
    ['the same package', { ...others, ...kotlin('package p\nval c = ‸Ink') }, '#111111'],
    [
      "Android's actual function",
      {
        'm/src/commonMain/kotlin/A.kt': 'expect fun ink(): Color\nval c = ‸ink()',
        'm/src/androidMain/kotlin/B.kt': `actual fun ink(): Color = ${A}`,
      },
      '#111111',
    ],
    ['no other package', { ...others, ...kotlin('package r\nval c = ‸Ink') }, ''],
    ['an alias', { ...others, ...kotlin('import p.Ink as Dye\nval c = ‸Dye') }, '#111111'],
    [
      'a typealias in another file',
      {
        ...others,
        'Names.kt': 'package r\ntypealias Shades = p.Tones\n',
        ...kotlin('package r\nval c = Shades.‸deep'),
      },
      '#222222',
    ],
    ['a wildcard', { ...others, ...kotlin('import p.*\nval c = Tones.‸deep') }, '#222222'],
    ['Java from Kotlin', { ...others, ...kotlin('import q.Inks\nval c = ‸Color(Inks.SEA)') }, '#010203'],
    [
      'a static import',
      { ...others, ...java('import static q.Inks.*; class A { int c = ‸SEA; }') },
      '#010203',
    ],
    [
      'Kotlin from Java',
      { ...others, ...java('import p.Tones; class A { int c = Tones.INSTANCE.‸getDeep(); }') },
      '#222222',
    ],
    [
      'no other app of the repository',
      {
        'one/settings.gradle': '',
        'one/app/build.gradle': '',
        'one/app/A.kt': 'package p\nval c = ‸Ink',
        'two/settings.gradle': '',
        'two/app/build.gradle': '',
        'two/app/Ink.kt': others['p/Ink.kt'],
      },
      '',
    ],
  ]);

  it('lead to the definition', () => {
    const { definition } = markedWorkspace({
      ...others,
      ...kotlin('package p\nval c = Tones.‸deep'),
    }).atCursor().readings[0];
    assert.deepEqual([definition.path, definition.line], ['/project/p/Ink.kt', 4]);
  });
});

describe('Compose themes', () => {
  const themed = (use: string, scheme: string, more = '') => ({
    'Use.kt': `fun Label() = Text(color = ${use})`,
    'Theme.kt': `val Day = lightColorScheme(primary = ${A})\nval Night = darkColorScheme(primary = ${B})\n${more}
fun AppTheme(darkTheme: Boolean = isSystemInDarkTheme(), content: () -> Unit) {\n MaterialTheme(${scheme}, content = content)\n}`,
  });
  const [PRIMARY, BOTH] = ['MaterialTheme.colorScheme.‸primary', 'if (darkTheme) Night else Day'];
  const dynamic = themed(PRIMARY, `if (canTint) dynamicLightColorScheme(context) else ${BOTH}`);
  itReads([
    ['light and dark', themed(PRIMARY, BOTH), 'light=#111111 dark=#222222'],
    ['the baseline', themed('MaterialTheme.colorScheme.‸error', BOTH), 'light=#b3261e dark=#f2b8b5'],
    ['a tint that follows primary', themed('MaterialTheme.colorScheme.‸surfaceTint', 'Day'), '#111111'],
    ['Material 2', themed('MaterialTheme.colors.‸surface', 'colors = darkColors()'), '#121212'],
    ['the static scheme beside dynamic color', dynamic, 'light=#111111 dark=#222222'],
    [
      "a user's choice",
      themed(PRIMARY, 'if (likesSea) Sea else Day', 'val Sea = Day.copy(primary = Color.Blue)'),
      'Day=#111111 Sea=#0000ff',
    ],
    [
      'an extension of the scheme',
      themed('MaterialTheme.colorScheme.‸link', 'Day', 'val ColorScheme.link get() = primary'),
      '#111111',
    ],
    [
      'the content color for a role',
      themed('‸contentColorFor(Color(0xFF111111))', `lightColorScheme(${A}, ${B})`),
      '#222222',
    ],
    ['no content color for another color', themed('‸contentColorFor(Color.Cyan)', 'Day'), ''],
    // Alpha is (4.5 ln 4 + 2) / 100, or 8.24%.
    [
      'a raised surface',
      themed(
        'MaterialTheme.colorScheme.‸surfaceColorAtElevation(3.dp)',
        'lightColorScheme(Color.Black, surface = Color.White)',
      ),
      '#eaeaea',
    ],
    [
      'a scheme that is changed in a run block',
      themed(PRIMARY, `Day.run { if (isSystemInDarkTheme()) copy(primary = ${B}) else this }`),
      'light=#111111 dark=#222222',
    ],
    // As in the Material color utilities' own tests.
    [
      'a scheme from a seed',
      kotlin(
        `import com.materialkolor.dynamicColorScheme\nval c = dynamicColorScheme(Color.Blue, isDark = false).‸primary`,
      ),
      '#555992',
    ],
    [
      'first the scheme that a switch has by default',
      kotlin(
        `val Sea = lightColorScheme(${A})\nval Plain = lightColorScheme(${B})\nfun AppTheme(sea: Boolean = false) = MaterialTheme(if (sea) Sea else Plain) {}\nval c = ${PRIMARY}`,
      ),
      'Plain=#222222 Sea=#111111',
    ],
    [
      'the scheme of the default setting',
      kotlin(`enum class Look { SEA, DEFAULT }
val looks = mapOf(Look.SEA to lightColorScheme(${A}), Look.DEFAULT to lightColorScheme(${B}))
fun AppTheme(look: Look) = MaterialTheme(looks.getValue(look)) {}
val c = ${PRIMARY}`),
      '#222222',
    ],
    [
      'each pair of schemes that a setting picks',
      kotlin(`fun sea() = Pair(lightColorScheme(${A}), 0)
fun sand() = Pair(lightColorScheme(${B}), 0)
fun AppTheme() = MaterialTheme((if (load()) sea() else sand()).first) {}
val c = ${PRIMARY}`),
      'sand=#222222 sea=#111111',
    ],
    [
      "the scheme in a theme's configuration",
      kotlin(`class ThemeConfig(val scheme: ColorScheme)
fun BaseTheme(config: ThemeConfig) = MaterialTheme(config.scheme) {}
fun App() = BaseTheme(ThemeConfig(lightColorScheme(${B})))
val c = ${PRIMARY}`),
      '#222222',
    ],
    [
      'no optional copy as the usual dark scheme',
      themed(
        PRIMARY,
        'if (isSystemInDarkTheme()) Night.run { if (load()) copy(primary = Color.Black) else this } else Day',
      ),
      'light=#111111 dark=#222222',
    ],
    ['nothing without a theme', kotlin(`val c = ${PRIMARY}`), ''],
    [
      "the app's only schemes for one that is injected",
      themed(PRIMARY, 'load()'),
      'light=#111111 dark=#222222',
    ],
    [
      "the project's own colors, through a CompositionLocal",
      {
        'Use.kt': 'fun Label() = Text(color = AppTheme.colors.‸brand)',
        'Theme.kt': `class AppColors(brand: Color) {\n var brand by mutableStateOf(brand)\n private set\n}
private val LocalColors = staticCompositionLocalOf<AppColors> { error("none") }
object AppTheme {\n val colors: AppColors\n @Composable get() = LocalColors.current\n}
fun ProvideColors(colors: AppColors, content: () -> Unit) {\n CompositionLocalProvider(LocalColors provides colors, content = content)\n}
fun AppTheme(darkTheme: Boolean, content: () -> Unit) {\n ProvideColors(if (darkTheme) AppColors(${B}) else AppColors(${A}), content)\n}`,
      },
      'light=#111111 dark=#222222',
    ],
    [
      "a CompositionLocal's default",
      kotlin(`val LocalInk = compositionLocalOf { ${A} }\nval c = LocalInk.‸current`),
      '#111111',
    ],
  ]);

  it('say that dynamic color may replace a role', () =>
    assert.match(markedWorkspace(dynamic).atCursor().readings[0].remarks.join(), /dynamic color/));
});

describe('Kotlin receivers and overrides', () => {
  const ink = `data class Ink(val main: Color) {\n val link get() = main\n val rule = main\n}\nval ink = Ink(${A})\n`;
  const base = (use = 'main') => `open class Base {\n open val main = ${A}\n val link get() = ${use}\n}\n`;
  itReads([
    ['a getter after copy', kotlin(`${ink}val c = ink.copy(main = ${B}).‸link`), '#222222'],
    ['a derived field after copy', kotlin(`${ink}val c = ink.copy(${B}).‸rule`), '#222222'],
    [
      'what follows a modifier used as a name',
      kotlin(
        `class A {\n fun f(open: Boolean) {\n state.update { open }\n g(open)\n }\n}\n${ink}val c = ink.‸main`,
      ),
      '#111111',
    ],
    [
      'what follows a backing field',
      kotlin(`class A {\n val state: Flow<Int>\n  field = flowOf(1)\n}\n${ink}val c = ink.‸main`),
      '#111111',
    ],
    ['what copy keeps', kotlin(`${ink}val c = ink.copy().‸main`), '#111111'],
    ['a member in a with block', kotlin(`${ink}fun f() = with(ink) { Text(color = ‸link) }`), '#111111'],
    ['the result of a with block', kotlin(`${ink}val c = with(ink) { main }\nval d = ‸c`), '#111111'],
    [
      "a singleton's override",
      kotlin(`${base()}object Sea : Base() {\n override val main = ${B}\n}\nval c = Sea.‸link`),
      '#222222',
    ],
    ['no open member in its own class', kotlin(base('‸main')), ''],
  ]);
});
