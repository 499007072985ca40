import type { ComponentChildren, VNode } from 'preact';
import type { CodePlace, ProjectColors } from '../../src/source/names/report';
import { copy, send } from '../host';
import { Chip } from '../ui/Copyable';
import { Icon } from '../ui/Icon';

export type Files = ProjectColors['files'];

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;

export function CodeLink({
  place,
  files,
  children,
}: {
  place: CodePlace;
  files: Files;
  children?: ComponentChildren;
}): VNode {
  const label = `${files[place.file].label}:${place.line}`;
  return (
    <button
      type="button"
      class="code-link"
      title={`Go to ${label}`}
      onClick={() => send({ type: 'reveal', ...place })}
    >
      {children ?? label}
    </button>
  );
}

export function Value({ hex, note }: { hex: string; note?: string }): VNode {
  return (
    <button type="button" class="named-value" title={`Copy ${hex}`} onClick={() => copy(hex)}>
      <Chip hex={hex} />
      <span class="mono">{hex}</span>
      {note && <span class="muted">{note}</span>}
    </button>
  );
}

export function Places({
  places,
  count,
  files,
}: {
  places: readonly CodePlace[];
  count: number;
  files: Files;
}): VNode {
  return (
    <ul class="places">
      {places.map((place, index) => (
        <li key={index}>
          <CodeLink place={place} files={files} />
        </li>
      ))}
      {count > places.length && <li class="muted">and {count - places.length} more</li>}
    </ul>
  );
}

/** Opens a row's places. */
export function Disclosure({
  isOpen,
  toggle,
  children,
}: {
  isOpen: boolean;
  toggle: () => void;
  children: ComponentChildren;
}): VNode {
  return (
    <button type="button" class="disclosure" aria-expanded={isOpen} onClick={toggle}>
      {children}
      <Icon name="expand" />
    </button>
  );
}
