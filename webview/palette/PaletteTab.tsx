import type { VNode } from 'preact';
import type { Bitmap } from '../../src/color/bitmap';
import type { Palette } from '../../src/palette/palette';
import { Picture } from '../ui/Picture';
import { Section } from '../ui/Section';
import './palette.css';
import { ProfileCard } from './ProfileCard';
import { Strip, SwatchGrid } from './Swatches';

interface Props {
  name: string;
  palette: Palette;
  pixels: Bitmap;
  selected: string;
  select: (hex: string) => void;
}

export function PaletteTab({ name, palette, pixels, selected, select }: Props): VNode {
  return (
    <>
      <div class="palette-top">
        <div class="stage checker">
          <Picture bitmap={pixels} label={name} />
        </div>
        <div class="profiles">
          {[{ name: 'Dominant', swatch: palette.swatches[0] }, ...palette.profiles].map((profile) => (
            <ProfileCard key={profile.name} profile={profile} select={select} />
          ))}
        </div>
      </div>
      <Section title="Swatches">
        <Strip swatches={palette.swatches} />
        <SwatchGrid swatches={palette.swatches} selected={selected} select={select} />
      </Section>
    </>
  );
}
