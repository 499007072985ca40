import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Bitmap } from '../../src/color/bitmap';
import type { ExportFormat } from '../../src/palette/exports/formats';
import type { Catalog, ExportAction } from '../../src/protocol';
import { send, useHostMessage } from '../host';
import { useSaved } from '../saved';
import type { Scene } from '../scene';
import { Button } from '../ui/Button';
import { Select } from '../ui/fields';
import { Picture } from '../ui/Picture';
import { Stage } from '../ui/Stage';

export function ExportTab({ scene, formats }: { scene: Scene; formats: Catalog['formats'] }): VNode {
  const [format, setFormat] = useSaved<ExportFormat>('exportFormat', 'css');
  const [content, setContent] = useState<string | Bitmap>('');
  const request = (action: ExportAction) => (): void => send({ type: 'export', format, action });
  useHostMessage('exportPreview', (message) => message.format === format && setContent(message.content));
  useEffect(request('preview'), [format, scene.palette]);
  const isText = format !== 'png';
  return (
    <div class="stack">
      <div class="row wide">
        <Select
          label="Format"
          value={format}
          options={formats.map(({ name, label }) => [name, label] as const)}
          onChange={setFormat}
        />
        <span class="row pushed">
          {isText && (
            <Button primary icon="copy" onClick={request('copy')}>
              Copy
            </Button>
          )}
          {isText && (
            <Button icon="insert" onClick={request('insert')}>
              Insert at cursor
            </Button>
          )}
          <Button primary={!isText} icon="save" onClick={request('save')}>
            Save…
          </Button>
        </span>
      </div>
      {typeof content === 'string' ? (
        <div class="code-block">
          <pre class="mono">{content}</pre>
        </div>
      ) : (
        <Stage size={content}>
          <Picture bitmap={content} label="Swatch sheet" />
        </Stage>
      )}
    </div>
  );
}
