import type { VNode } from 'preact';
import { clipRect, formatRect, parseRect } from '../../src/color/bitmap';
import { type Filters, parseHueRange } from '../../src/color/filters';
import type { PaletteOptions } from '../../src/palette/palette';
import { send } from '../host';
import type { Scene } from '../scene';
import { Button } from '../ui/Button';
import { Chip } from '../ui/Copyable';
import { Checkbox, NumberField, TextField } from '../ui/fields';
import { Icon } from '../ui/Icon';

interface Props {
  scene: Scene;
  /** As asked for, where the palette's own are as last applied. */
  options: PaletteOptions;
  change: (change: Partial<PaletteOptions>) => void;
}

const LIGHTNESS_FILTERS = [
  ['nearBlack', 'Near black'],
  ['nearWhite', 'Near white'],
  ['skinTones', 'Skin tones'],
] as const;

function FilterOptions({ scene, options, change }: Props): VNode {
  const filters = { ...scene.palette.options.filters, ...options.filters };
  const changeFilters = (part: Partial<Filters>): void =>
    change({ filters: { ...options.filters, ...part } });
  const { hueRange, ignored } = filters;
  const selected = scene.selected.slice(0, 7);
  const commitHues = (text: string): string | void => {
    const range = parseHueRange(text);
    return range || !text
      ? changeFilters({ hueRange: range })
      : 'Enter two angles from 0 to 360, such as 340-20.';
  };
  return (
    <div class="stack" role="group" aria-label="Leave out">
      <h2>Leave out</h2>
      <div class="row wide">
        {LIGHTNESS_FILTERS.map(([key, label]) => (
          <Checkbox
            key={key}
            checked={filters[key]}
            onChange={(checked) => changeFilters({ [key]: checked })}
          >
            {label}
          </Checkbox>
        ))}
        <TextField
          label="Hues"
          placeholder="340-20"
          size={7}
          value={hueRange ? `${hueRange.from}-${hueRange.to}` : ''}
          commit={commitHues}
        />
      </div>
      <div class="row">
        {ignored.map((hex) => (
          <Button
            key={hex}
            label={`Stop ignoring ${hex}`}
            onClick={() => changeFilters({ ignored: ignored.filter((other) => other !== hex) })}
          >
            <Chip hex={hex} /> <span class="mono">{hex}</span> <Icon name="close" />
          </Button>
        ))}
        {!ignored.includes(selected) && (
          <Button onClick={() => changeFilters({ ignored: [...ignored, selected] })}>
            Ignore <Chip hex={selected} /> <span class="mono">{selected}</span>
          </Button>
        )}
      </div>
    </div>
  );
}

export function MoreOptions(props: Props): VNode {
  const { scene, options, change } = props;
  const commitRegion = (text: string): string | void => {
    const typed = parseRect(text);
    const region = typed && clipRect(typed, scene.info);
    if (region || !text) return change({ region });
    return typed
      ? `That lies outside the image, which is ${scene.info.width} × ${scene.info.height}.`
      : 'Enter x, y, width and height in pixels.';
  };
  return (
    <div class="options columns">
      <div class="stack">
        <h2>Look at</h2>
        <div class="row wide">
          <TextField
            label="Region"
            placeholder="x, y, width, height"
            size={21}
            value={options.region ? formatRect(options.region) : ''}
            commit={commitRegion}
          />
          <NumberField
            label="Sample area"
            min={0}
            max={300_000_000}
            value={options.sampleArea ?? scene.palette.options.sampleArea}
            onChange={(sampleArea) => change({ sampleArea })}
          />
        </div>
        <p class="muted">Drag on the image to choose a region. A sample area of 0 counts every pixel.</p>
      </div>
      <FilterOptions {...props} />
      <div class="row wide options-foot">
        <Checkbox
          checked={options.deriveMissing ?? false}
          onChange={(deriveMissing) => change({ deriveMissing })}
        >
          Derive a missing Vibrant or Dark Vibrant
        </Checkbox>
        <span class="row">
          <Button onClick={() => send({ type: 'editTargets' })}>Custom targets…</Button>
          <Button onClick={() => send({ type: 'setOptions', options: { preset: options.preset } })}>
            Reset to preset
          </Button>
        </span>
      </div>
    </div>
  );
}
