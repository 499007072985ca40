import assert from 'node:assert/strict';
import { toHex } from '../../../src/color/hex';
import { workspace } from '../../support/source';

/** "label=hex" for each value at the cursor; a single value has no label. */
function valuesAt(path: string, marked: string, others?) {
  const readings = workspace(path, marked, others).atCursor()?.readings ?? [];
  return readings
    .map(({ label, color }) => (readings.length > 1 ? `${label}=` : '') + toHex(color))
    .join(' ');
}

describe('Variables', () => {
  const rows: [string, string, string, Record<string, string>?][] = [
    ['a.css', ':root{--a:#111} .dark{--a:#eee} p{color:‸var(--a)}', 'default=#111111 dark=#eeeeee'],
    [
      'a.css',
      'p{color:‸var(--b)}',
      'default=#111111 dark=#eeeeee',
      { 't.css': ':root{--a:#111;--b:var(--a)} @media (prefers-color-scheme:dark){:root{--a:#eee}}' },
    ],
    ['a.css', ':root{--a:#111} [data-theme=dark]{--a:#eee} .dark p{color:‸var(--a)}', '#eeeeee'],
    ['a.css', 'p{color:‸light-dark(#111,#eee)}', 'light=#111111 dark=#eeeeee'],
    ['a.css', '.a{--c:#111} .b{--c:#222} p{color:‸var(--c)}', '.a=#111111 .b=#222222'],
    ['a.css', '.a{--c:#111} .b{--c:#222;color:‸var(--c)}', 'default=#222222 .a=#111111'],
    ['a.css', ':root{--c:#111} p{color:‸var(--c)}', '#111111', { 'b.css': ':root{--c:#222}' }],
    [
      'x/a.css',
      'p{color:‸var(--c)}',
      'x/t.css=#111111 y/t.css=#222222',
      { 'y/t.css': ':root{--c:#222}', 'x/t.css': ':root{--c:#111}' },
    ],
    ['a.css', ':root{--rgb:1, 2, 3;--o:.2} p{color:‸rgba(var(--rgb),var(--o))}', '#01020333'],
    ['a.css', ':root{--a:var(--a)} p{color:‸var(--a,var(--b,red))}', '#ff0000'],
    ['a.css', '@property --a{syntax:"<color>";initial-value:teal} p{color:‸var(--a)}', '#008080'],
    ['a.html', '<p class="‸text-gray-400">', '#333333', { 't.css': '@theme{--color-gray-400:#333}' }],
    ['a.css', ':root{--gap:4px} p{margin:‸var(--gap)}', ''],
    [
      'res/layout/a.xml',
      '<a android:tint="‸@color/b"/>',
      'light=#111111 dark=#eeeeee',
      {
        'res/values/c.xml':
          '<resources><color name="a">#111</color><color name="b">@color/a</color></resources>',
        'res/values-night/c.xml': '<resources><color name="a">#eee</color></resources>',
      },
    ],
  ];
  for (const [path, marked, expected, others] of rows)
    it(marked, () => assert.equal(valuesAt(path, marked, others), expected));

  it('lead to their definition', () => {
    const { definition } = workspace('a.css', 'p{color:‸var(--a)}', {
      't.css': ':root{\n--b:red;\n--a:var(--b)}',
    }).atCursor()!.readings[0];
    assert.deepEqual([definition?.path, definition?.line], ['/project/t.css', 3]);
  });

  it('give up on definitions that double at each step', () => {
    const chain = Array.from(
      { length: 60 },
      (_, i) => `--a${i + 1}:color-mix(in srgb,var(--a${i}),var(--a${i}))`,
    ).join(';');
    assert.equal(valuesAt('a.css', `:root{--a0:red;${chain}} p{color:‸var(--a60)}`), '');
  });
});
