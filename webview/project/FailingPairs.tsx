import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { FailingPair } from '../../src/source/names/report';
import { CodeLink, Disclosure, type Files, Places, counted } from './parts';

function Pair({ pair, files }: { pair: FailingPair; files: Files }): VNode {
  const [isOpen, setOpen] = useState(false);
  const { foreground, background, textName, backgroundName, ratio, required, theme, places, count } = pair;
  return (
    <li>
      <div class="failing-pair">
        <span
          class="pair-sample true-color"
          aria-hidden="true"
          style={{ color: foreground, backgroundColor: background }}
        />
        <div>
          <CodeLink place={places[0]} files={files}>
            <span class="mono">{textName ?? foreground}</span> on{' '}
            <span class="mono">{backgroundName ?? background}</span>
          </CodeLink>
          <p class="muted">
            {ratio}, needs {required}:1{theme && ` · ${theme} theme`}
          </p>
        </div>
        <Disclosure isOpen={isOpen} toggle={() => setOpen(!isOpen)}>
          {counted(count, 'place')}
        </Disclosure>
      </div>
      {isOpen && <Places places={places} count={count} files={files} />}
    </li>
  );
}

export function FailingPairs({ pairs, files }: { pairs: readonly FailingPair[]; files: Files }): VNode {
  return (
    <ul class="findings">
      {pairs.map((pair, index) => (
        <Pair key={`${index} ${pair.foreground}`} pair={pair} files={files} />
      ))}
    </ul>
  );
}
