import assert from 'node:assert/strict';
import { toHex8 } from '../../../src/color/hex';
import { isVendoredPath } from '../../../src/source/project/vendored';
import { canHavePairs } from '../../../src/source/syntax/pairLanguages';
import { checkFile } from '../../../src/source/check';
import { assertNearHex } from '../../support/colors';
import { vectors } from '../../support/files';
import { CURSOR, markedWorkspace } from '../../support/source';

describe('The reference names and pairs', () => {
  for (const { id, files, hex, pair, failures } of ['names.jsonl', 'pairs.jsonl'].flatMap(vectors)) {
    it(id, () => {
      const { all, project } = markedWorkspace(files);
      const at = Object.values<string>(files)
        .find((text) => text.includes(CURSOR))!
        .indexOf(CURSOR);
      const reading = all().find(({ expression }) => expression.start <= at && at < expression.end)
        ?.readings[0];
      assert.equal(reading === undefined, hex === null);
      if (hex) assertNearHex(toHex8(reading!.color), hex, 1, id);
      if (pair)
        assert.deepEqual([toHex8(reading!.pair!.foreground), toHex8(reading!.pair!.background)], pair);
      if (failures === undefined) return;
      const checked = project
        .files()
        .filter((path) => canHavePairs(path) && !isVendoredPath(project.roots, path));
      assert.equal(
        checked.flatMap((path) => checkFile(project, project.source(path)!, 'aa').failures).length,
        failures,
      );
    });
  }
});
