import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { followLink, hoverAt, openMarked } from './editor';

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

  it('is silent on an id selector', async () => {
    assert.equal(await hoverAt(await openMarked('id.css', '#b‸ad { top: 0 }')), undefined);
  });
});
