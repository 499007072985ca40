import { createRequire } from 'node:module';
import path from 'node:path';

/** The peers are installed for the benchmark only, outside the project. */
export const requirePeer = createRequire(path.join(process.env.HUESCOPE_PEERS!, 'package.json'));

/** Each loads a library and gives a function from a file's bytes to its 16-color palette. */
export const PEER_EXTRACTORS = {
  'node-vibrant'() {
    const { Vibrant } = requirePeer('node-vibrant/node');
    return async (bytes: Buffer): Promise<number[][]> => {
      const vibrant = new Vibrant(bytes, { colorCount: 16 });
      await vibrant.getPalette();
      return vibrant.result.colors.map((swatch) => swatch.rgb);
    };
  },
  colorthief() {
    const { getPalette } = requirePeer('colorthief');
    return async (bytes: Buffer): Promise<number[][]> =>
      (await getPalette(bytes, { colorCount: 16 })).map((color) => color.array());
  },
};
