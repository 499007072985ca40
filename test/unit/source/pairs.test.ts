import assert from 'node:assert/strict';
import { toHex } from '../../../src/color/hex';
import { workspace } from '../../support/source';

function pairAt(path: string, marked: string) {
  const { readings } = workspace(path, marked).atCursor()!;
  const pairs = readings.flatMap(({ pair }) =>
    pair ? `${toHex(pair.foreground)} on ${toHex(pair.background)}` : [],
  );
  return readings[0].isOnImage ? 'image' : pairs.join(', ');
}

describe('Pairs', () => {
  for (const [path, marked, expected] of [
    ['a.css', 'p{background:#000!important;color:‸#888;background:#fff}', '#888888 on #000000'],
    ['a.css', 'p{background:‸#000;color:#888;background:#fff}', ''],
    ['a.css', 'p{border-color:‸#888;background:#fff}', ''],
    ['a.css', 'p{color:‸#888;background:#fff url(a.png)}', 'image'],
    ['a.css', 'p{color:‸#888;background-image:linear-gradient(red,blue);background-color:#fff}', 'image'],
    ['a.css', 'p{color:‸#888;background-image:url(a.png);background:#fff}', '#888888 on #ffffff'],
    ['a.css', 'p{color:#888;background:linear-gradient(‸red,blue)}', ''],
    [
      'a.css',
      ':root{--i:#111;--p:#fff}.dark{--i:#eee;--p:#000}p{color:‸var(--i);background:var(--p)}',
      '#111111 on #ffffff, #eeeeee on #000000',
    ],
    ['a.scss', 'a{color:#fff;&:hover{background:‸#00f}}', '#ffffff on #0000ff'],
    ['a.scss', 'a{background:#000;b{background:transparent;color:‸#888}}', '#888888 on #000000'],
    ['a.scss', 'a{background:#000;&:hover{background:none;color:‸#888}}', ''],
    ['a.scss', 'a{background:#000;b{background:unknown();color:‸#888}}', ''],
    ['a.scss', 'a{background:#000;& + b{color:‸#888}}', ''],
    ['a.scss', '.a{background:#000;&-b{color:‸#888}}', ''],
    ['a.scss', 'a{color:#fff;&::after{background:‸#eee}}', ''],
    ['a.sass', 'a\n  background: #000\n  b\n    color: ‸#888\nc\n  background: #fff', '#888888 on #000000'],
    ['a.js', `a = { color: '‸#888' }; b = { background: '#000' }`, ''],
    ['a.js', `a = { background: '#000', title: { color: '‸#888' } }`, ''],
    ['a.js', `a = { 'background-color': '#000', '&:hover': { color: '‸#888' } }`, '#888888 on #000000'],
    ['a.js', `a = { color: on ? '‸#888' : '#999', background: '#000' }`, '#888888 on #000000'],
    ['a.js', 'css`background: #000; color: ‸#888;`', '#888888 on #000000'],
    ['a.html', '<p class="bg-white text-black dark:bg-black dark:‸text-white">', '#ffffff on #000000'],
    ['a.html', '<p class="bg-white hover:bg-brand hover:‸text-white">', ''],
    ['a.html', '<p class="bg-black"></p><b class="‸text-white">', ''],
    [
      'res/layout/a.xml',
      '<a android:textColor="‸#888" android:backgroundTint="#000" android:background="#fff"/>',
      '#888888 on #000000',
    ],
    ['res/layout/a.xml', '<a android:background="#000"/><b android:textColor="‸#888"/>', ''],
  ]) {
    it(marked, () => assert.equal(pairAt(path, marked), expected));
  }
});

describe('Certain failures', () => {
  // #888 on white is 3.54:1.
  const PAIR = 'color:#888;background:#fff';
  for (const [path, text, count] of [
    ['a.css', `p{${PAIR}}`, 1],
    ['a.css', `p{${PAIR};font-size:23px}`, 1],
    ['a.css', `p{${PAIR};font-size:1.5rem}`, 0],
    ['a.css', `p{${PAIR};font:700 14pt/1.2 serif}`, 0],
    ['a.css', `p{${PAIR};font:14pt/1.2 serif}`, 1],
    ['a.css', `p{${PAIR};font-size:var(--size)}`, 0],
    ['a.css', `p:disabled{${PAIR}} hr{${PAIR}} p{${PAIR};text-shadow:0 0 2px #000}`, 0],
    ['a.css', `p:not(:disabled){${PAIR}}`, 1],
    ['a.css', 'p{color:transparent;background:#fff} b{color:#fff;background:#0008}', 0],
    ['a.css', 'p{color:#fff;background:#fffe}', 1],
    ['a.css', 'p{color:#fff;background:#fff} .ribbon{color:teal;background:teal}', 1],
    ['a.css', 'p{color:var(--unset,#888);background:#fff}', 0],
    ['a.css', ':root{--p:#000}.dark{--p:#555}.odd{--p:#777}p{color:#888;background:var(--p)}', 1],
    [
      'a.css',
      `p{\n${PAIR} /* huescope-ignore */\n}\n\n/* huescope-ignore */\nb{\n\n${PAIR}}\nem{${PAIR}}`,
      1,
    ],
    ['a.css', `/* huescope-ignore-file */\n\n\np{${PAIR}}`, 0],
    ['a.scss', 'a{background:#fff;b{color:#888}}', 1],
    ['a.scss', 'nav{background:#fff;li{background:#000} a{color:#fff}}', 0],
    ['a.scss', '.a{background:#fff;&__cover{background:#000} &__caption{color:#fff} svg{color:#888}}', 0],
    ['a.html', '<p class="bg-white text-black sm:bg-black sm:text-white lg:text-gray-100">', 0],
    [
      'a.html',
      '<button disabled class="bg-white text-[#888]">x</button><button class="bg-white text-[#888]" disabled>x</button><b class="bg-white text-[#888] disabled:p-1">',
      1,
    ],
    [
      'res/layout/a.xml',
      '<a android:textColor="#888" android:background="#fff" android:enabled="false"/>',
      0,
    ],
    ['a.scss', 'a{color:#888;&:hover{background:#fff}}', 1],
    ['a.scss', 'a{color:#888;b{background:#fff}}', 0],
    ['a.scss', 'a{background:#fff;&.on b{color:#888} i{@include dark;color:#888}}', 0],
    [
      'a.jsx',
      `<p style={{ color: '#888', background: '#fff', fontSize: 24 }} className="text-[#888] bg-white text-xl font-bold"/>`,
      0,
    ],
    [
      'res/layout/a.xml',
      '<a android:textColor="#888" android:background="#fff" android:textSize="18sp"/>',
      0,
    ],
  ] as [string, string, number][]) {
    it(`${count} in ${JSON.stringify(text)}`, () =>
      assert.equal(workspace(path, text).failures().length, count));
  }

  it('depend on the level', () => {
    const { failures } = workspace('a.css', 'p{color:#666;background:#fff}');
    assert.deepEqual([failures('aa').length, failures('aaa').length], [0, 1]);
  });
});
