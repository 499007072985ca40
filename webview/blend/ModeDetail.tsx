import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Light } from '../../src/color/blend/blend';
import { describeMode } from '../../src/color/blend/descriptions';
import { MODE_TRAPS, platformCode } from '../../src/color/blend/platformCode';
import { send } from '../host';
import { useSaved } from '../saved';
import { Button } from '../ui/Button';
import { CodeBlock, Copyable } from '../ui/Copyable';
import { Icon } from '../ui/Icon';
import { Picture } from '../ui/Picture';
import { Section } from '../ui/Section';
import { Stage } from '../ui/Stage';
import { BlendCanvas } from './BlendCanvas';
import type { SetupProps } from './LayerControls';
import { renderResult, useLayers } from './layers';
import { resultHex } from './resultColor';
import { canTint, isTwoColors } from './setup';

const DETAIL_BOX = { width: 600, height: 400 };
const LIGHT_NAMES = { gamma: 'Gamma, as platforms blend', linear: 'Linear light' };

function Code({ setup }: Pick<SetupProps, 'setup'>): VNode {
  // In one column, open code would push the grid out of sight.
  const [isOpen, setOpen] = useSaved('showsCode', window.innerWidth >= 820);
  const trap = MODE_TRAPS[setup.mode];
  return (
    <details class="platforms" open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>Code</summary>
      {trap && (
        <p class="trap">
          <Icon name="warning" /> {trap}
        </p>
      )}
      {setup.light !== 'gamma' && (
        <p class="muted">
          This code blends gamma-encoded values; linear light needs a shader or a linear color space.
        </p>
      )}
      {platformCode(setup.mode, setup.asTint && canTint(setup)).map(({ platform, code, note }) => (
        <div key={platform}>
          <p>
            {platform} <span class="muted">{note}</span>
          </p>
          {code && <CodeBlock code={code} label={`the ${platform} code`} />}
        </div>
      ))}
    </details>
  );
}

export function ModeDetail({ setup, materials }: SetupProps): VNode {
  const { mode, opacity } = setup;
  const layers = useLayers(setup, materials, DETAIL_BOX);
  const [split, setSplit] = useState(isTwoColors(setup) ? 0 : 25);
  const lights: Light[] = setup.light === 'both' ? ['gamma', 'linear'] : [setup.light];
  const save = (): void =>
    send({ type: 'savePng', name: `blend-${mode}`, pixels: renderResult(setup, materials) });
  return (
    <div class="mode-detail">
      <Section
        title={mode}
        actions={
          <Button icon="save" onClick={save}>
            Save PNG…
          </Button>
        }
      >
        <p class="muted">
          {describeMode(mode)}{' '}
          {setup.asTint &&
            canTint(setup) &&
            'A tint is the source and the drawable its backdrop; src-in is the default.'}
        </p>
        <div class="lights">
          {lights.map((light) => {
            const hex = resultHex(setup, materials, mode, light);
            return (
              <figure key={light}>
                <Stage size={layers.size}>
                  <BlendCanvas
                    {...{ layers, mode, light, opacity }}
                    label={`${mode}: ${LIGHT_NAMES[light]}`}
                  />
                  <div class="before checker" style={{ '--split': `${split}%` }}>
                    <Picture bitmap={layers.backdrop} />
                  </div>
                </Stage>
                {(hex || lights.length > 1) && (
                  <figcaption class="row">
                    <span class="muted">{lights.length > 1 ? LIGHT_NAMES[light] : 'Overlap'}</span>
                    {hex && <Copyable text={hex} chip={hex} />}
                  </figcaption>
                )}
              </figure>
            );
          })}
        </div>
        <div class="field before-after">
          <span class="muted">Before</span>
          <input
            type="range"
            aria-label="Before and after"
            aria-valuetext={`${split}% before`}
            min={0}
            max={100}
            value={split}
            onInput={({ currentTarget }) => setSplit(currentTarget.valueAsNumber)}
          />
          <span class="muted">After</span>
        </div>
        <Code setup={setup} />
      </Section>
    </div>
  );
}
