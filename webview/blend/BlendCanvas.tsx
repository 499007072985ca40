import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { createBitmap } from '../../src/color/bitmap';
import type { Light } from '../../src/color/blend/blend';
import type { BlendMode } from '../../src/color/blend/modes';
import { drawBitmap } from '../ui/Picture';
import type { LayerPair } from './layers';

interface Props {
  layers: LayerPair;
  mode: BlendMode;
  light: Light;
  /** In percent. */
  opacity: number;
  label?: string;
}

/** Computes and draws only while it is on screen. */
export function BlendCanvas({ layers, mode, light, opacity, label }: Props): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [isVisible, setVisible] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) =>
      setVisible(entries[entries.length - 1].isIntersecting),
    );
    if (canvas.current) observer.observe(canvas.current);
    return () => observer.disconnect();
  }, []);

  const work = useMemo(
    () => isVisible && { paint: layers.painter(mode, light), result: createBitmap(layers.size) },
    [isVisible, layers, mode, light],
  );
  useLayoutEffect(() => {
    if (!work || !canvas.current) return;
    work.paint(opacity / 100, work.result.data);
    drawBitmap(canvas.current, work.result);
  }, [work, opacity]);
  return <canvas ref={canvas} role={label ? 'img' : undefined} aria-label={label} aria-hidden={!label} />;
}
