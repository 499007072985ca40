import assert from 'node:assert/strict';
import { DYNAMIC_COLOR } from '../../../src/source/values/android/baseline';
import { itReads, markedWorkspace } from '../../support/source';

const [A, B, C, D] = ['111111', '222222', '333333', '444444'].map((hex) => `Color(0xFF${hex})`);
const light = (primary: string) => `lightColorScheme(primary = ${primary})`;
const dark = (primary: string) => `darkColorScheme(primary = ${primary})`;
const app = (theme: string, others = {}, use = 'MaterialTheme.colorScheme.‸primary') => ({
  'Use.kt': `fun Label() = Text(color = ${use})`,
  'Theme.kt': theme,
  ...others,
});
const isAssumed = (files: Record<string, string>) =>
  markedWorkspace(files)
    .atCursor()
    .readings.map(({ guessed }) => guessed);

describe('A Compose theme on the first run', () => {
  const looks = `enum class Look(val scheme: ColorScheme) {\n SEA(${light(A)}),\n SAND(${light(B)})\n}\n`;
  const collected = app(
    `${looks}fun AppTheme() {\n val look by store.look.collectAsState(initial = Look.SAND)\n MaterialTheme(look.scheme) {}\n}`,
  );
  const modeled = (members: string, body: string) =>
    app(`val inks = listOf(${A}, ${B})
class LookModel : ViewModel() {\n ${members}\n}
fun AppTheme() {\n ${body}\n MaterialTheme(${light('ink')}) {}\n}`);
  const stored = (read: string) =>
    modeled(
      `var ink by mutableStateOf(Color(${read}))`,
      'val model: LookModel = viewModel()\n val ink = model.ink',
    );
  const optional = app(
    'object AppColors {\n var black = false\n val bar get() = if (black) ' + `${A} else ${B}\n}`,
    {},
    'AppColors.‸bar',
  );
  it('has no remark from a set of colors that is not taken', () => {
    const files = app(
      `class InkColors(val ink: Color)
val plain = InkColors(${A})
val LocalColors = compositionLocalOf { plain }
fun AppTheme(isDynamic: Boolean) {
 val dynamicInks = InkColors(lightColorScheme().primary)
 val inks = if (isDynamic) dynamicInks else plain
 CompositionLocalProvider(LocalColors provides inks) {}
}`,
      {},
      'LocalColors.current.‸ink',
    );
    const remarks = markedWorkspace(files)
      .atCursor()
      .readings.flatMap((reading) => reading.remarks);
    assert.deepEqual(remarks, [DYNAMIC_COLOR]);
  });
  it('assumes an option that is kept beside the colors', () => assert.deepEqual(isAssumed(optional), [true]));
  itReads([
    ['has that option as declared', optional, '#222222'],
    ["has a stored preference's default", stored('prefs.getInt("ink", 0xFF336699.toInt())'), '#336699'],
    ['has no value for a preference without one', stored('prefs.getInt("ink")'), ''],
    [
      "has the first value of a view model's flow",
      modeled(
        'private val own = MutableStateFlow(inks.last())\n val ink = own.asStateFlow()',
        'val ink by viewModel<LookModel>().ink.collectAsState()',
      ),
      '#222222',
    ],
    [
      "has the default of an expect function's parameter",
      app(
        `val plain = ${light(A)}\nval seeded = ${light(B)}
actual fun AppTheme(seed: Color) = MaterialTheme(if (seed == Color.White) plain else seeded) {}`,
        { 'Common.kt': 'expect fun AppTheme(seed: Color = Color.White)' },
      ),
      'plain=#111111 seeded=#222222',
    ],
    [
      'has the fallback of the dynamic color that it starts with',
      app(`enum class Look { DYNAMIC, SEA, SAND }
val sea = ${light(A)}
val sand = ${light(B)}
fun AppTheme(look: Look) {
 val dynamicScheme = if (isNewAndroid) dynamicLightColorScheme(context) else sand
 val scheme = when (look) {
  Look.DYNAMIC -> dynamicScheme
  Look.SEA -> sea
  Look.SAND -> sand
 }
 MaterialTheme(scheme) {}
}`),
      'sand=#222222 sea=#111111',
    ],
    [
      'has the static pair in place of a dynamic one',
      app(`fun sand() = Pair(${light(A)}, ${dark(B)})
fun AppTheme() {
 val pair = if (isNewAndroid) { Pair(dynamicLightColorScheme(context), dynamicDarkColorScheme(context)) } else { sand() }
 MaterialTheme(if (isSystemInDarkTheme()) pair.second else pair.first) {}
}`),
      'light=#111111 dark=#222222',
    ],
    [
      'has the default of a parameter that a trailing lambda skips',
      app(
        `${looks}fun AppTheme(look: Look = Look.SAND, content: () -> Unit) = MaterialTheme(look.scheme) {}`,
        {
          'Main.kt': 'fun Main() = AppTheme { Label() }',
        },
      ),
      '#222222',
    ],
    ["has a state's first value", collected, '#222222'],
    [
      'has the first value of a variable that is set elsewhere',
      app(
        `${looks}object Prefs {\n var look by mutableStateOf(Look.SAND)\n}\nfun AppTheme() = MaterialTheme(Prefs.look.scheme) {}`,
      ),
      '#222222',
    ],
    [
      'has the case that the settings start with',
      app(`${looks}fun AppTheme(look: Look) = MaterialTheme(look.scheme) {}`, {
        'Prefs.kt': 'data class Prefs(val look: Look = Look.SAND)',
      }),
      '#222222',
    ],
    [
      'has the first case after dynamic color',
      app(`enum class Look { DYNAMIC, SEA, SAND }
fun schemeOf(look: Look) = when (look) {
 Look.DYNAMIC -> load()
 Look.SEA -> ${light(A)}
 Look.SAND -> ${light(B)}
}
fun AppTheme() = MaterialTheme(schemeOf(store.read())) {}`),
      '#111111',
    ],
    [
      'follows the system, where a setting offers that',
      app(`enum class Mode { BLACK, SYSTEM }
fun AppTheme() {
 val scheme = when (store.read()) {
  Mode.BLACK -> load()
  Mode.SYSTEM -> if (isSystemInDarkTheme()) ${dark(B)} else ${light(A)}
 }
 MaterialTheme(scheme) {}
}`),
      'light=#111111 dark=#222222',
    ],
    [
      'has no custom scheme, and is light or dark',
      app(
        `fun AppTheme() = MaterialTheme(store.custom ?: if (store.shouldUseDarkColors()) ${dark(B)} else ${light(A)}) {}`,
      ),
      'light=#111111 dark=#222222',
    ],
  ]);

  it('is assumed', () => assert.deepEqual(isAssumed(collected), [true]));

  it('is not needed for a theme that can be followed', () =>
    assert.deepEqual(isAssumed(app(`fun AppTheme() = MaterialTheme(${light(A)}) {}`)), [false]));
});

describe('A Compose theme that cannot be followed', () => {
  const injected = (schemes: string, others = {}) =>
    app('fun AppTheme() = MaterialTheme(load()) {}', { 'Schemes.kt': schemes, ...others });
  const pair = (name: string, first: string, second: string) =>
    `object ${name} {\n val light = ${light(first)}\n val dark = ${dark(second)}\n}\n`;
  const two = pair('SeaTheme', A, B) + pair('SandTheme', C, D);
  const own = (colors: string) =>
    app(
      `val LocalInks = staticCompositionLocalOf<InkColors> { error("none") }
fun AppTheme() = CompositionLocalProvider(LocalInks provides load()) {}`,
      { 'Inks.kt': colors },
      'LocalInks.current.‸link',
    );
  itReads([
    [
      'is the pair that a setting starts with, before the others',
      injected(two, { 'Prefs.kt': 'val theme = stored() ?: AppColor.SAND' }),
      'light=#333333 dark=#444444 Sea light=#111111 Sea dark=#222222',
    ],
    [
      'has each pair under its name, where none is the default',
      injected(two),
      'Sea light=#111111 Sea dark=#222222 Sand light=#333333 Sand dark=#444444',
    ],
    [
      'is the one named as the default',
      injected(`val Sea = ${light(A)}\nval DefaultSand = ${light(B)}`),
      'light=#222222 Sea light=#111111',
    ],
    [
      'is no contrast variant',
      injected(`val highContrastScheme = ${light(A)}\nval sea = ${light(B)}`),
      'light=#222222 highContrast light=#111111',
    ],
    [
      "is Material 2's colors",
      app(
        `val Day = lightColors(${A})\nfun T() = MaterialTheme(load()) {}`,
        {},
        'MaterialTheme.colors.‸primary',
      ),
      '#111111',
    ],
    ['is no placeholder', injected('val empty = lightColorScheme()'), ''],
    [
      'is no scheme that is computed',
      injected(`fun of(seed: Color) = lightColorScheme(primary = seed, error = ${A})`),
      '',
    ],
    ["is no preview's", injected(`fun CardPreview() = show(${light(A)})`), ''],
    ["is no test's", injected('', { 'src/test/Fake.kt': `val fake = ${light(A)}` }), ''],
    [
      "is the instances of the project's own class",
      own(
        `class InkColors(val link: Color)\nval darkInks = InkColors(${B})\nval lightInks = InkColors(${A})`,
      ),
      'light=#111111 dark=#222222',
    ],
    [
      "is the objects of the project's own interface",
      own(`interface InkColors {\n val link: Color\n}
object DayInks : InkColors {\n override val link = ${A}\n}\nobject NightInks : InkColors {\n override val link = ${B}\n}`),
      'light=#111111 dark=#222222',
    ],
  ]);

  it('is assumed in every variant', () =>
    assert.deepEqual(isAssumed(injected(two)), [true, true, true, true]));
});

describe('A Compose theme from the Material color utilities', () => {
  const seeded = (names: string[], scheme: string) =>
    app(`${names.map((name) => `import com.example.${name}\n`).join('')}
fun Scheme.toCompose() = lightColorScheme(primary = Color(primary))
fun AppTheme(seed: Color = Color.Blue) = MaterialTheme(${scheme}.toCompose()) {}`);
  const FIRST = '(if (isSystemInDarkTheme()) Scheme.dark(seed.toArgb()) else Scheme.light(seed.toArgb()))';
  const spot = (contrast: string) =>
    app(`import scheme.SchemeTonalSpot\nimport hct.Hct
val made = SchemeTonalSpot(Hct.fromInt(0xFF0000FF.toInt()), false, ${contrast})
fun AppTheme() = MaterialTheme(lightColorScheme(primary = Color(made.primary))) {}`);
  // The values are those of the utilities' own tests.
  itReads([
    ['has their first rules', seeded(['scheme.Scheme'], FIRST), 'light=#343dff dark=#bec2ff'],
    ['is no other class of that name', seeded(['net.Scheme'], FIRST), ''],
    ['has their styles', spot('0.0'), '#555992'],
    ['has no value at another contrast', spot('0.5'), ''],
  ]);
});

describe("A theme that a library's screen sets for itself", () => {
  const use = 'fun Label() = Text(color = MaterialTheme.colorScheme.‸primary)';
  const build = (user: string, scheme: string) => ({
    'settings.gradle.kts': '',
    'app/build.gradle.kts': 'applicationId = "a"\nimplementation(project(":login"))',
    'app/src/main/java/Theme.kt': `fun AppTheme(content: () -> Unit) = MaterialTheme(${scheme}) {}\nfun Main() = AppTheme {}`,
    'login/build.gradle.kts': '',
    'login/src/main/java/LoginActivity.kt': `fun onCreate() = MaterialTheme(${light(B)}) {}`,
    [`${user}/src/main/java/Use.kt`]: use,
  });
  itReads([
    ['is no variant elsewhere', build('app', light(A)), '#111111'],
    ["does not stand in for the app's", build('app', 'load()'), ''],
    ['is a variant in that library', build('login', light(A)), 'default=#111111 LoginActivity=#222222'],
  ]);
});

describe('Compose colors beside the theme', () => {
  const item = (use: string) => ({
    'Item.kt': `import androidx.compose.material3.ListItemDefaults
val item = ListItemDefaults.colors(containerColor = ${A})\nval c = item.‸${use}`,
  });
  itReads([
    ["has a component's given color", item('containerColor'), '#111111'],
    ["has none of a component's other colors", item('headlineColor'), ''],
    [
      "does not take a setting's cases for sets of colors",
      app(`sealed class BlackTheme(val value: Boolean) {
 object ON : BlackTheme(true)
 object OFF : BlackTheme(false)
}
val LocalBlackTheme = compositionLocalOf<BlackTheme> { load() }
fun Settings() = CompositionLocalProvider(LocalBlackTheme provides store.read()) {}
fun AppTheme() = MaterialTheme(${light(`if (LocalBlackTheme.current.value) ${B} else ${A}`)}) {}`),
      '#111111',
    ],
    [
      'has no variant for dynamic color',
      app(`val Sea = ${light(A)}\nval lightDynamicScheme = ${light(B)}
fun AppTheme() = MaterialTheme(if (store.read()) lightDynamicScheme else Sea) {}`),
      '#111111',
    ],
  ]);
});
