import { EXPORT_FORMATS, type ExportFormat, exportFileName, exportText } from '../../palette/exports/formats';
import type { NamedPalette } from '../../palette/exports/names';
import { swatchSheet } from '../../palette/exports/sheet';
import type { ExportAction } from '../../protocol';
import type { Session, SessionHost } from './session';

/** Gives the words to announce, if any. */
export async function exportPalette(
  host: SessionHost,
  { folder }: Session,
  named: NamedPalette,
  format: ExportFormat,
  action: ExportAction,
): Promise<string | undefined> {
  const { delivery, services } = host;
  const content = format === 'png' ? swatchSheet([named]) : exportText(format, [named]);
  if (action === 'preview') return void host.post({ type: 'exportPreview', format, content });
  if (typeof content !== 'string')
    return delivery.save(exportFileName(format, named), folder, () => services.images.encodePng(content));
  if (action === 'save')
    return delivery.save(exportFileName(format, named), folder, () => Promise.resolve(Buffer.from(content)));
  return action === 'insert'
    ? delivery.insert(content)
    : delivery.copy(content, EXPORT_FORMATS[format].label);
}
