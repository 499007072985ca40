import assert from 'node:assert/strict';
import { huescope } from '../../support/cli';
import { assertNear } from '../../support/colors';
import { fixture, scratch } from '../../support/files';

const flag = fixture('images/flag.png');

describe('The command line', () => {
  it("opens an Android drawable with its build's resources, from any folder", () => {
    const folder = scratch({
      'settings.gradle': '',
      'app/build.gradle': "implementation project(':theme')",
      'app/src/main/res/drawable/fill.xml': '<shape><solid android:color="@color/sea"/></shape>',
      'app/src/main/res/drawable/compiled.xml': Uint8Array.of(3, 0, 8, 0, 0, 0),
      'theme/build.gradle': '',
      'theme/src/main/res/values/colors.xml': '<resources><color name="sea">#1971c2</color></resources>',
    });
    const cwd = `${folder}/app/src/main/res/drawable`;
    const { json, stderr, status } = huescope(['palette', 'fill.xml', 'compiled.xml', '--json'], { cwd });
    assert.deepEqual(
      json().map(({ format, dominant }) => [format, dominant]),
      [['Android drawable', '#1971c2']],
    );
    assert.match(stderr, /compiled\.xml.*compiled XML from an APK/);
    assert.equal(status, 2);
  });

  it('prints a palette as JSON', () => {
    const [palette] = huescope(['palette', flag, '--json']).json();
    assert.deepEqual(
      [palette.file, palette.width, palette.height, palette.preset, palette.dominant],
      [flag, 64, 64, 'default', '#d9480f'],
    );
    assert.deepEqual(Object.keys(palette.profiles), [
      'lightVibrant',
      'vibrant',
      'darkVibrant',
      'lightMuted',
      'muted',
      'darkMuted',
    ]);
    assert.deepEqual(
      palette.swatches.map(({ hex, population, share }) => [hex, population, share]),
      [
        ['#d9480f', 2048, 0.5],
        ['#1c7ed6', 1024, 0.25],
        ['#2f9e44', 1024, 0.25],
      ],
    );
    assert.match(palette.swatches[0].bodyText, /^#[\da-f]{8}$/);
  });

  it('goes on after a bad image, and exits with 2', () => {
    const result = huescope(['palette', fixture('images/empty.png'), 'absent.png', flag, '--json']);
    assert.equal(result.status, 2);
    assert.equal(result.json().length, 1);
    assert.match(
      result.stderr,
      /^huescope: .*empty\.png: The file is empty\.\nhuescope: absent\.png: There is no such file\.\n$/,
    );
  });

  it('prints contrast unrounded as JSON, and cut for people', () => {
    const [{ ratio, ...verdicts }] = huescope(['contrast', '#0078d7', 'white', '--json']).json();
    assertNear(ratio, 4.4989, 0.0001);
    assert.deepEqual(verdicts, { aa: false, aaLarge: true, aaa: false, aaaLarge: false });
    assert.match(huescope(['contrast', '#0078d7', 'white']).stdout, /^4\.49:1/);
  });

  it('blends in either light', () => {
    const over = (...flags) =>
      huescope(['blend', 'rgb(255 255 255 / 50%)', 'black', '--json', ...flags]).json()[0]['src-over'];
    assert.deepEqual([over(), over('--linear')], ['#808080ff', '#bcbcbcff']);
  });

  it('inspects a file, with UTF-16 offsets', () => {
    const cwd = scratch({ 'a.css': '/* 🎨 */ p { color: #777; background: white }' });
    const [first] = huescope(['inspect', 'a.css', '--json'], { cwd }).json();
    assert.deepEqual(
      [first.start, first.end, first.text, first.hex, first.pair.background],
      [20, 24, '#777', '#777777ff', '#ffffffff'],
    );
  });

  it('draws swatches only where color is wanted', () => {
    const hasColor = (env) => huescope(['palette', flag], { env }).stdout.includes('\x1b[48;2;217;72;15m');
    assert.deepEqual([{ FORCE_COLOR: '1' }, {}, { FORCE_COLOR: '1', NO_COLOR: '1' }].map(hasColor), [
      true,
      false,
      false,
    ]);
  });

  for (const [args, cause] of [
    [['paint'], /"paint" is not a command/],
    [['palette'], /at least one image/],
    [['palette', flag, '--colors', '0'], /--colors .* 1 to 256/],
    [['palette', flag, '--preset', 'ios'], /--preset .* android/],
    [['palette', flag, '--region', '1,2,3'], /--region/],
    [['palette', flag, '--shiny'], /--shiny/],
    [['palette', fixture('images')], /folder/],
    [['contrast', 'red'], /two colors/],
    [['blend', 'red', 'reddish'], /"reddish" is not a CSS color/],
    [['inspect', 'absent.css'], /absent\.css: There is no such file/],
  ] as [string[], RegExp][]) {
    it(`refuses in one line: ${cause.source}`, () => {
      const { status, stderr, stdout } = huescope(args);
      assert.deepEqual([status, stdout, stderr.split('\n').length], [2, '', 2]);
      assert.match(stderr, cause);
    });
  }
});
