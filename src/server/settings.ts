import * as v from 'valibot';
import type { Connection } from 'vscode-languageserver';
import { type CodeSettings, readCodeSettings } from '../lsp/codeSettings';
import { languageSection } from '../lsp/extensions';
import { EXCLUDE_SETTINGS, enabledGlobs } from '../source/project/excludes';
import { asObject } from '../source/project/json';
import { CHECKED_LANGUAGE_IDS } from '../source/syntax/languageIds';

/** It is for the client to tell the user of a bad value. */
function parsed(section: unknown): CodeSettings {
  return readCodeSettings((key, schema) => {
    const value = key.split('.').reduce((outer, name) => asObject(outer)[name], section);
    const { success, output } = v.safeParse(schema, value);
    return success ? output : undefined;
  });
}

/** The client's settings, or the defaults if it has none to give. */
export class Settings {
  constructor(
    private readonly connection: Connection,
    private readonly canAsk: boolean,
  ) {}

  /** For a document or a folder. */
  async forCode(uri: string): Promise<CodeSettings> {
    return parsed((await this.ask(uri, ['huescope'])).at(0));
  }

  /** For a folder's files that are not open, by language id. */
  async byLanguage(folderUri: string): Promise<Map<string, CodeSettings>> {
    const sections = await this.ask(folderUri, CHECKED_LANGUAGE_IDS.map(languageSection));
    return new Map(
      CHECKED_LANGUAGE_IDS.flatMap((id, index) => (sections[index] ? [[id, parsed(sections[index])]] : [])),
    );
  }

  async excludesIn(folderUri: string): Promise<string[]> {
    return (await this.ask(folderUri, EXCLUDE_SETTINGS)).flatMap(enabledGlobs);
  }

  private async ask(scopeUri: string, sections: readonly string[]): Promise<unknown[]> {
    if (!this.canAsk) return [];
    return this.connection.workspace.getConfiguration(sections.map((section) => ({ scopeUri, section })));
  }
}
