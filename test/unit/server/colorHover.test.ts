import assert from 'node:assert/strict';
import { hexColor } from '../../../src/color/hex';
import { RICH } from '../../../src/lsp/markup';
import { colorHover } from '../../../src/server/hover/colorHover';
import { workspace } from '../../support/source';

const hover = (path: string, marked: string, context = {}, others = {}) =>
  colorHover(workspace(path, marked, others).atCursor()!, {
    markup: RICH,
    locate: ({ path, line }) => ({ uri: path, line }),
    level: 'aa',
    backgrounds: [],
    pinned: undefined,
    editTarget: ({ start }) => ({ uri: path, range: { start: { line: 0, character: start } } }),
    ...context,
  });
const firstLine = (...args: Parameters<typeof hover>) => hover(...args).split('\n')[0];

describe("The hover's text", () => {
  it('says where the other color came from, and when text is large', () => {
    assert.match(
      hover('a.scss', 'nav{background:#fff;b{color:‸#888;font-size:24px}}'),
      /^.*3\.54:1.*Passes AA for large text.*\n\nBackground from nav/,
    );
  });

  it('gives a range on a translucent background, and no verdict on an image', () => {
    assert.match(
      firstLine('a.css', 'p{color:‸#fff;background:rgb(0 0 0/.4)}'),
      /2\.84–21\.00:1.*May fail AA/,
    );
    assert.match(firstLine('a.css', 'p{color:‸#fff;background:url(a.png)}'), /unknown/);
  });

  it('puts the pinned color and the listed backgrounds first', () => {
    assert.match(
      hover('a.css', 'p{color:‸red}', { pinned: hexColor('#111'), backgrounds: [hexColor('#eee')] }),
      /^.*pinned `#111111`[^]*on `#eeeeee`[^]*on white/,
    );
  });

  it("names the file of a value when the other files' values cannot be worked out", () => {
    assert.match(
      firstLine(
        'a.less',
        'p{color:‸@a}',
        {},
        { 'base.less': '@import "a"; @a: plugin(1);', 'dusk.less': '@import "a"; @a: #111;' },
      ),
      /dusk&#46;less/,
    );
  });

  it('has the verdict in words, the fix and Copy on line one, and gives each ratio once', () => {
    const text = hover('a.css', 'p{color:‸#999999;background:#fff}');
    assert.match(text.split('\n')[0], /2\.84:1.*Fails AA on `#ffffff` · \[Use &#35;767676\].* · \[Copy\]/);
    assert.equal(text.split('2.84:1').length, 2);
    assert.equal(hover('a.css', ':root{--a:‸#999999}').split('2.84:1').length, 2);
  });

  it('never lets an icon alone say that a pair fails', () => {
    const text = hover('a.css', ':root{--a:#999}.dark{--a:#ccc}p{color:‸var(--a);background:#fff}');
    assert.match(text, /1\.60:1/);
    assert.doesNotMatch(text, /\$\(error\)<\/span>(?! Fails)/);
  });

  it('says when no background was found, and when one is assumed', () => {
    assert.match(firstLine('a.css', 'p{color:‸#999}'), /on white · No background found/);
    assert.match(
      firstLine('a.css', 'body{background:#eee} .note{color:‸#999}'),
      /Fails AA on assumed `#eeeeee`/,
    );
  });

  it("offers one of the project's names for a name, and no hex", () => {
    const rule = 'p{color:‸var(--a);background:#fff}';
    assert.match(firstLine('a.css', `:root{--a:#999;--b:#666}${rule}`), /\[Use &#45;&#45;b\]/);
    assert.doesNotMatch(firstLine('a.css', `:root{--a:#999}${rule}`), /Use/);
  });

  it('names the alpha order', () => {
    assert.match(hover('a.kt', '"‸#80112233"'), /ARGB/);
    assert.match(hover('a.js', '"‸#80112233"'), /RGBA/);
  });

  it("gives APCA's published value for #888 on white, labeled as not WCAG 2", () => {
    assert.match(hover('a.css', 'p{color:‸#888}'), /^.*on white.*\n\n.*APCA \(not WCAG 2\) Lc 63\b/);
  });

  it("lets no selector or file's name form a link, a tag or an icon", () => {
    const evil = '[x](command:evil)<b>$(bug)www.a.io';
    const text = hover(
      'a.scss',
      `${evil}{background:#fff;b{color:‸var(--a)}}`,
      {},
      { [`${evil}".css`]: `:root{--a:#111} ${evil}{--a:#222}` },
    );
    assert.match(text, /command&#58;evil/);
    assert.doesNotMatch(
      text.replace(/\(command:huescope\.\w+\?[\w%.!*'~-]* "[^"]*"\)/g, ''),
      /\]\(|<b>|\$\(bug|www\./,
    );
  });
});
