import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Bitmap } from '../src/color/bitmap';
import type { ImageView } from '../src/protocol';
import { BlendTab } from './blend/BlendTab';
import { copy } from './host';
import { PaletteTab } from './palette/PaletteTab';
import { Button } from './ui/Button';
import { PageHeader } from './ui/PageHeader';
import { Failure, Loading } from './ui/Status';
import { Tabs } from './ui/Tabs';

export function ImagePage({ view, pixels }: { view: ImageView; pixels?: Bitmap }): VNode {
  const { name, info, palette, error } = view;
  const [tab, setTab] = useState('palette');
  const [chosen, select] = useState<string>();
  if (error) return <Failure name={name} reason={error} />;
  if (!info || !palette || !pixels) return <Loading name={name} />;
  const selected = chosen ?? palette.swatches[0].hex;
  const hexes = palette.swatches.map(({ hex }) => hex);
  return (
    <>
      <PageHeader title={name} facts={[`${info.width} × ${info.height}`, info.format, ...info.notes]}>
        <Button icon="copy" onClick={() => copy(hexes.join('\n'), `${hexes.length} colors`)}>
          Copy palette
        </Button>
      </PageHeader>
      <Tabs
        active={tab}
        onChange={setTab}
        tabs={[
          {
            id: 'palette',
            label: 'Palette',
            render: () => <PaletteTab {...{ name, palette, pixels, selected, select }} />,
          },
          { id: 'blend', label: 'Blend', render: () => <BlendTab pixels={pixels} selected={selected} /> },
        ]}
      />
    </>
  );
}
