import assert from 'node:assert/strict';
import { toHex } from '../../../src/color/hex';
import { type Files, markedWorkspace } from '../../support/source';

/** Each variant's pair, with `?` if it is assumed; then the number of failures in the file. */
function verdictAt(files: Files) {
  const { atCursor, failures } = markedWorkspace(files);
  const { readings } = atCursor()!;
  const pairs = readings.flatMap(({ pair }) =>
    pair ? `${toHex(pair.foreground)} on ${toHex(pair.background)}${pair.doubt ? '?' : ''}` : [],
  );
  return `${readings[0].isOnImage ? 'image' : pairs.join(', ') || 'none'} ${failures().length}`;
}

function itPairs(rows: [title: string, files: Files, expected: string][]) {
  for (const [title, files, expected] of rows) it(title, () => assert.equal(verdictAt(files), expected));
}

// #888888 on white is 3.54:1: enough for large text and icons, and too little for other text.
const [FAILS, PASSES, ASSUMED] = ['#888888 on #ffffff 1', '#888888 on #ffffff 0', '#888888 on #ffffff? 0'];

describe('Pairs in Android layouts', () => {
  const text = (more = '', tag = 'TextView') => `<${tag} android:textColor="‸#888" ${more}/>`;
  const white = (inner: string, tag = 'LinearLayout') =>
    `<${tag} android:background="#fff">${inner}</${tag}>`;
  const values = (body: string) => ({ 'res/values/v.xml': `<resources>${body}</resources>` });
  const layout = (xml: string, others: Files = {}) => ({ 'res/layout/a.xml': xml, ...others });
  const style = (name: string, items: Record<string, string>, parent = '') =>
    `<style name="${name}" parent="${parent}">${Object.entries(items)
      .map(([key, value]) => `<item name="${key}">${value}</item>`)
      .join('')}</style>`;
  const shape = (color: string) => `<shape><solid android:color="${color}"/></shape>`;
  const drawn = (drawable: string) =>
    layout(white(text('android:background="@drawable/d"')), { 'res/drawable/d.xml': drawable });
  const themed = (items: Record<string, string>) => ({
    'AndroidManifest.xml': '<manifest><application android:theme="@style/App"/></manifest>',
    ...values(style('App', items, 'Theme.Material3.Light') + style('Over', { colorSurface: '#000' })),
  });
  const picture =
    '<ImageView android:id="@+id/p" android:layout_width="match_parent" android:layout_height="match_parent"/>';
  const CONSTRAINT = 'androidx.constraintlayout.widget.ConstraintLayout';

  itPairs([
    ['a parent further up', layout(white(`<ScrollView>${text()}</ScrollView>`)), FAILS],
    [
      'from the background down',
      layout('<LinearLayout android:background="‸#fff"><TextView android:textColor="#888"/></LinearLayout>'),
      FAILS,
    ],
    ['a translucent layer', layout(white(text('android:background="#CC000000"'))), '#888888 on #333333 1'],
    [
      'alpha',
      layout(white('<TextView android:textColor="‸#000" android:alpha="0.2"/>')),
      '#cccccc on #ffffff 1',
    ],
    ['a custom view in between', layout(white(`<app.Panel>${text()}</app.Panel>`)), ASSUMED],
    ['a disabled view', layout(white(text('android:enabled="false"'))), PASSES],
    ['bold text of 14 sp', layout(white(text('android:textStyle="bold"'))), PASSES],
    [
      "a library's headline",
      layout(white(text('android:textAppearance="?attr/textAppearanceHeadlineSmall"'))),
      PASSES,
    ],
    [
      "a library's small title",
      layout(white(text('android:textAppearance="?attr/textAppearanceTitleSmall"'))),
      FAILS,
    ],
    [
      "a style's parent",
      layout(
        text('style="@style/B"'),
        values(style('A', { 'android:background': '#fff' }) + style('B', {}, 'A')),
      ),
      FAILS,
    ],
    [
      'a style on its own',
      values(style('A', { 'android:textColor': '‸#888', 'android:background': '#fff' })),
      FAILS,
    ],
    [
      'a style where a layout uses it',
      layout(white('<TextView style="@style/A"/>'), values(style('A', { 'android:textColor': '‸#888' }))),
      FAILS,
    ],
    ['a shape with only a stroke', drawn('<shape><stroke android:color="#000"/></shape>'), FAILS],
    [
      'a ripple without its mask',
      drawn(
        `<ripple android:color="#000"><item android:id="@android:id/mask">${shape('#000')}</item></ripple>`,
      ),
      FAILS,
    ],
    [
      'the top of a layer list',
      drawn(
        `<inset><layer-list><item>${shape('#f00')}</item><item>${shape('#000')}</item></layer-list></inset>`,
      ),
      '#888888 on #000000 0',
    ],
    [
      "a selector's states",
      drawn(
        `<selector><item android:state_pressed="true">${shape('#777')}</item><item>${shape('#000')}</item></selector>`,
      ),
      '#888888 on #000000, #888888 on #777777 0',
    ],
    ['a gradient', drawn('<shape><gradient android:startColor="#000"/></shape>'), 'image 0'],
    ['a drawable that holds itself', drawn('<inset android:drawable="@drawable/d"/>'), 'none 0'],
    ["no text field's underline", layout(white(text('android:backgroundTint="#000"', 'EditText'))), FAILS],
    ["a button's tint", layout(text('app:backgroundTint="#fff"', 'Button')), FAILS],
    ['nothing through a filled button', layout(white(text('', 'Button'))), 'none 0'],
    [
      'through a text button',
      layout(white(text('style="@style/Widget.Material3.Button.TextButton"', 'Button'))),
      FAILS,
    ],
    [
      'a card',
      layout(
        `<androidx.cardview.widget.CardView app:cardBackgroundColor="#fff">${text()}</androidx.cardview.widget.CardView>`,
      ),
      FAILS,
    ],
    ['a picture underneath', layout(white(picture + text(), 'FrameLayout')), 'image 0'],
    ['a picture that may be underneath', layout(white(`<ImageView/>${text()}`, CONSTRAINT)), ASSUMED],
    [
      'a picture above',
      layout(white(picture + text('app:layout_constraintTop_toBottomOf="@id/p"'), CONSTRAINT)),
      FAILS,
    ],
    [
      'an icon',
      layout(white('<ImageView app:tint="‸#aaa" android:contentDescription="Close"/>')),
      '#aaaaaa on #ffffff 1',
    ],
    [
      'a logo',
      layout(
        white('<ImageView android:src="@drawable/logo" app:tint="‸#aaa" android:contentDescription="Us"/>'),
      ),
      '#aaaaaa on #ffffff 0',
    ],
    ['an icon without a description', layout(white('<ImageView app:tint="‸#888"/>')), ASSUMED],
    ['no border', layout(white('<Button app:strokeColor="‸#888"/>')), 'none 0'],
    [
      'a view that code recolors',
      layout(white(text('android:id="@+id/due_date"')), {
        'A.kt': 'fun f() = binding.dueDate.setTextColor(c)',
      }),
      ASSUMED,
    ],
    ['the window', layout(text(), themed({ 'android:colorBackground': '#fff' })), ASSUMED],
    [
      "a view's theme",
      layout(text('android:theme="@style/Over" android:background="?colorSurface"'), themed({})),
      '#888888 on #000000 0',
    ],
    ["a theme's roles", themed({ colorPrimary: '#fff', colorOnPrimary: '‸#888' }), FAILS],
    ["a theme's own roles", themed({ colorTag: '#fff', colorOnTag: '‸#888' }), ASSUMED],
  ]);
});

describe('Pairs in Compose', () => {
  const [GRAY, WHITE] = ['‸Color(0xFF888888)', 'Modifier.background(Color.White)'];
  const THEME = `val Day = lightColorScheme(primary = Color.Blue, background = Color.White, surface = Color.White, onSurface = Color.Black)
val Night = darkColorScheme(background = Color.Black, surface = Color.Black)
val Type = Typography(bodySmall = TextStyle(fontSize = 20.sp))
fun AppTheme(content: () -> Unit) = MaterialTheme(SCHEME, typography = Type, content = content)`;
  const ui = (body: string, scheme = 'Day') => ({
    'A.kt': `@Composable\nfun Screen(on: Boolean, enabled: Boolean) {\n${body}\n}\n`,
    'Theme.kt': THEME.replace('SCHEME', scheme),
  });
  const text = (more = '') => `Text("a", color = ${GRAY}${more})`;
  const white = (inner: string) => `Column(${WHITE}) {\n${inner}\n}`;
  const BOTH = 'if (isSystemInDarkTheme()) Night else Day';

  itPairs([
    ['a parent further up', ui(white(`LazyRow { items(3) { ${text()} } }`)), FAILS],
    [
      'the last background of a chain',
      ui(text(', modifier = Modifier.background(Color.Red).padding(1.dp).background(Color.White)')),
      FAILS,
    ],
    ['alpha', ui(white('Text("a", Modifier.alpha(0.2f), color = Color.‸Black)')), '#cccccc on #ffffff 1'],
    ['a modifier that may paint', ui(white(text(', modifier = Modifier.shimmer()'))), ASSUMED],
    ['a gradient', ui(`Box(Modifier.background(Brush.linearGradient(all))) { ${text()} }`), 'image 0'],
    ['a picture underneath', ui(white(`Box {\nImage(p, null)\n${text()}\n}`)), 'image 0'],
    ['a picture above', ui(white(`Image(p, null)\n${text()}`)), FAILS],
    ["the project's composable in between", ui(white(`Panel { ${text()} }`)), ASSUMED],
    [
      "the project's own Surface",
      {
        ...ui(`Surface(color = Color.White) { ${text()} }`),
        'S.kt': 'fun Surface(color: Color, content: () -> Unit) {}',
      },
      ASSUMED,
    ],
    ['the screen', ui(text()), ASSUMED],
    ['a style', ui(white(`BasicText("a", style = TextStyle(color = ${GRAY}))`)), FAILS],
    ['a span', ui(`val s = SpanStyle(color = ${GRAY}, background = Color.White, fontSize = 12.sp)`), FAILS],
    ['a large size', ui(white(text(', fontSize = 18.sp'))), PASSES],
    ['bold text of 14 sp', ui(white(text(', fontSize = 14.sp, fontWeight = FontWeight.Bold'))), PASSES],
    ["Material's type scale", ui(white(text(', style = MaterialTheme.typography.titleMedium'))), FAILS],
    ["the app's type scale", ui(white(text(', style = MaterialTheme.typography.bodySmall'))), PASSES],
    ['an icon', ui(white(`Icon(i, "Close", tint = ${GRAY})`)), PASSES],
    ['no border', ui(`Text("a", ${WHITE}.border(1.dp, color = ${GRAY}))`), 'none 0'],
    [
      "a surface's content color",
      ui(`Surface(color = Color.White, contentColor = ${GRAY}) { Row { Text("a") } }`),
      FAILS,
    ],
    [
      'a surface in each theme',
      ui(`Surface { ${text()} }`, BOTH),
      '#888888 on #ffffff, #888888 on #000000 1',
    ],
    [
      "a button's default text",
      ui(`Button({}, colors = ButtonDefaults.buttonColors(containerColor = ${GRAY})) { Text("a") }`),
      '#ffffff on #888888 1',
    ],
    [
      'a disabled button',
      ui(`Button({}, enabled = false, colors = ButtonDefaults.buttonColors(Color.White)) { ${text()} }`),
      PASSES,
    ],
    ['colors that cannot be known', ui(white(`Card(colors = given) { ${text()} }`)), 'none 0'],
    [
      "an app bar's title",
      ui(
        `TopAppBar(title = { Text("a") }, colors = TopAppBarDefaults.topAppBarColors(containerColor = Color.White, titleContentColor = ${GRAY}))`,
      ),
      PASSES,
    ],
    [
      "a state's colors",
      ui(
        `val c = FilterChipDefaults.filterChipColors(selectedContainerColor = Color.White, selectedLabelColor = ${GRAY})`,
      ),
      FAILS,
    ],
    [
      'branches that belong together',
      ui(
        `val bg = if (on) Color.Black else Color.White\nval textColor = if (!on) ${GRAY} else Color.White\nText("a", Modifier.background(bg), color = textColor)`,
      ),
      FAILS,
    ],
    [
      'a branch that may not belong',
      ui(`Text("a", Modifier.background(if (on) Color.White else Color.Black), color = ${GRAY})`),
      ASSUMED,
    ],
    [
      'a branch only in its theme',
      ui('Surface { Text("a", color = if (isSystemInDarkTheme()) Color.‸White else Color.Black) }', BOTH),
      '#ffffff on #000000 0',
    ],
    ['the disabled branch', ui(white(`Text("a", color = if (enabled) Color.Black else ${GRAY})`)), PASSES],
    [
      "a role's partner",
      ui('Text("a", color = MaterialTheme.colorScheme.‸onPrimary)'),
      '#ffffff on #0000ff? 0',
    ],
    ["a scheme's roles", ui(`val s = darkColorScheme(error = Color.White, onError = ${GRAY})`), FAILS],
    [
      'a content color that nothing may use',
      ui(`Panel(colors = CardDefaults.cardColors(containerColor = Color.White, contentColor = ${GRAY}))`),
      ASSUMED,
    ],
    [
      'the light theme of an app with dark screens',
      {
        ...ui(`Surface { ${text()} }`, BOTH),
        'P.kt': 'fun Player() = AppTheme(darkTheme = true) { Screen() }',
      },
      '#888888 on #ffffff?, #888888 on #000000 0',
    ],
    [
      'the window, without a MaterialTheme',
      {
        'A.kt': `fun Screen() = ${text()}`,
        'AndroidManifest.xml': '<application android:theme="@style/Theme.MaterialComponents.Light"/>',
      },
      ASSUMED,
    ],
    ['a composable that calls itself', ui(`Screen(on, enabled)\n${text()}`), ASSUMED],
  ]);
});
