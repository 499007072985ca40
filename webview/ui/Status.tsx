import type { VNode } from 'preact';
import { send } from '../host';
import { Button } from './Button';
import { Icon } from './Icon';

export function Loading({ name }: { name: string }): VNode {
  return (
    <div class="status loading">
      <h1>{name}</h1>
      <progress aria-label="Extracting the palette" />
      <p class="muted">Extracting the palette…</p>
      <Button onClick={() => send({ type: 'cancel' })}>Cancel</Button>
    </div>
  );
}

export function Failure({ name, reason }: { name: string; reason: string }): VNode {
  return (
    <div class="status failure">
      <Icon name="error" />
      <div role="alert">
        <h1>No palette for {name}</h1>
        <p>{reason}</p>
      </div>
      <Button onClick={() => send({ type: 'retry' })}>Try again</Button>
    </div>
  );
}

export function Problem({ text }: { text: string }): VNode {
  return (
    <div class="problem">
      <Icon name="warning" />
      <p role="alert">{text}</p>
      <Button onClick={() => send({ type: 'retry' })}>Try again</Button>
    </div>
  );
}
