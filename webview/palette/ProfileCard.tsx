import type { VNode } from 'preact';
import { formatRatio } from '../../src/color/contrast';
import { formatShare } from '../../src/color/format';
import type { Profile, Swatch } from '../../src/palette/palette';
import { copy } from '../host';
import { Chip } from '../ui/Copyable';
import { swatchHandlers } from './Swatches';

/** Copies the opaque color, which means the same on every platform. */
function TextColorButton({
  swatch,
  kind,
  of,
}: {
  swatch: Swatch;
  kind: 'title' | 'body';
  of: string;
}): VNode {
  const { flattened, hex, ratio } = swatch[kind];
  const name = kind === 'title' ? 'Title' : 'Body';
  return (
    <button
      type="button"
      class="text-color"
      aria-label={`${name} ${formatRatio(ratio)} to 1 on ${of}: copy ${flattened}`}
      title={`Copy ${flattened}, which is ${hex} (#rrggbbaa) flattened on ${swatch.hex}`}
      onClick={() => copy(flattened)}
    >
      <Chip hex={flattened} />
      {name} <span class="muted">{formatRatio(ratio)}</span>
    </button>
  );
}

interface Props {
  profile: Profile;
  select: (hex: string) => void;
  point?: (hex: string | undefined) => void;
}

export function ProfileCard({
  profile: { name, swatch, missing, derivedFrom },
  select,
  point,
}: Props): VNode {
  if (!swatch) {
    return (
      <div class="profile missing">
        <span class="profile-title">{name}</span>
        <span>{missing}</span>
      </div>
    );
  }
  return (
    <div class="profile">
      <button
        type="button"
        class="profile-face true-color"
        style={{ backgroundColor: swatch.hex }}
        title={`Copy ${swatch.hex}`}
        {...swatchHandlers(swatch.hex, select, derivedFrom ? undefined : point)}
      >
        <span class="profile-title" style={{ color: swatch.title.flattened }}>
          {name}
        </span>{' '}
        <span class="profile-body" style={{ color: swatch.body.flattened }}>
          <span class="mono">{swatch.hex}</span>{' '}
          <span>{derivedFrom ? `Derived from ${derivedFrom}` : formatShare(swatch.share)}</span>
        </span>
      </button>
      <div class="profile-texts">
        <TextColorButton swatch={swatch} kind="title" of={name} />
        <TextColorButton swatch={swatch} kind="body" of={name} />
      </div>
    </div>
  );
}
