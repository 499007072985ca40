import fs from 'node:fs';
import path from 'node:path';
import ignore, { type Ignore } from 'ignore';

interface Rules {
  readonly folder: string;
  readonly patterns: Ignore;
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    // A folder that cannot be read, as in a home directory, has nothing for us.
    return [];
  }
}

/** The files under a folder, nearest first, outside node_modules, hidden folders and what a .gitignore in it names. */
export function* walk(root: string, mostFolders = Infinity): Generator<string> {
  const queue: { folder: string; rules: readonly Rules[] }[] = [{ folder: root, rules: [] }];
  for (const { folder, rules: outer } of queue) {
    const entries = entriesOf(folder);
    const own = entries.some((entry) => entry.name === '.gitignore' && entry.isFile());
    const rules = own
      ? [
          ...outer,
          { folder, patterns: ignore().add(fs.readFileSync(path.join(folder, '.gitignore'), 'utf8')) },
        ]
      : outer;
    for (const entry of entries) {
      const file = path.join(folder, entry.name);
      const slash = entry.isDirectory() ? '/' : '';
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      if (rules.some((rule) => rule.patterns.ignores(path.relative(rule.folder, file) + slash))) continue;
      if (entry.isFile()) yield file;
      else if (entry.isDirectory() && queue.length < mostFolders) queue.push({ folder: file, rules });
    }
  }
}
