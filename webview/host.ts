import { useEffect, useRef } from 'preact/hooks';
import type { HostMessage, PageMessage } from '../src/protocol';

export const vscode = acquireVsCodeApi();

export function send(message: PageMessage): void {
  vscode.postMessage(message);
}

/** The host owns the clipboard, and answers with an announcement. */
export function copy(text: string, label?: string): void {
  send({ type: 'copy', text, label });
}

type MessageOf<Type> = Extract<HostMessage, { type: Type }>;

export function useHostMessage<Type extends HostMessage['type']>(
  type: Type,
  handle: (message: MessageOf<Type>) => void,
): void {
  const latest = useRef(handle);
  latest.current = handle;
  useEffect(() => {
    const listener = ({ data }: MessageEvent<HostMessage>): void => {
      if (data.type === type) latest.current(data as MessageOf<Type>);
    };
    window.addEventListener('message', listener);
    return () => window.removeEventListener('message', listener);
  }, [type]);
}
