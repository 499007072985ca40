import type { VNode } from 'preact';
import { formatShare } from '../../src/color/format';
import type { Swatch } from '../../src/palette/palette';
import { copy } from '../host';

type Handlers = Record<
  'onClick' | 'onPointerEnter' | 'onPointerLeave' | 'onFocus' | 'onBlur',
  (event: Event) => void
>;

/** A click copies and selects; the pointer or the keyboard's focus reports the swatch to `point`. */
export function swatchHandlers(
  hex: string,
  select: (hex: string) => void,
  point?: (hex: string | undefined) => void,
): Handlers {
  return {
    onClick: () => {
      copy(hex);
      select(hex);
    },
    onPointerEnter: () => point?.(hex),
    onPointerLeave: () => point?.(undefined),
    // A click leaves the focus here too, and must not leave the image dimmed.
    onFocus: ({ target }) => (target as Element).matches(':focus-visible') && point?.(hex),
    onBlur: () => point?.(undefined),
  };
}

export function Strip({ swatches }: { swatches: readonly Pick<Swatch, 'hex' | 'share'>[] }): VNode {
  return (
    <span class="strip true-color" aria-hidden="true">
      {swatches.map(({ hex, share }) => (
        <span
          key={hex}
          style={{ backgroundColor: hex, flexGrow: share }}
          title={`${hex}, ${formatShare(share)}`}
        />
      ))}
    </span>
  );
}

interface GridProps {
  swatches: readonly Swatch[];
  selected: string;
  select: (hex: string) => void;
  point?: (hex: string | undefined) => void;
}

export function SwatchGrid({ swatches, selected, select, point }: GridProps): VNode {
  return (
    <ul class="swatches">
      {swatches.map(({ hex, share }) => (
        <li key={hex}>
          <button
            type="button"
            class="swatch"
            title={`Copy ${hex}`}
            aria-current={hex === selected}
            {...swatchHandlers(hex, select, point)}
          >
            <span class="swatch-color true-color" style={{ backgroundColor: hex }} />
            <span class="mono">{hex}</span> <span class="muted">{formatShare(share)}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}
