import type { ComponentChildren, VNode } from 'preact';
import { copy } from '../host';
import { Button } from './Button';
import { Icon } from './Icon';

export function Chip({ hex }: { hex: string }): VNode {
  return (
    <span class="chip checker true-color">
      <span style={{ backgroundColor: hex }} />
    </span>
  );
}

/** A value that a click copies. */
export function Copyable({ text, chip }: { text: string; chip?: string }): VNode {
  return (
    <button type="button" class="copyable" title={`Copy ${text}`} onClick={() => copy(text)}>
      {chip && <Chip hex={chip} />}
      <span class="mono">{text}</span>
      <Icon name="copy" />
    </button>
  );
}

export function CodeBlock({ code, label }: { code: string; label: string }): VNode {
  return (
    <div class="code-block">
      <pre class="mono">{code}</pre>
      <Button icon="copy" label={`Copy ${label}`} onClick={() => copy(code, label)} />
    </div>
  );
}

export function Facts({
  rows,
}: {
  rows: readonly (readonly [name: string, value: ComponentChildren])[];
}): VNode {
  return (
    <dl class="facts">
      {rows.map(([name, value]) => (
        <div key={name}>
          <dt class="muted">{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
