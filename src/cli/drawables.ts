// Loaded only for an XML file, so that other images do not pay for reading a project.
import { disk, projectPath } from '../disk/fileSystem';
import { isDrawableXml } from '../drawing';
import { drawableText, drawingFile } from '../image/drawingFile';
import { checkFileSize } from '../image/limits';
import { drawDrawable } from '../source/drawables/draw';

import { foldersAround } from '../source/project/paths';
import { Project } from '../source/project/project';
import { readBytes } from './files';
import { printError } from './output';

const projects = new Map<string, Project>();

/** Its Gradle build, wherever the command is run; without one, the folder that holds `res` and the manifest. */
function rootOf(path: string): string {
  const folders = foldersAround(path);
  const isBuild = (folder: string): boolean =>
    disk.entries(folder).some(({ name }) => /^settings\.gradle(?:\.kts)?$/.test(name));
  if (!isDrawableXml(path)) return folders[0];
  return folders.find(isBuild) ?? folders[folders[1]?.endsWith('/res') ? 2 : 1] ?? folders[0];
}

/** An Android drawable, as a file that the image decoder reads. */
export async function readDrawable(file: string): Promise<Uint8Array> {
  const text = drawableText(await readBytes(file, checkFileSize));
  const path = projectPath(file);
  const root = rootOf(path);
  const project = projects.get(root) ?? new Project({ roots: [root], fileSystem: disk, onLimit: printError });
  projects.set(root, project);
  return drawingFile(drawDrawable(project, { path, text }), (bitmap) => readBytes(bitmap, checkFileSize));
}
