// The language server's process. Its transport is named by an argument: --node-ipc or --stdio.
import { createConnection } from 'vscode-languageserver/node';
import { startParsersFrom } from '../disk/parsers';
import { serve } from './serve';

serve(createConnection(), startParsersFrom(__dirname));
