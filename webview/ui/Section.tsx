import type { ComponentChildren, VNode } from 'preact';

interface Props {
  /** For a part of a tab that a link or a saved state leads to. */
  id?: string;
  title: string;
  hint?: string;
  actions?: ComponentChildren;
  children: ComponentChildren;
}

export function Section({ id, title, hint, actions, children }: Props): VNode {
  return (
    <section id={id} class="section" tabIndex={id ? -1 : undefined}>
      <div class="section-head">
        <h2>{title}</h2>
        {hint && <p class="muted">{hint}</p>}
        {actions && <div class="row">{actions}</div>}
      </div>
      {children}
    </section>
  );
}
