import type { ComponentChildren, VNode } from 'preact';
import { send } from '../host';
import { Button } from './Button';

interface Props {
  title: string;
  facts: readonly string[];
  busy?: boolean;
  children?: ComponentChildren;
}

export function PageHeader({ title, facts, busy, children }: Props): VNode {
  return (
    <>
      {busy && (
        <div class="busy">
          <Button onClick={() => send({ type: 'cancel' })}>Cancel</Button>
        </div>
      )}
      <header class="page-header">
        <div>
          <h1>{title}</h1>
          <p class="muted">{facts.map((fact) => fact.replace(/\.$/, '')).join(' · ')}</p>
        </div>
        <div class="row">{children}</div>
      </header>
    </>
  );
}
