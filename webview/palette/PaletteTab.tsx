import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { PaletteOptions } from '../../src/palette/palette';
import type { ImageView } from '../../src/protocol';
import { copy, send, useHostMessage } from '../host';
import { useSaved } from '../saved';
import type { Scene } from '../scene';
import { Button } from '../ui/Button';
import { Copyable } from '../ui/Copyable';
import { NumberField, Select } from '../ui/fields';
import { Picture } from '../ui/Picture';
import { RectEditor } from '../ui/RectEditor';
import { Section } from '../ui/Section';
import { Stage } from '../ui/Stage';
import { Eyedropper } from './Eyedropper';
import { MoreOptions } from './Options';
import './palette.css';
import { ProfileCard } from './ProfileCard';
import { ProjectNames } from './ProjectNames';
import { Spotlight } from './Spotlight';
import { Strip, SwatchGrid } from './Swatches';

export function PaletteTab({
  scene,
  view: { options, catalog, names },
}: {
  scene: Scene;
  view: ImageView;
}): VNode {
  const { name, info, pixels, palette, selected, select } = scene;
  const [pointed, point] = useState<string>();
  const [isPicking, setPicking] = useState(false);
  const [picked, setPicked] = useState<string>();
  const [showsOptions, setShowsOptions] = useSaved('showsOptions', false);
  const change = (part: Partial<PaletteOptions>): void =>
    send({ type: 'setOptions', options: { ...options, ...part } });
  const clearRegion = (): void => change({ region: undefined });
  useHostMessage('pixel', ({ hex }) => {
    setPicked(hex);
    select(hex);
    copy(hex);
  });

  const dominant = {
    name: 'Dominant',
    swatch: palette.dominant && { ...palette.dominant, share: palette.dominantShare },
    missing: 'The filters left no color',
  };
  return (
    <>
      <div class="palette-top">
        <div class="stack">
          <Stage size={info}>
            <Picture bitmap={pixels} label={name} />
            <Spotlight scene={scene} hex={pointed} />
            {isPicking ? (
              <Eyedropper size={info} onDone={() => setPicking(false)} />
            ) : (
              <RectEditor
                name="Region"
                size={info}
                rect={options.region}
                onChange={(region) => change({ region })}
                onClear={clearRegion}
              />
            )}
          </Stage>
          <div class="row wide">
            <Select
              label="Preset"
              value={options.preset}
              options={catalog.presets.map((preset) => [preset.name, preset.name] as const)}
              onChange={(preset) => change({ preset })}
            />
            <NumberField
              label="Colors"
              min={1}
              max={256}
              value={options.colors ?? palette.options.colors}
              onChange={(colors) => change({ colors })}
            />
            <span class="row pushed">
              {options.region && (
                <Button icon="close" onClick={clearRegion}>
                  Clear region
                </Button>
              )}
              {isPicking && picked && <Copyable text={picked} chip={picked} />}
              <Button icon="target" pressed={isPicking} onClick={() => setPicking(!isPicking)}>
                Eyedropper
              </Button>
              <Button icon="settings" pressed={showsOptions} onClick={() => setShowsOptions(!showsOptions)}>
                Options
              </Button>
            </span>
          </div>
          <p class="muted">{catalog.presets.find((preset) => preset.name === options.preset)?.purpose}</p>
        </div>
        {showsOptions && <MoreOptions scene={scene} options={options} change={change} />}
        <div class="profiles" role="group" aria-label="Profiles">
          {[dominant, ...palette.profiles].map((profile, index) => (
            <ProfileCard key={index} profile={profile} select={select} point={point} />
          ))}
        </div>
      </div>
      {palette.swatches.length > 0 && (
        <Section title="Swatches" hint="Click one to copy it.">
          <Strip swatches={palette.swatches} />
          <SwatchGrid swatches={palette.swatches} selected={selected} select={select} point={point} />
        </Section>
      )}
      {names && <ProjectNames hexes={scene.hexes} names={names} point={point} />}
    </>
  );
}
