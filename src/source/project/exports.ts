import type { Project } from './project';
import { hashOf } from './textIndex';

const EXPORT_STATEMENT = /\bexport\s+(?:(?:const|let|var)\s*[[{][^=]*|\{[^}]*|[\w\s*$]+)/g;
const EXPORTS_UNLISTED = /\bexport\s*\*\s*from|\bexports\b|^\s*\w+\s*=[^=>].*,\s*$/m;

/** False only if a script's text shows that it lacks an export. A barrel of hundreds of modules is searched without parsing them. */
export function mayExport(project: Project, path: string, name: string): boolean {
  const { names, isOpen, isCommon } = project.memo(`exports of ${path}`, () => {
    const text = project.text(path) ?? '';
    const words =
      text
        .match(EXPORT_STATEMENT)
        ?.join(' ')
        .match(/[\w$]+/g) ?? [];
    return {
      names: Int32Array.from(words, hashOf),
      isOpen:
        EXPORTS_UNLISTED.test(text) || /\bexport\s+(?:const|let|var)\s[^;\n]*,\s*\w+\s*=[^=>]/.test(text),
      isCommon: text.includes('module.exports'),
    };
  });
  return name === 'module.exports' ? isCommon : isOpen || name === 'default' || names.includes(hashOf(name));
}

/** Smaller files are cheap to read, and may hold the setting that picks a theme. */
const LARGE_DATA_LENGTH = 20_000;

/** Whether a file is a large table without a color in it, as translations are. */
export function isColorless(project: Project, path: string): boolean {
  const read = (): boolean => {
    const text = project.text(path) ?? '';
    return text.length > LARGE_DATA_LENGTH && !/["']#[\da-f]{3,8}["']|(?:rgb|hsl)a?\(|oklch\(/i.test(text);
  };
  return path.endsWith('.json') && project.memo(`is colorless ${path}`, read);
}
