import type * as vscode from 'vscode';

export interface Lazy<Value> {
  readonly get: () => Promise<Value>;
  readonly dispose: () => void;
}

/** Makes a feature, and loads its code, when it is first used. Activation then costs next to nothing. */
export function lazy<Value extends vscode.Disposable>(create: () => Promise<Value>): Lazy<Value> {
  let created: Promise<Value> | undefined;
  return {
    get: () => (created ??= create()),
    dispose: () => void created?.then((value) => void value.dispose()),
  };
}
