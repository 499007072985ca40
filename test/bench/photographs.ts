import fs from 'node:fs';
import path from 'node:path';

const DEBIAN_PHOTOGRAPHS = '/usr/share/backgrounds/mate/nature';

/** The photographs of each folder on the command line, or of Debian's mate-backgrounds. */
export function photographSets() {
  return (process.argv.length > 2 ? process.argv.slice(2) : [DEBIAN_PHOTOGRAPHS]).map((folder) => {
    const names = fs.existsSync(folder)
      ? fs.readdirSync(folder).filter((name) => /\.(jpe?g|png|webp)$/i.test(name))
      : [];
    if (names.length === 0) {
      console.error(
        `No photographs in ${folder}. Install mate-backgrounds, or name a folder: npm run bench -- FOLDER`,
      );
      process.exit(2);
    }
    return { name: path.basename(folder), files: names.sort().map((name) => path.join(folder, name)) };
  });
}
