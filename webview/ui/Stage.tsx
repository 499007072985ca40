import type { ComponentChildren, VNode } from 'preact';
import type { Size } from '../../src/color/bitmap';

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
