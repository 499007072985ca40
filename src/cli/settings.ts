// The workspace's settings under the flags, so that the command line and the editor agree.
import fs from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { InputError, messageOf } from '../inputError';
import { type CheckSettings, type SettingReader, readCheckSettings } from '../lsp/codeSettings';
import { validate } from '../palette/optionsSchema';
import { decodeText } from '../source/project/decodeText';
import { foldersAround, isWithin } from '../source/project/paths';
import type { Project } from '../source/project/project';
import { SettingsFile } from '../source/project/settingsFile';
import { languageIdOf } from '../source/syntax/languageIds';
import { Lines } from '../source/syntax/lines';
import { oneOf } from './command';
import { printError } from './output';

export const ALPHA_ORDER_FLAG = { 'alpha-order': { type: 'string' } } as const;

const settingsIn = (folder: string): string => `${folder}/.vscode/settings.json`;

export class WorkspaceSettings {
  /** By a setting's key. */
  private readonly overrides = new Map<string, string>();
  /** By folder. */
  private readonly files = new Map<string, SettingsFile>();

  constructor(
    private readonly project: Project,
    { level, 'alpha-order': order }: { level?: string; 'alpha-order'?: string },
  ) {
    if (level !== undefined) this.overrides.set('contrast.level', oneOf('--level', level, ['aa', 'aaa']));
    if (order !== undefined)
      this.overrides.set('alphaOrder', oneOf('--alpha-order', order, ['auto', 'rgba', 'argb']));
  }

  /** The nearest folder with settings, from the current one up to the repository's root; for a file elsewhere, from its own. */
  folderFor(file: string): string {
    const [current] = this.project.roots;
    const folders = foldersAround(isWithin(current, file) ? `${current}/` : file);
    const isRoot = (folder: string): boolean =>
      this.project.isFile(settingsIn(folder)) || this.project.entries(folder).has('.git');
    return folders.find(isRoot) ?? folders[0];
  }

  /** A bad value throws: a job that fell back to the default would pass where it should not. */
  readerFor(file: string): SettingReader {
    const folder = this.folderFor(file);
    return (key, schema) => {
      try {
        const name = `huescope.${key}`;
        const value = this.overrides.get(key) ?? this.fileIn(folder).get(name, languageIdOf(file));
        return validate(v.nullish(schema), value, name) ?? undefined;
      } catch (error) {
        throw new InputError(`${path.relative('.', settingsIn(folder))}: ${messageOf(error)}`);
      }
    };
  }

  forCheck(file: string): CheckSettings {
    return readCheckSettings(this.readerFor(file));
  }

  private fileIn(folder: string): SettingsFile {
    const known = this.files.get(folder);
    if (known) return known;
    const file = settingsIn(folder);
    const text = this.project.isFile(file) ? decodeText(fs.readFileSync(file)) : '';
    const settings = new SettingsFile(text);
    if (settings.errorAt !== undefined)
      printError(
        'This is not valid JSON, so some settings may be missed.',
        `${path.relative('.', file)}:${new Lines(text).lineAt(settings.errorAt)}`,
      );
    this.files.set(folder, settings);
    return settings;
  }
}
