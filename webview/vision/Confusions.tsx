import type { VNode } from 'preact';
import { displayed } from '../../src/color/color';
import { hexColor, toHex } from '../../src/color/hex';
import { VISIONS, type Vision, confusablePairs, simulate } from '../../src/color/vision';
import { Section } from '../ui/Section';
import { visionLabel } from './VisionPicker';

const MOST_SHOWN = 6;

function Halves({ hexes }: { hexes: string[] }): VNode {
  return (
    <span
      class="halves"
      style={{ backgroundImage: `linear-gradient(to right, ${hexes[0]} 50%, ${hexes[1]} 50%)` }}
    />
  );
}

function PairsUnder({ vision, hexes }: { vision: Vision; hexes: readonly string[] }): VNode {
  const pairs = confusablePairs(hexes.map(hexColor), vision);
  return (
    <div class="stack" role="group" aria-label={visionLabel(vision)}>
      <h3>
        {visionLabel(vision)}{' '}
        <span class="muted">
          {pairs.length > MOST_SHOWN ? `worst ${MOST_SHOWN} of ${pairs.length}` : pairs.length || 'none'}
        </span>
      </h3>
      {pairs.slice(0, MOST_SHOWN).map((pair, index) => (
        <p key={index} class="row confusion">
          <Halves hexes={pair.map((color) => toHex(color))} />
          <Halves hexes={pair.map((color) => toHex(displayed(simulate(color, vision))))} />
          <span class="mono">{pair.map((color) => toHex(color)).join(' ')}</span>
        </p>
      ))}
    </div>
  );
}

export function Confusions({ hexes }: { hexes: readonly string[] }): VNode {
  return (
    <Section title="Hard to tell apart" hint="Each pair as it is, then as it is seen.">
      <div class="confusions">
        {VISIONS.map((vision) => (
          <PairsUnder key={vision} vision={vision} hexes={hexes} />
        ))}
      </div>
    </Section>
  );
}
