// Expected colors and shares are worked out from the Android reference for each kind.
import assert from 'node:assert/strict';
import { drawingFile } from '../../../src/image/drawingFile';
import { TASKS } from '../../../src/image/worker/tasks';
import { extractPalette } from '../../../src/palette/extract';
import { drawDrawable } from '../../../src/source/drawables/draw';
import { resourceFile } from '../../../src/source/drawables/files';
import { drawableAt } from '../../../src/source/imagePath';
import { Project } from '../../../src/source/project/project';
import { assertNear, assertNearHex } from '../../support/colors';
import { imageFixture } from '../../support/files';
import { hexesOf, openBytes } from '../../support/images';
import { type Files, ROOT, memoryFiles } from '../../support/source';

const [RED, BLUE, GREEN] = ['#d9480f', '#1971c2', '#2f9e44'];
const RES = 'app/src/main/res';

/** Writes `a:` for `android:`. */
const xml = (text: string) => text.replaceAll(' a:', ' android:');
const vector = (content: string, attributes = '') =>
  `<vector a:width="100dp" a:height="4dp" a:viewportWidth="100" a:viewportHeight="4" ${attributes}>${content}</vector>`;
const bar = (color: string, width = 100) => `<path a:fillColor="${color}" a:pathData="M0,0h${width}v4H0z"/>`;
const solid = (color: string, more = '') => `<shape><solid a:color="${color}"/>${more}</shape>`;
const SIZE = '<size a:width="100dp" a:height="4dp"/>';

const RESOURCES: Files = {
  'values/all.xml': `<resources><color name="sea">${BLUE}</color><color name="ink">${RED}</color>
    <dimen name="gap">30dp</dimen><string name="outline">M0,0h100v4H0z</string><drawable name="alias">@color/sea</drawable>
    <style name="App" parent="Theme.Material3.DayNight"><item name="colorPrimary">${GREEN}</item></style></resources>`,
  'values-night/all.xml': '<resources><color name="ink">#ffffff</color></resources>',
  '../AndroidManifest.xml': '<manifest><application a:theme="@style/App"/></manifest>',
  'color/fade.xml': `<gradient a:endX="100" a:startColor="${RED}" a:endColor="${BLUE}"/>`,
  'color/states.xml': `<selector><item a:state_pressed="true" a:color="${RED}"/><item a:color="${GREEN}"/></selector>`,
  'drawable/red.xml': vector(bar(RED)),
  'drawable/loop.xml': '<inset a:drawable="@drawable/loop"/>',
  'mipmap-mdpi/flag.png': '',
  'mipmap-xxhdpi/flag.png': '',
};

function projectOf(files: Files) {
  const entries = Object.entries(files).map(([name, text]) => [
    `${RES}/${name}`.replace('res/../', ''),
    xml(text),
  ]);
  return new Project({ roots: [ROOT], fileSystem: memoryFiles(Object.fromEntries(entries)) });
}

async function open(text: string, folder = 'drawable') {
  const drawing = drawDrawable(projectOf(RESOURCES), {
    path: `${ROOT}/${RES}/${folder}/it.xml`,
    text: xml(text),
  });
  const image = await openBytes(await drawingFile(drawing, async () => imageFixture('flag.png')));
  return {
    notes: image.snapshot.info.notes.join(' '),
    format: image.snapshot.info.format,
    palette: () => extractPalette(image, { preset: 'default' }),
    /** By fractions of the width and height. */
    at: (x: number, y = 0.5) =>
      TASKS.pixel(() => image, { x: Math.floor(x * image.width), y: Math.floor(y * image.height) }),
  };
}

describe('An Android drawable', () => {
  const cases: [what: string, text: string, shares: Record<string, number>, note?: RegExp][] = [
    [
      'alpha-first hex and a color resource',
      vector(bar('@color/sea') + bar('#FFD9480F', 60)),
      { [RED]: 0.6, [BLUE]: 0.4 },
    ],
    [
      'a group scaled around its pivot',
      vector(`${bar(BLUE)}<group a:pivotX="100" a:scaleX="0.25" a:translateX="-5">${bar(RED)}</group>`),
      { [BLUE]: 0.75, [RED]: 0.25 },
    ],
    [
      'a clip path, for what follows it',
      vector(`${bar(BLUE)}<clip-path a:pathData="M0,0h30v4H0z"/>${bar(RED)}`),
      { [BLUE]: 0.7, [RED]: 0.3 },
    ],
    [
      'a stroke, and no fill unless given',
      vector(`<path a:strokeColor="${RED}" a:strokeWidth="1" a:pathData="M0,0h100v4H0z"/>`),
      { [RED]: 1 },
    ],
    [
      'path data from a string',
      vector(`<path a:fillColor="${RED}" a:pathData="@string/outline"/>`),
      { [RED]: 1 },
    ],
    ['a theme attribute', vector(bar('?attr/colorPrimary')), { [GREEN]: 1 }],
    ['a state list', vector(bar('@color/states')), { [GREEN]: 1 }, /theme or state/],
    ['a color that differs at night', vector(bar('@color/ink')), { [RED]: 1 }, /theme or state/],
    ['a tint', vector(bar('@android:color/white'), 'a:tint="@color/sea"'), { [BLUE]: 1 }],
    ['a translucent tint', vector(bar('#fff'), 'a:tint="#401971c2"'), { [BLUE]: 1 }],
    ['a multiplying tint', vector(bar('#ff0'), 'a:tint="#1971c2" a:tintMode="multiply"'), { '#197100': 1 }],
    [
      'a tint that is unknown',
      vector(bar(RED), 'a:tint="?attr/mine"'),
      { [RED]: 1 },
      /\?attr\/mine has no known value/,
    ],
    [
      'a fill that is unknown',
      vector(bar(RED) + bar('@color/gone', 50)),
      { [RED]: 1 },
      /@color\/gone could not be found/,
    ],
    [
      'a shape with a stroke',
      solid(RED, `${SIZE}<stroke a:width="0.5dp" a:color="${BLUE}"/>`),
      { [RED]: 0.74, [BLUE]: 0.26 },
    ],
    [
      'layers with a dimension',
      `<layer-list><item>${solid(BLUE, SIZE)}</item><item a:left="@dimen/gap">${solid(RED)}</item></layer-list>`,
      { [RED]: 0.7, [BLUE]: 0.3 },
    ],
    [
      'a layer with a size and gravity',
      `<layer-list><item>${solid(BLUE, SIZE)}</item><item a:width="20dp" a:gravity="end" a:drawable="@drawable/red"/></layer-list>`,
      { [BLUE]: 0.8, [RED]: 0.2 },
    ],
    [
      'an inset by fractions',
      `<layer-list><item a:drawable="@drawable/alias"/><item><inset a:insetLeft="20%" a:insetRight="20%" a:drawable="@drawable/red"/></item></layer-list>`,
      { [RED]: 0.6, [BLUE]: 0.4 },
    ],
    [
      'a selector',
      '<selector><item a:state_checked="true" a:drawable="@color/sea"/><item a:drawable="@drawable/red"/></selector>',
      { [RED]: 1 },
      /selector/,
    ],
    [
      'a ripple',
      `<ripple a:color="${GREEN}"><item a:drawable="@drawable/red"/><item a:id="@android:id/mask" a:drawable="@color/sea"/></ripple>`,
      { [RED]: 1 },
      /ripple/,
    ],
    [
      'an animated vector',
      `<animated-vector><aapt:attr name="android:drawable">${vector(bar(RED))}</aapt:attr><target/></animated-vector>`,
      { [RED]: 1 },
      /animated vector/,
    ],
    ['a tinted bitmap', `<bitmap a:src="@mipmap/flag" a:tint="${BLUE}"/>`, { [BLUE]: 1 }],
    // 36 of 108 dp are half of the 72 that show; the monochrome layer does not.
    [
      'an adaptive icon',
      `<adaptive-icon><foreground><inset a:inset="33.333%">${solid(RED)}</inset></foreground><background a:drawable="@color/sea"/><monochrome a:drawable="@color/states"/></adaptive-icon>`,
      { [BLUE]: 0.75, [RED]: 0.25 },
      /adaptive icon/,
    ],
  ];
  for (const [what, text, shares, note = /^$/] of cases) {
    it(`draws ${what}`, async () => {
      const { palette, notes, format } = await open(text);
      const found = palette();
      assert.deepEqual(hexesOf(found), Object.keys(shares));
      for (const { hex, share } of found.swatches) assertNear(share, shares[hex], 0.025);
      assert.match(notes, note);
      assert.equal(format, 'Android drawable');
    });
  }

  it('draws gradients: inline, from a file, and by angle', async () => {
    const inline = `<path a:pathData="M0,0h100v4H0z"><aapt:attr name="android:fillColor"><gradient a:endX="100">
      <item a:offset="0" a:color="${RED}"/><item a:offset="1" a:color="@color/sea"/></gradient></aapt:attr></path>`;
    const turned = `<shape>${SIZE}<gradient a:angle="180" a:startColor="${BLUE}" a:endColor="${RED}"/></shape>`;
    for (const text of [vector(inline), vector(bar('@color/fade')), turned]) {
      const { at } = await open(text);
      assertNearHex(at(0), RED, 1);
      assertNearHex(at(0.5), '#795d69', 2);
      assertNearHex(at(0.999), BLUE, 1);
    }
  });

  it('sweeps clockwise from three o’clock', async () => {
    const { at } = await open(
      '<shape><gradient a:type="sweep" a:startColor="#000" a:endColor="#fff"/></shape>',
    );
    assertNearHex(at(0.5, 0.9), '#404040', 2);
    assertNearHex(at(0.5, 0.1), '#bfbfbf', 2);
  });

  it('rounds the corners that are named, and leaves a ring’s middle open', async () => {
    const rounded = await open(solid(RED, '<corners a:topLeftRadius="40dp"/>'));
    assert.deepEqual([rounded.at(0.02, 0.02), rounded.at(0.98, 0.02)], ['#00000000', RED]);
    const ring = await open(`<shape a:shape="ring"><solid a:color="${RED}"/></shape>`);
    assert.deepEqual([ring.at(0.5), ring.at(0.89)], ['#00000000', RED]);
  });

  it('takes the night’s colors in a night folder', async () =>
    assert.equal((await open(vector(bar('@color/ink')), 'drawable-night')).at(0.5), '#ffffff'));

  it('is refused with the cause', async () => {
    await assert.rejects(open('<LinearLayout/>'), /<LinearLayout>, which is not a drawable/);
    await assert.rejects(open('<vector>'), /truncated or damaged/);
    await assert.rejects(open('<vector/>'), /viewportWidth/);
    await assert.rejects(open('<inset a:drawable="@drawable/loop"/>'), /@drawable\/loop refers to itself/);
    await assert.rejects(open(RESOURCES['color/states.xml']), /color state list/);
    assert.throws((await open(vector(bar('@android:color/system_accent1_0')))).palette, /from the wallpaper/);
  });

  it('is found by name as a recent phone finds it', () => {
    const found = (...folders: string[]) => {
      const project = projectOf(Object.fromEntries(folders.map((folder) => [`${folder}/a.png`, ''])));
      return resourceFile(project, 'mipmap/a', `${ROOT}/${RES}/layout/b.xml`, false)?.split('/').at(-2);
    };
    assert.equal(found('mipmap-hdpi', 'mipmap-xxhdpi', 'mipmap-mdpi'), 'mipmap-xxhdpi');
    assert.equal(found('mipmap-xxhdpi', 'mipmap-anydpi-v26', 'mipmap-anydpi-v33'), 'mipmap-anydpi-v33');
    assert.equal(found('mipmap-night-xxhdpi', 'mipmap-land-xxhdpi', 'mipmap'), 'mipmap');
    assert.equal(found('drawable'), undefined);
  });

  it('is named in XML and in code, but not as the framework’s', () => {
    const lines = [
      'a="@drawable/logo"',
      'f(R.mipmap.logo)',
      'f(Res.drawable.logo)',
      'android.R.drawable.logo',
      '@android:drawable/logo',
    ];
    assert.deepEqual(
      lines.map((line) => drawableAt(line, line.indexOf('logo'))?.name),
      ['drawable/logo', 'mipmap/logo', 'drawable/logo', undefined, undefined],
    );
  });
});
