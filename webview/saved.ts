// What outlives the page, when its panel is hidden or the window reloads.
import { useCallback, useState } from 'preact/hooks';
import { STATE_VERSION, type SavedState } from '../src/protocol';
import { vscode } from './host';

let state = (vscode.getState() as SavedState | undefined) ?? { version: STATE_VERSION };

export function save(change: Partial<SavedState>): void {
  state = { ...state, ...change };
  vscode.setState(state);
}

/** Like `useState`, but stored. Keys and the shapes of their values are part of the saved format. */
export function useSaved<Value>(key: string, initial: Value): [Value, (value: Value) => void] {
  const [value, setValue] = useState((state.page?.[key] as Value | undefined) ?? initial);
  const store = useCallback(
    (next: Value) => {
      setValue(next);
      save({ page: { ...state.page, [key]: next } });
    },
    [key],
  );
  return [value, store];
}
