// Where inline swatches are ours to draw. Registering for a document turns VS Code's own off, and a second
// provider doubles them, so this lists only files where VS Code has none or reads alpha in the wrong order.
import * as vscode from 'vscode';

const NATIVE_FILES = ['**/*.{kt,kts,java,cs,swift,qml,xaml,axaml}', '**/res/*/*.xml'];

/** These have providers of their own, built in, which nothing turns off. */
const BUILT_IN = ['css', 'scss', 'less', 'html', 'handlebars', 'json', 'jsonc'];

export function swatchSelector(): vscode.DocumentFilter[] {
  const overridden = vscode.workspace.getConfiguration('huescope').inspect('alphaOrder')?.languageIds ?? [];
  const hasDartExtension = vscode.extensions.getExtension('Dart-Code.dart-code') !== undefined;
  const languages = [
    'kotlin',
    'java',
    'csharp',
    'swift',
    'objective-c',
    ...(hasDartExtension ? [] : ['dart']),
    ...overridden,
  ];
  return [
    ...NATIVE_FILES.map((pattern) => ({ pattern })),
    ...languages.filter((id) => !BUILT_IN.includes(id)).map((language) => ({ language })),
  ];
}
