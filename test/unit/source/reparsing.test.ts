import assert from 'node:assert/strict';
import { type GrammarName, type TreeNode, parseTree } from '../../../src/source/syntax/code/trees';
import { randomNumbers } from '../../support/random';

const PIECES: [GrammarName, (index: number) => string][] = [
  [
    'tsx',
    (index) => `export const A${index} = () => <p style={{ color: ink${index} }}>é😀 {a ? 1 : 2}</p>;\r\n`,
  ],
  ['kotlin', (index) => `fun a${index}() {\n  Text("é😀", color = if (a) ink${index} else Color(0x12))\n}\n`],
  ['dart', (index) => `Widget a${index}() => Text('é😀', style: TextStyle(color: a ? ink${index} : b));\n`],
];

const flat = (node: TreeNode, shift: number): string =>
  `${node.type}:${node.field}:${node.start - shift}-${node.end - shift}(${node.children.map((child) => flat(child, shift)).join()})`;

describe('A long file that is parsed again after an edit', () => {
  for (const [grammar, piece] of PIECES)
    it(`gives the tree of a fresh parse, also after half-typed code, in ${grammar}`, () => {
      const random = randomNumbers();
      let text = Array.from({ length: 140 }, (_, index) => piece(index)).join('');
      parseTree(grammar, text, 0);
      for (let step = 1; step <= 12; step++) {
        const at = text.indexOf('ink', random() * (text.length - 200));
        if (step % 3 === 0) parseTree(grammar, `${text.slice(0, at)}{ "${text.slice(at)}`, 0);
        text = text.slice(0, at) + ['x.', 'f(1, 2) + ', 'long'][step % 3] + text.slice(at);
        // Trees are shared only between texts that start at the same offset.
        assert.equal(flat(parseTree(grammar, text, 0)!, 0), flat(parseTree(grammar, text, step)!, step));
      }
    });
});
