import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Bitmap, Size } from '../../src/color/bitmap';
import type { Magnified } from '../../src/protocol';
import { send, useHostMessage } from '../host';
import { Chip } from '../ui/Copyable';
import { Picture } from '../ui/Picture';
import type { Point } from '../ui/pointing';
import { isTall } from '../ui/Stage';

interface Props {
  at: Point;
  size: Size;
  /** Changes when the file does. */
  preview: Bitmap;
}

/** One question is out at a time, so a slow image falls behind the pointer by one answer at most. */
function useMagnified({ at, preview }: Props): Magnified | undefined {
  const [answer, setAnswer] = useState<Magnified>();
  const asked = useRef<{ at: Point; preview: Bitmap; isOut: boolean }>(undefined);
  const ask = (): void => {
    const last = asked.current;
    if (last?.preview === preview && (last.isOut || (last.at.x === at.x && last.at.y === at.y))) return;
    asked.current = { at, preview, isOut: true };
    send({ type: 'magnify', ...at });
  };
  useEffect(ask, [at, preview]);
  useHostMessage('magnified', ({ magnified }) => {
    setAnswer(magnified);
    if (asked.current) asked.current.isOut = false;
    ask();
  });
  return answer;
}

/** The full-size pixels around the eyedropper, on the side of it that has more room. */
export function Loupe(props: Props): VNode | null {
  const { at, size } = props;
  const magnified = useMagnified(props);
  if (!magnified) return null;
  const [across, down] = [(at.x + 0.5) / size.width, (at.y + 0.5) / size.height];
  const isBeside = isTall(size);
  return (
    <div class="loupe-layer">
      <div
        class={across > 0.5 && !isBeside ? 'loupe leftward' : 'loupe'}
        style={{ '--across': isBeside ? 1 : across, '--down': down }}
      >
        <span class="loupe-lens checker" style={{ '--side': magnified.pixels.width }}>
          <Picture bitmap={magnified.pixels} />
        </span>
        <p aria-live="polite">
          <span class="mono">
            <Chip hex={magnified.hex} /> {magnified.hex}
          </span>{' '}
          {magnified.x}, {magnified.y}
        </p>
      </div>
    </div>
  );
}
