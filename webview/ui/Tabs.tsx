import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { useSaved } from '../saved';
import { Icon } from './Icon';

interface Tab {
  id: string;
  label: string;
  /** A section far down in it, which gets a link. States saved by 0.1.0 name such a section as their tab. */
  includes?: { readonly id: string; readonly label: string };
  render: () => VNode;
}

function goTo(id: string): void {
  const section = document.getElementById(id);
  section?.scrollIntoView();
  section?.focus({ preventScroll: true });
}

/** The WAI-ARIA tabs pattern: one tab stop, arrow keys between tabs. */
export function Tabs({ tabs }: { tabs: readonly Tab[] }): VNode {
  const [active, onChange] = useSaved('tab', tabs[0].id);
  const index = Math.max(
    0,
    tabs.findIndex(({ id, includes }) => id === active || includes?.id === active),
  );
  const { includes } = tabs[index];
  useEffect(() => {
    if (includes?.id !== active) return;
    document.getElementById(active)?.scrollIntoView();
    onChange(tabs[index].id);
  }, []);
  const onKeyDown = (event: KeyboardEvent): void => {
    const moves: Partial<Record<string, number>> = {
      ArrowLeft: index - 1,
      ArrowRight: index + 1,
      Home: 0,
      End: -1,
    };
    const move = moves[event.key];
    if (move === undefined) return;
    event.preventDefault();
    const { id } = tabs[(move + tabs.length) % tabs.length];
    onChange(id);
    document.getElementById(`tab-${id}`)?.focus();
  };
  return (
    <>
      <div class="tab-row">
        <div class="tabs" role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
          {tabs.map(({ id, label }, i) => (
            <button
              key={id}
              id={`tab-${id}`}
              type="button"
              role="tab"
              aria-selected={i === index}
              aria-controls="tab-content"
              tabIndex={i === index ? 0 : -1}
              onClick={() => onChange(id)}
            >
              {label}
            </button>
          ))}
        </div>
        {includes && (
          <button type="button" class="shortcut" onClick={() => goTo(includes.id)}>
            {includes.label} <Icon name="down" />
          </button>
        )}
      </div>
      <div
        key={tabs[index].id}
        id="tab-content"
        class="parts"
        role="tabpanel"
        aria-labelledby={`tab-${tabs[index].id}`}
      >
        {tabs[index].render()}
      </div>
    </>
  );
}
