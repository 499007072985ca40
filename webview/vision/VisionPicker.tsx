import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { VISIONS, VISION_MATRICES, type Vision } from '../../src/color/vision';
import { useSaved } from '../saved';
import { Select } from '../ui/fields';
import './vision.css';

export const visionLabel = (vision: Vision): string => vision[0].toUpperCase() + vision.slice(1);

/** One SVG filter, which works in linear RGB, redraws every color on show; values and copies stay the true ones. */
export function VisionPicker(): VNode {
  const [vision, setVision] = useSaved<Vision | 'typical'>('vision', 'typical');
  useLayoutEffect(
    () => void document.getElementById('root')?.classList.toggle('simulating', vision !== 'typical'),
    [vision],
  );
  return (
    <>
      <Select
        label="Color vision"
        hidesLabel
        value={vision}
        options={[
          ['typical', 'Typical vision'],
          ...VISIONS.map((each) => [each, visionLabel(each)] as const),
        ]}
        onChange={setVision}
      />
      {vision !== 'typical' && (
        <svg class="visually-hidden" aria-hidden="true">
          <filter id="vision" color-interpolation-filters="linearRGB">
            <feColorMatrix
              values={`${VISION_MATRICES[vision].map((row) => `${row.join(' ')} 0 0`).join(' ')} 0 0 0 1 0`}
            />
          </filter>
        </svg>
      )}
    </>
  );
}
