import fs from 'node:fs';
import path from 'node:path';
import v8 from 'node:v8';
import { startParsers } from '../source/syntax/code/trees';

/**
 * Starts the parsers from the built grammars. V8's optimizing compiler would take hundreds of megabytes for them, and gain
 * no speed, so it is turned off for WebAssembly in the whole process: never call this where images are decoded.
 */
export function startParsersFrom(dist: string): Promise<void> {
  v8.setFlagsFromString('--no-wasm-tier-up');
  v8.setFlagsFromString('--no-wasm-dynamic-tiering');
  return startParsers((name) => fs.readFileSync(path.join(dist, 'grammars', `${name}.wasm`)));
}
