import { InputError } from '../../inputError';
import type { ServerRequests } from '../../lsp/extensions';
import { drawDrawable } from '../../source/drawables/draw';
import { isForNight, resourceFile } from '../../source/drawables/files';
import type { Session } from '../session';
import { pathOf } from '../uris';

type Draw = ServerRequests['huescope/drawDrawable'];
type Find = ServerRequests['huescope/findDrawable'];

export function drawing({ workspace }: Session, { uri, text }: Draw['params']): Promise<Draw['result']> {
  return workspace.use((project) => {
    try {
      const { svg, bitmaps } = drawDrawable(project, { path: pathOf(uri), text });
      return { svg, bitmaps: bitmaps.map((path) => workspace.uriOf(path)) };
    } catch (error) {
      if (error instanceof InputError) return { problem: error.message };
      throw error;
    }
  });
}

export function findDrawable({ workspace }: Session, { uri, name }: Find['params']): Promise<Find['result']> {
  return workspace.use((project) => {
    const path = resourceFile(project, name, pathOf(uri), isForNight(pathOf(uri)));
    return path ? workspace.uriOf(path) : null;
  });
}
