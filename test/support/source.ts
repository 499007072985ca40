import assert from 'node:assert/strict';
import { toHex } from '../../src/color/hex';
import { checkFile } from '../../src/source/check';
import { allColors, colorAt } from '../../src/source/inspect';
import { type FileSystem, TOO_LARGE } from '../../src/source/project/fileSystem';
import { Project } from '../../src/source/project/project';
import { CURSOR } from './cursor';

export { CURSOR };
export const ROOT = '/project';

export type Files = Record<string, string>;

/** Files by their paths under ROOT. It sees later changes to the record. */
export function memoryFiles(files: Files): FileSystem {
  return {
    entries(folder) {
      const inside = Object.keys(files)
        .map((name) => `${ROOT}/${name}`)
        .filter((path) => path.startsWith(`${folder}/`))
        .map((path) => path.slice(folder.length + 1).split('/'));
      return [
        ...new Map(inside.map(([name, ...rest]) => [name, { name, isFolder: rest.length > 0 }])).values(),
      ];
    },
    read(path, mostBytes) {
      const text = files[path.slice(ROOT.length + 1)]?.replace(CURSOR, '');
      return text?.length > mostBytes ? TOO_LARGE : text;
    },
  };
}

/** Reads `marked` as the file `path`, in a workspace that also has `others`. */
export function workspace(path: string, marked: string, others: Files = {}) {
  const text = marked.replace(CURSOR, '');
  const project = new Project({ roots: [ROOT], fileSystem: memoryFiles({ ...others, [path]: text }) });
  const file = project.sourceFrom({ path: `${ROOT}/${path}`, text });
  return {
    text,
    project,
    file,
    all: () => allColors(project, file),
    atCursor: () => colorAt(project, file, marked.indexOf(CURSOR)),
    failures: (level: 'aa' | 'aaa' = 'aa') => checkFile(project, file, level).failures,
  };
}

/** The workspace of some files, seen from the one that has the cursor. */
export function markedWorkspace(files: Files) {
  const [path, marked] = Object.entries(files).find(([, text]) => text.includes(CURSOR))!;
  return workspace(path, marked, files);
}

/** Every color in the text, as hex, outermost first. */
export const colorsIn = (path: string, text: string, others?) =>
  workspace(path, text, others)
    .all()
    .map(({ readings }) => toHex(readings[0].color))
    .join(' ');

/** "label=hex" for each value at the cursor; a single value has no label, and no value is empty. */
export function valuesAt(files: Files) {
  const readings = markedWorkspace(files).atCursor()?.readings ?? [];
  return readings
    .map(({ label, color }) => (readings.length > 1 ? `${label}=` : '') + toHex(color))
    .join(' ');
}

/** One test for each row: a title, files with a cursor in one, and what `valuesAt` should give. */
export function itReads(rows: [title: string, files: Files, expected: string][]) {
  for (const [title, files, expected] of rows) it(title, () => assert.equal(valuesAt(files), expected));
}
