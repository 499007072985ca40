// One library on one file, in a process of its own so that its peak memory is its own.
import fs from 'node:fs';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { ImageService } from '../../src/image/imageService';
import { projectFile } from '../support/files';
import { median, timings } from './measure';
import { PEER_EXTRACTORS, requirePeer } from './peers';

const huescope = (preset: 'default' | 'android') => () => {
  const images = new ImageService({ workerFile: projectFile('dist/imageWorker.js') });
  return (bytes: Buffer) =>
    images.using(
      async () => bytes,
      (image) => image.run('palette', { preset }),
    );
};

const CONTENDERS = {
  Huescope: huescope('default'),
  'Huescope android': huescope('android'),
  ...PEER_EXTRACTORS,
  sharp() {
    const sharp = requirePeer('sharp');
    sharp.cache(false);
    return (bytes: Buffer) =>
      sharp(bytes).resize(400, 400, { fit: 'inside', withoutEnlargement: true }).raw().toBuffer();
  },
};

async function main([name, file, runs]: string[]) {
  const bytes = fs.readFileSync(file);
  const extract = CONTENDERS[name]();
  await extract(bytes);
  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  const warm = median(await timings(Number(runs), () => extract(bytes)));
  console.log(JSON.stringify({ warm, held: delay.max / 1e6 }));
  process.exit();
}

void main(process.argv.slice(2));
