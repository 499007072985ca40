import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useHostMessage } from '../host';
import { Icon } from './Icon';

const SHOWN_MILLISECONDS = 2200;

/** Quiet feedback for the eye and for screen readers. */
export function Announcer(): VNode {
  const [notice, setNotice] = useState<{ text: string; at: number }>();
  useHostMessage('announce', ({ text }) => setNotice({ text, at: performance.now() }));
  useEffect(() => {
    const timer = setTimeout(() => setNotice(undefined), SHOWN_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div class="announcer" role="status">
      {notice && (
        // A new element each time, so that the same text is read out again.
        <span key={notice.at} class="toast">
          <Icon name="check" />
          {notice.text}
        </span>
      )}
    </div>
  );
}
