import assert from 'node:assert/strict';
import { isOnDisk, pathOf, uriOf } from '../../../src/server/uris';
import { foldersAround } from '../../../src/source/project/paths';

describe('URIs and paths', () => {
  const rows: [uri: string, path: string, onDisk: boolean][] = [
    ['file:///home/me/My%20Project/%5Bslug%5D%20100%25/a.css', '/home/me/My Project/[slug] 100%/a.css', true],
    ['file:///c%3A/Users/J%C3%BCrgen/a.css', 'c:/Users/Jürgen/a.css', true],
    ['file://host/share/a.css', '//host/share/a.css', true],
    ['vscode-vfs://github/owner/repo/a%23b.css', 'vscode-vfs://github/owner/repo/a#b.css', false],
    ['memory:/a.css', 'memory:///a.css', false],
    ['memory:/', 'memory://', false],
    ['git:/a/b.css?ref%3DHEAD%2F1', 'git://,ref%3DHEAD%2F1/a/b.css', false],
  ];
  for (const [uri, path, onDisk] of rows)
    it(`${uri} is ${path}, and back`, () =>
      assert.deepEqual([pathOf(uri), uriOf(path), isOnDisk(path)], [path, uri, onDisk]));

  it('every spelling of a Windows folder is one path', () => {
    for (const uri of ['file:///C:/a/', 'file:///c:/a', 'file:///C%3A/a']) assert.equal(pathOf(uri), 'c:/a');
    assert.deepEqual(foldersAround(pathOf('file:///C:/a/b.css')), ['c:/a', 'c:']);
  });

  it('an untitled document and the cells of a notebook have paths of their own, off the disk', () => {
    const paths = [
      'untitled:Untitled-1',
      'vscode-notebook-cell:/a.ipynb#one',
      'vscode-notebook-cell:/a.ipynb#two',
    ].map(pathOf);
    assert.equal(new Set(paths).size, 3);
    assert.deepEqual(paths.filter(isOnDisk), []);
  });
});
