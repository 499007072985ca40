import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Bitmap } from '../src/color/bitmap';
import type { ImageView } from '../src/protocol';
import { BlendTab } from './blend/BlendTab';
import { MixTab } from './blend/MixTab';
import { ContrastTab } from './contrast/ContrastTab';
import { DetailsTab } from './details/DetailsTab';
import { ExportTab } from './export/ExportTab';
import { copy } from './host';
import { InUseTab } from './inUse/InUseTab';
import { PaletteTab } from './palette/PaletteTab';
import { useSaved } from './saved';
import type { NamedImage, Scene } from './scene';
import { TextTab } from './text/TextTab';
import { Button } from './ui/Button';
import { PageHeader } from './ui/PageHeader';
import { Failure, Loading, Problem } from './ui/Status';
import { Tabs } from './ui/Tabs';
import { VisionPicker } from './vision/VisionPicker';

interface Props {
  view: ImageView;
  pixels?: Bitmap;
  second?: NamedImage;
}

export function ImagePage({ view, pixels, second }: Props): VNode {
  const { name, info, palette, error, busy } = view;
  const [chosen, select] = useSaved<string | undefined>('selected', undefined);
  // A swatch that the new palette lacks is let go; a typed or picked color stays.
  const previous = useRef(palette);
  useEffect(() => {
    const has = (candidate: typeof palette): boolean =>
      candidate?.swatches.some(({ hex }) => hex === chosen) ?? false;
    if (has(previous.current) && !has(palette)) select(undefined);
    previous.current = palette;
  }, [palette]);
  if (!info || !palette || !pixels)
    return error && !busy ? <Failure name={name} reason={error} /> : <Loading name={name} />;

  const hexes = palette.swatches.map(({ hex }) => hex);
  const selected =
    chosen ?? palette.profiles.find(({ swatch }) => swatch)?.swatch?.hex ?? hexes.at(0) ?? '#808080';
  const scene: Scene = { name, info, pixels, palette, hexes, selected, select };
  return (
    <>
      <PageHeader
        title={name}
        facts={[`${info.width} × ${info.height}`, info.format, ...info.notes]}
        busy={busy}
      >
        <VisionPicker />
        <Button icon="copy" onClick={() => copy(hexes.join('\n'), 'the palette')}>
          Copy palette
        </Button>
      </PageHeader>
      {error && <Problem text={`${error} This is the last palette that could be made.`} />}
      <Tabs
        tabs={[
          { id: 'palette', label: 'Palette', render: () => <PaletteTab scene={scene} view={view} /> },
          { id: 'details', label: 'Details', render: () => <DetailsTab scene={scene} /> },
          { id: 'contrast', label: 'Contrast', render: () => <ContrastTab hexes={hexes} /> },
          { id: 'inUse', label: 'In use', render: () => <InUseTab scene={scene} /> },
          {
            id: 'blend',
            label: 'Blend',
            render: () => <BlendTab materials={{ colors: scene, image: scene, second }} />,
          },
          { id: 'mix', label: 'Mix', render: () => <MixTab colors={scene} /> },
          { id: 'text', label: 'Text on image', render: () => <TextTab scene={scene} second={second} /> },
          {
            id: 'export',
            label: 'Export',
            render: () => <ExportTab scene={scene} formats={view.catalog.formats} />,
          },
        ]}
      />
    </>
  );
}
