import { itReads } from '../../support/source';

const resources = (body: string) => `<resources>${body}</resources>`;
const ink = (hex: string) => resources(`<color name="ink">${hex}</color>`);
const view = (value: string) => `<View android:background="‸${value}"/>`;
const style = (name: string, parent: string | undefined, primary?: string) =>
  `<style name="${name}"${parent === undefined ? '' : ` parent="${parent}"`}>${primary ? `<item name="colorPrimary">${primary}</item>` : ''}</style>`;

describe('Android color resources', () => {
  const colors = { 'res/values/c.xml': ink('#111'), 'res/values-night/c.xml': ink('#222') };
  const modules = {
    'settings.gradle': '',
    'app/build.gradle':
      "plugins { id 'com.android.application' }\ndependencies { implementation project(':core:ui') }",
    'demo/build.gradle': "plugins { id 'com.android.application' }",
    'demo/src/main/res/values/c.xml': ink('#999'),
    'core/ui/build.gradle': '',
    'app/src/main/res/layout/a.xml': view('@color/ink'),
  };
  itReads([
    [
      'in code',
      { ...colors, 'A.kt': 'val c = ‸colorResource(id = R.color.ink)' },
      'light=#111111 dark=#222222',
    ],
    ["the framework's", { 'A.java': 'int c = context.‸getColor(android.R.color.holo_red_dark);' }, '#cc0000'],
    ['only dark in a night folder', { ...colors, 'res/drawable-night/a.xml': view('@color/ink') }, '#222222'],
    ['no cycle', { 'res/values/c.xml': ink('@color/ink'), 'res/layout/a.xml': view('@color/ink') }, ''],
    [
      'a state list',
      {
        'res/layout/a.xml': view('@color/tab'),
        'res/color/tab.xml': `<selector><item android:state_pressed="true" android:color="#111" android:alpha="0.2"/>
          <item android:state_enabled="true" android:color="#222"/><item android:color="#333"/></selector>`,
      },
      'default=#222222 pressed=#11111133 otherwise=#333333',
    ],
    ['a module that is used', { ...modules, 'core/ui/src/main/res/values/c.xml': ink('#111') }, '#111111'],
    ['no other app', modules, ''],
    [
      'a build type',
      {
        ...modules,
        'app/src/main/res/values/c.xml': ink('#111'),
        'app/src/debug/res/values/c.xml': ink('#222'),
      },
      'default=#111111 debug=#222222',
    ],
  ]);
});

describe('Android theme attributes', () => {
  const app = (styles: string, layout = view('?colorPrimary'), more = {}) => ({
    'AndroidManifest.xml': '<manifest><application android:theme="@style/App.Main"/></manifest>',
    'res/values/themes.xml': resources(styles),
    'res/layout/a.xml': layout,
    ...more,
  });
  const base = style('App', 'Theme.Material3.DayNight', '#111') + style('App.Main', undefined);
  const overlaid = (theme: string) => `<A android:theme="${theme}">${view('?colorPrimary')}</A>`;
  itReads([
    ['an implied parent', app(base), '#111111'],
    [
      'a night override',
      app(base, undefined, {
        'res/values-night/t.xml': resources(style('App', 'Theme.Material3.DayNight', '#222')),
      }),
      'light=#111111 dark=#222222',
    ],
    ["a library's default", app(base, view('?android:attr/colorBackground')), 'light=#fef7ff dark=#141218'],
    [
      "Material's text at medium emphasis",
      app(
        style('App.Main', 'Theme.MaterialComponents.Light'),
        view('@color/material_on_surface_emphasis_medium'),
      ),
      '#00000099',
    ],
    ['no default of an unknown library', app(style('App.Main', 'Theme.Other')), ''],
    [
      'no theme that is only for starting up',
      app(base + style('App.Launch', 'App', '#222'), undefined, { 'A.kt': 'val id = R.style.App_Launch' }),
      '#111111',
    ],
    ['no theme that nothing uses', app(base + style('Unused', 'App', '#222')), '#111111'],
    [
      'a theme that code sets',
      app(base + style('App.Sea', 'App', '#222'), undefined, {
        'A.kt': 'fun f() = setTheme(R.style.App_Sea)',
      }),
      'App.Main=#111111 App.Sea=#222222',
    ],
    ['an overlay', app(base + style('Over', '', '#222'), overlaid('@style/Over')), '#222222'],
    [
      'no overlay that has closed',
      app(base + style('Over', '', '#222'), `<A android:theme="@style/Over"/>${view('?colorPrimary')}`),
      '#111111',
    ],
    [
      "nothing that a library's dark overlay changes",
      app(base, `<A android:theme="@style/ThemeOverlay.Material3.Dark">${view('?colorSurface')}</A>`),
      '',
    ],
    [
      "an accent under a library's overlay",
      app(base, overlaid('@style/ThemeOverlay.AppCompat.Dark.ActionBar')),
      '#111111',
    ],
    [
      'no theme with a splash screen for a background',
      app(
        base +
          '<style name="App.First" parent="App"><item name="colorPrimary">#222</item><item name="android:windowBackground">@drawable/splash</item></style>',
        undefined,
        { 'A.kt': 'val id = R.style.App_First' },
      ),
      '#111111',
    ],
    [
      'a black theme with the night resources',
      app(base + style('App.Black', 'App', '@color/ink'), undefined, {
        'A.kt': 'val id = R.style.App_Black',
        'res/values/c.xml': ink('#333'),
        'res/values-night/c.xml': ink('#444'),
      }),
      'App.Main=#111111 App.Black (dark)=#444444',
    ],
    [
      'in code',
      app(base, '', {
        'A.kt':
          'val c = MaterialColors.‸getColor(view, com.google.android.material.R.attr.colorPrimary, Color.RED)',
      }),
      '#111111',
    ],
  ]);
});
