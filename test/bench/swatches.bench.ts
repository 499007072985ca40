// From a typed letter to the swatches in view, through the protocol against the built server.
import { scratch } from '../support/files';
import { startLanguageServer } from '../support/languageServer';
import { median, ms, percentile, printTable, timings } from './measure';
import { KINDS, sampleProject } from './sampleProject';

const LINES = 2000;
/** A tall editor, and the margin that the client adds. */
const LINES_ASKED = 100;
const EDITS = 60;

async function main() {
  const files = sampleProject(100);
  const server = await startLanguageServer(scratch(files), { initializationOptions: { drawsNames: true } });
  const rows = [['File', 'Swatches', 'Median', 'p95']];
  for (const { label, pathOf, textOf } of KINDS.filter(({ share }) => share > 0)) {
    const path = pathOf(0);
    let text = files[path];
    const isHead = /^(?:import|package|@use|<\/?LinearLayout).*\n/gm;
    for (let index = 1; text.split('\n').length < LINES; index++) text += textOf(index).replace(isHead, '');
    await server.open(path, text);
    const at = text.indexOf('tone', text.length / 2);
    const line = text.slice(0, at).split('\n').length;
    const range = {
      start: { line: line - LINES_ASKED / 2, character: 0 },
      end: { line: line + LINES_ASKED / 2, character: 0 },
    };
    const ask = () =>
      server.connection.sendRequest<unknown[]>('huescope/swatches', {
        textDocument: { uri: server.uriOf(path) },
        ranges: [range],
      });
    const { length } = await ask();
    const times = await timings(EDITS, async (index) => {
      await server.edit(path, text.slice(0, at) + text.slice(at).replace(/\d+/, String(index % 30)));
      await ask();
    });
    if (length === 0) process.exitCode = 1;
    rows.push([label, String(length), ms(median(times)), ms(percentile(times, 0.95))]);
    await server.close(path);
  }
  await server.stop();
  printTable(`Swatches after an edit in ${LINES} lines`, rows);
}

void main();
