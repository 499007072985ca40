import type { ComponentChildren, VNode } from 'preact';
import { Icon, type IconName } from './Icon';

interface Props {
  icon?: IconName;
  /** Needed when there is only an icon. */
  label?: string;
  primary?: boolean;
  pressed?: boolean;
  onClick: () => void;
  children?: ComponentChildren;
}

export function Button({ icon, label, primary, pressed, onClick, children }: Props): VNode {
  const look = primary ? 'primary' : children ? 'secondary' : 'quiet';
  return (
    <button
      type="button"
      class={`button ${look}`}
      aria-label={label}
      title={label}
      aria-pressed={pressed}
      onClick={onClick}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
