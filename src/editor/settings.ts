import * as v from 'valibot';
import * as vscode from 'vscode';
import { type CodeSettings, type SettingReader, readCodeSettings } from '../lsp/codeSettings';
import {
  colorsSchema,
  filtersSchema,
  flag,
  presetSchema,
  sampleAreaSchema,
  targetSchema,
  targetsSchema,
  validate,
} from '../palette/optionsSchema';
import type { PaletteOptions } from '../palette/palette';
import type { Target } from '../palette/targets';
import type { Log } from './log';
import { plainNotice } from './notices';

/** Reads settings. A bad value gives way to the default, with one message however often it is read. */
export class Settings {
  private readonly reported = new Set<string>();

  constructor(private readonly log: Log) {}

  forCode(scope: vscode.ConfigurationScope | undefined): CodeSettings {
    return readCodeSettings(this.reader(scope));
  }

  forPalette(uri: vscode.Uri): PaletteOptions {
    const read = this.reader(uri);
    return {
      preset: read('palette.preset', presetSchema) ?? 'default',
      colors: read('palette.colors', colorsSchema),
      sampleArea: read('palette.sampleArea', sampleAreaSchema),
      filters: read('palette.filters', filtersSchema),
      deriveMissing: read('palette.deriveMissing', flag),
      targets: this.targets(uri),
    };
  }

  /** One bad target does not take the others with it. */
  targets(uri: vscode.Uri): Target[] {
    const name = 'huescope.palette.targets';
    const listed = this.reader(uri)('palette.targets', v.array(v.unknown(), 'must be a list')) ?? [];
    const valid = listed.flatMap(
      (target, index) => this.checked(targetSchema, target, `${name}[${index}]`) ?? [],
    );
    return this.checked(targetsSchema, valid, name) ?? [];
  }

  private reader(scope: vscode.ConfigurationScope | undefined): SettingReader {
    const configuration = vscode.workspace.getConfiguration('huescope', scope);
    return (key, schema) =>
      this.checked(v.nullish(schema), configuration.get<unknown>(key), `huescope.${key}`) ?? undefined;
  }

  private checked<Value>(
    schema: v.GenericSchema<unknown, Value>,
    value: unknown,
    name: string,
  ): Value | undefined {
    try {
      return validate(schema, value, name);
    } catch (error) {
      const problem = `${name} ${JSON.stringify(value)}`;
      if (!this.reported.has(problem)) void this.warn(name, this.log.problem('Settings', error));
      this.reported.add(problem);
      return undefined;
    }
  }

  private async warn(name: string, message: string): Promise<void> {
    const open = await vscode.window.showWarningMessage(
      plainNotice(`${message} It is ignored for now.`),
      'Open Settings',
    );
    if (open) await vscode.commands.executeCommand('workbench.action.openSettings', name.replace(/\[.*/, ''));
  }
}
