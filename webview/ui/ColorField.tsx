import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { parseTypedColor } from '../../src/color/css';
import { toHex } from '../../src/color/hex';
import { Chip } from './Copyable';
import { TextField } from './fields';
import { Icon } from './Icon';

interface Props {
  label: string;
  hidesLabel?: boolean;
  value: string;
  swatches: readonly string[];
  onChange: (hex: string) => void;
}

/** Any CSS color, typed or picked from the swatches. */
export function ColorField({ label, hidesLabel, value, swatches, onChange }: Props): VNode {
  const [isOpen, setOpen] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const close = (): void => {
    setOpen(false);
    opener.current?.focus();
  };
  const commit = (text: string): string | void => {
    const color = parseTypedColor(text);
    return color ? onChange(toHex(color)) : 'Enter a CSS color, such as #1c7ed6.';
  };
  return (
    <TextField label={label} hidesLabel={hidesLabel} value={value} size={9} commit={commit}>
      <span
        class="color-menu"
        onKeyDown={({ key }) => key === 'Escape' && close()}
        onFocusOut={({ currentTarget, relatedTarget }) =>
          currentTarget.contains(relatedTarget as Node | null) || setOpen(false)
        }
      >
        <button
          ref={opener}
          type="button"
          class="button"
          aria-label={`Swatches for ${label}`}
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          <Chip hex={value} />
          <Icon name="expand" />
        </button>
        {isOpen && (
          <span class="color-menu-list">
            {[...new Set([...swatches, '#ffffff', '#000000'])].map((hex) => (
              <button
                key={hex}
                type="button"
                aria-label={hex}
                title={hex}
                onClick={() => {
                  onChange(hex);
                  close();
                }}
              >
                <Chip hex={hex} />
              </button>
            ))}
          </span>
        )}
      </span>
    </TextField>
  );
}
