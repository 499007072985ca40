import type { VNode } from 'preact';
import { hexColor, toHex } from '../../src/color/hex';
import { MIX_SPACES, type MixSpace, ramp } from '../../src/color/mix';
import { oklabDistance } from '../../src/color/oklab';
import { copy } from '../host';
import { useSaved } from '../saved';
import type { ColorChoice } from '../scene';
import { ColorField } from '../ui/ColorField';
import { NumberField } from '../ui/fields';
import { Section } from '../ui/Section';

const HINTS: Record<MixSpace, string> = {
  srgb: 'What gradients do by default; the middle tends to go dark and dull.',
  'srgb-linear': 'How light really mixes; the middle is brighter.',
  hsl: 'Around the hue wheel the shorter way, through other colors.',
  lab: 'Even steps by the CIE measure, with a D50 white as in CSS.',
  oklab: 'Even steps to the eye, with a steady hue.',
};

export function MixTab({ colors: { hexes, selected, select } }: { colors: ColorChoice }): VNode {
  const from = hexColor(selected);
  const farthest = [...hexes]
    .sort((a, b) => oklabDistance(hexColor(b), from) - oklabDistance(hexColor(a), from))
    .find((hex) => hex !== selected);
  const [chosen, setTo] = useSaved<string | undefined>('mixWith', undefined);
  const [steps, setSteps] = useSaved('mixSteps', 9);
  const to = chosen ?? farthest ?? '#ffffff';
  return (
    <>
      <div class="row wide">
        <ColorField label="From" value={selected} swatches={hexes} onChange={select} />
        <ColorField label="To" value={to} swatches={hexes} onChange={setTo} />
        <NumberField label="Steps" min={3} max={21} value={steps} onChange={setSteps} />
      </div>
      {(Object.keys(MIX_SPACES) as MixSpace[]).map((space) => (
        <Section key={space} title={MIX_SPACES[space]} hint={HINTS[space]}>
          <div class="ramp" role="group" aria-label={MIX_SPACES[space]}>
            {ramp(from, hexColor(to), space, steps).map((color, step) => (
              <button
                key={step}
                type="button"
                title={`Copy ${toHex(color)}`}
                onClick={() => copy(toHex(color))}
              >
                <span class="checker true-color">
                  <span style={{ backgroundColor: toHex(color) }} />
                </span>
                <span class="mono">{toHex(color)}</span>
              </button>
            ))}
          </div>
        </Section>
      ))}
    </>
  );
}
