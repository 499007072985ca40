// Mocha loads this before any test.
import fs from 'node:fs';
import { startParsers } from '../../src/source/syntax/code/trees';
import { projectFile } from './files';

export const mochaGlobalSetup = () =>
  startParsers((name) => fs.readFileSync(projectFile(`dist/grammars/${name}.wasm`)));
