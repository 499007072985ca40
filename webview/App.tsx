import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Bitmap } from '../src/color/bitmap';
import type { View } from '../src/protocol';
import { send, useHostMessage } from './host';
import { ImagePage } from './ImagePage';
import { Announcer } from './ui/Announcer';

export function App(): VNode {
  const [view, setView] = useState<View>();
  const [pixels, setPixels] = useState<Bitmap>();
  useHostMessage('view', (message) => setView(message.view));
  useHostMessage('pixels', (message) => setPixels(message.pixels));
  useEffect(() => send({ type: 'ready' }), []);
  return (
    <main>
      {view && <ImagePage view={view} pixels={pixels} />}
      <Announcer />
    </main>
  );
}
