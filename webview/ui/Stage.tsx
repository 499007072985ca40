import type { ComponentChildren, VNode } from 'preact';
import type { Size } from '../../src/color/bitmap';

/** As a phone's screenshot is: so narrow that there is more room beside it than on it. */
export const isTall = ({ width, height }: Size): boolean => width < 0.65 * height;

/** A box in the shape of an image, as large as fits. Its children lie on top of each other. */
export function Stage({ size, children }: { size: Size; children: ComponentChildren }): VNode {
  return (
    <div class="stage">
      <div class="stage-box checker" style={{ '--aspect': size.width / size.height }}>
        {children}
      </div>
    </div>
  );
}
