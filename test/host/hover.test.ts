import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually } from '../support/eventually';
import { followLink, hoverAt, inWorkspace, openMarked, replaceText, withSettings, write } from './editor';

describe('Hover', () => {
  it('judges the pair of a rule unrounded, on its first line', async () => {
    const place = await openMarked('pair.css', 'a { color: #f‸ff; background: #0078d7 }');
    const { text, range } = (await hoverAt(place))!;
    assert.match(text.split('\n')[0], /4\.49:1.*Fails AA/);
    assert.equal(place.document.getText(range), '#fff');
  });

  it('compares with white and black in other languages, and copies', async () => {
    const { text } = (await hoverAt(await openMarked('plot.py', 'plot(color="#ff‸0000")')))!;
    assert.match(text.split('\n')[0], /3\.99:1.*on white.*5\.25:1.*on black/);
    await followLink(text, /^hsl$/);
    assert.equal(await vscode.env.clipboard.readText(), 'hsl(0 100% 50%)');
  });

  it('marks a color outside sRGB', async () => {
    assert.match(
      (await hoverAt(await openMarked('p3.css', 'a { color: col‸or(display-p3 1 0 0) }')))!.text,
      /clipped/i,
    );
  });

  it('applies its fix, but not to a file that has changed since', async () => {
    const place = await openMarked('fixed.css', 'a { color: #9‸99; background: #fff }');
    const { text } = (await hoverAt(place))!;
    await followLink(text, /^Use/);
    await followLink(text, /^Use/);
    assert.equal(place.document.getText(), 'a { color: #767676; background: #fff }');
    await place.document.save();
  });

  it('compares with a pinned color until it is unpinned', async () => {
    const [pinned, other] = [
      await openMarked('pin.css', 'a { fill: #1‸23 }'),
      await openMarked('other.css', 'a { fill: r‸ed }'),
    ];
    await followLink((await hoverAt(pinned))!.text, /^Pin$/);
    assert.match((await hoverAt(other))!.text, /pinned `#112233`/);
    await followLink((await hoverAt(pinned))!.text, /^Unpin$/);
    assert.doesNotMatch((await hoverAt(other))!.text, /pinned/);
  });

  it("takes the alpha order from a language's setting", async () => {
    const place = await openMarked('order.json', '{ "a": "#80‸112233" }');
    await withSettings(
      { alphaOrder: 'argb' },
      async () => assert.match((await hoverAt(place))!.text, /ARGB[^]*/),
      'json',
    );
    assert.match((await hoverAt(place))!.text, /RGBA/);
  });

  it('falls back from invalid settings', async () => {
    const place = await openMarked('invalid.css', 'a { color: #7‸77; background: #fff }');
    await withSettings({ 'contrast.level': 'best', 'contrast.backgrounds': 'navy' }, async () =>
      assert.match((await hoverAt(place))!.text, /Fails AA /),
    );
  });

  it('reads near the cursor in a file that is too large to read whole', async () => {
    const filler = 'a { top: 0 }\n'.repeat(100_000);
    const place = await openMarked('huge.pcss', `${filler}p { color: #7‸77; background: #fff }\n${filler}`);
    const { text, range } = (await hoverAt(place))!;
    assert.match(text, /4\.47:1/);
    assert.equal(place.document.getText(range), '#777');
  });

  it("follows another folder's variable through edits, unsaved text and deletion, and skips node_modules", async () => {
    await write('node_modules/x/live.css', ':root { --live: #999999 }');
    const tokens = await write('live.css', ':root { --live: #111111 }', 1);
    const place = await openMarked('uses.css', 'a { fill: var(--l‸ive) }');
    const shows = (pattern: RegExp) =>
      eventually(async () => assert.match((await hoverAt(place))?.text ?? 'nothing', pattern));
    await shows(/`#111111` · \[live\.css:1\]/);
    await write('live.css', ':root { --live: #222222 }', 1);
    await shows(/`#222222` ·/);
    const document = await vscode.workspace.openTextDocument(tokens);
    await replaceText(document, ':root { --live: #333333 }');
    await shows(/`#333333` ·/);
    await document.save();
    await vscode.workspace.fs.delete(inWorkspace('live.css', 1));
    await shows(/^nothing$/);
  });

  it('is silent on an id selector', async () => {
    assert.equal(await hoverAt(await openMarked('id.css', '#b‸ad { top: 0 }')), undefined);
  });
});
