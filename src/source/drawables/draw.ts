import { DRAWABLE_NOTES, type Drawing } from '../../drawing';
import { InputError } from '../../inputError';
import { parseXml, tag } from '../../xml';
import type { Project } from '../project/project';
import { SourceFile, type SourceText } from '../syntax/sourceFile';
import { Canvas } from './canvas';
import { Drawables } from './kinds';

/** In dp, for a drawable that takes its size from its view. */
const USUAL_SIDE = 96;

/** An Android drawable as SVG, with the project's resources put in. Throws an InputError that says what else it is. */
export function drawDrawable(project: Project, file: SourceText): Drawing {
  const root = parseXml(file.text, 'XML');
  if (root.name === 'svg') return { svg: file.text, bitmaps: [] };
  const canvas = new Canvas(project, new SourceFile(file));
  const picture = new Drawables(canvas).pictureOf(root);
  if (!picture)
    throw new InputError(
      `This XML holds a <${root.name.slice(0, 80)}>, which is not a drawable that Huescope draws.`,
    );
  const [width, height] = [picture.width, picture.height].map((side) =>
    side && side > 0 ? side : USUAL_SIDE,
  );
  const content = picture.draw({ x: 0, y: 0, width, height });
  const attributes = { width, height, [DRAWABLE_NOTES]: [...canvas.notes].join('\t') };
  return {
    svg: tag('svg', attributes, tag('defs', {}, canvas.definitions.join('')) + content),
    bitmaps: canvas.bitmaps,
  };
}
