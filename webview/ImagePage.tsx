import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Bitmap } from '../src/color/bitmap';
import { leadingSwatch } from '../src/palette/palette';
import type { ImageView } from '../src/protocol';
import { BlendModes } from './blend/BlendModes';
import { Mix } from './blend/Mix';
import { ContrastTab } from './contrast/ContrastTab';
import { ExportTab } from './export/ExportTab';
import { copy } from './host';
import { PaletteTab } from './palette/PaletteTab';
import { PreviewTab } from './preview/PreviewTab';
import { useSaved } from './saved';
import type { NamedImage, Scene } from './scene';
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
  const [picks, setPicks] = useSaved<readonly string[]>('kept', []);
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

  const swatches = palette.swatches.map(({ hex }) => hex);
  const kept = picks.filter((hex) => !swatches.includes(hex));
  const hexes = [...swatches, ...kept];
  const selected = chosen ?? leadingSwatch(palette)?.hex ?? kept.at(0) ?? '#808080';
  const scene: Scene = {
    name,
    info,
    pixels,
    palette,
    hexes,
    selected,
    select,
    kept,
    setKept: (hex, isKept) => setPicks(isKept ? [...picks, hex] : picks.filter((other) => other !== hex)),
    compositing: view.catalog.presets[palette.options.preset].compositing,
  };
  return (
    <>
      <PageHeader
        title={name}
        facts={[`${info.width} × ${info.height}`, info.format, ...info.notes]}
        busy={busy}
      >
        <VisionPicker />
        <Button icon="copy" label="Copy palette" onClick={() => copy(hexes.join('\n'), 'the palette')} />
      </PageHeader>
      {error && <Problem text={`${error} This is the last palette that could be made.`} />}
      <Tabs
        tabs={[
          {
            id: 'palette',
            label: 'Palette',
            includes: { id: 'details', label: 'Selected color' },
            render: () => <PaletteTab scene={scene} view={view} />,
          },
          {
            id: 'contrast',
            label: 'Contrast',
            includes: { id: 'text', label: 'Text on the image' },
            render: () => <ContrastTab scene={scene} second={second} />,
          },
          {
            id: 'blend',
            label: 'Blend',
            includes: { id: 'mix', label: 'Mix two colors' },
            render: () => (
              <>
                <BlendModes materials={{ colors: scene, image: scene, second }} />
                <Mix colors={scene} />
              </>
            ),
          },
          { id: 'inUse', label: 'Preview', render: () => <PreviewTab scene={scene} /> },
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
