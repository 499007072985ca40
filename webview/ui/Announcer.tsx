import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useHostMessage } from '../host';
import { Icon } from './Icon';

const SHOWN_MILLISECONDS = { done: 2200, problem: 8000 };

/** Quiet feedback for the eye and for screen readers. */
export function Announcer(): VNode {
  const [notice, setNotice] = useState<{ text: string; isProblem?: boolean; at: number }>();
  useHostMessage('announce', (message) => setNotice({ ...message, at: performance.now() }));
  useEffect(() => {
    const timer = setTimeout(
      () => setNotice(undefined),
      SHOWN_MILLISECONDS[notice?.isProblem ? 'problem' : 'done'],
    );
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div class="announcer" role="status">
      {notice && (
        // A new element each time, so that the same text is read out again.
        <span key={notice.at} class="toast">
          <Icon name={notice.isProblem ? 'warning' : 'check'} />
          {notice.text}
        </span>
      )}
    </div>
  );
}
