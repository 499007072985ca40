// The least that a script does to get a palette from a peer: load it, read the file, print.
import fs from 'node:fs';
import { PEER_EXTRACTORS } from './peers';

const [name, file] = process.argv.slice(2);
void PEER_EXTRACTORS[name]()(fs.readFileSync(file)).then((colors) => console.log(JSON.stringify(colors)));
