import type { ComponentChildren, VNode } from 'preact';

interface Props {
  title: string;
  hint?: string;
  actions?: ComponentChildren;
  children: ComponentChildren;
}

export function Section({ title, hint, actions, children }: Props): VNode {
  return (
    <section class="section">
      <div class="section-head">
        <h2>{title}</h2>
        {hint && <p class="muted">{hint}</p>}
        {actions && <div class="row">{actions}</div>}
      </div>
      {children}
    </section>
  );
}
