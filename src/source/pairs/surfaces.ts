import { composeSurface } from './android/compose/surface';
import { viewsSurface } from './android/views/surface';
import { appleSurface } from './apple/surface';
import { blockSurface } from './blocks';
import { flutterSurface } from './flutter/surface';
import type { Surface, Use } from './model';
import { themeFileSurface } from './themeFiles';
import { webSurface } from './web/surface';

/** The platform that a color is written for. */
export function surfaceOf({ file, slot }: Use): Surface | undefined {
  if (/\.jsonc?$/.test(file.path)) return themeFileSurface;
  switch (slot.kind) {
    case 'css':
    case 'class':
      return webSurface;
    case 'resource':
      return viewsSurface;
    case 'code':
      if (slot.language === 'dart') return flutterSurface;
      if (slot.language === 'kotlin') return composeSurface;
      if (slot.language === 'swift') return appleSurface;
      return slot.language === 'javascript' ? webSurface : undefined;
    case 'hex':
      return slot.block ? blockSurface : webSurface;
    default:
      return blockSurface;
  }
}
