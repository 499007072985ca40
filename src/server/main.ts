// The language server's process. Its transport is named by an argument: --node-ipc or --stdio.
import v8 from 'node:v8';
import { createConnection } from 'vscode-languageserver/node';
import { startParsersFrom } from '../disk/parsers';
import { serve } from './serve';

// By default the heap may grow to four times what is alive before it is collected.
v8.setFlagsFromString('--heap-growing-percent=30');

serve(createConnection(), startParsersFrom(__dirname));
