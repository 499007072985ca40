// Roles in JSON: a VS Code theme's `editor.foreground` and `editor.background`, or tokens named alike.
import { type Node, findNodeAtLocation, findNodeAtOffset } from 'jsonc-parser';
import { jsonTree } from '../project/json';
import type { Surface } from './model';
import { paintOfSlot, slotsFrom } from './paints';
import { partnerAmong } from './roles';

/** A design token holds its color one level down. */
const valueOf = (node: Node | undefined): Node | undefined =>
  node?.type === 'object'
    ? (findNodeAtLocation(node, ['$value']) ?? findNodeAtLocation(node, ['value']))
    : node;

export const themeFileSurface: Surface = {
  roleOf: () => undefined,
  elementsOf: () => [],
  partnerOf({ project, file, slot }) {
    const tree = jsonTree(project, file.path);
    let property = tree && findNodeAtOffset(tree, slot.start)?.parent;
    if (/^\$?value$/.test(`${property?.children?.[0].value}`)) property = property?.parent?.parent;
    const [group, name] = [property?.parent, property?.children?.[0].value as unknown];
    if (property?.type !== 'property' || !group || typeof name !== 'string') return undefined;
    const partner = partnerAmong(name, (label) => valueOf(findNodeAtLocation(group, [label])));
    const paint = partner && paintOfSlot(file, slotsFrom(file, partner.found.offset + 1).at(0));
    // VS Code draws a part's foreground on that part's background.
    const isCertain = /^\w+\.\w*(?:fore|back)ground$/i.test(name);
    return typeof paint === 'object' && partner
      ? { role: partner.role, label: partner.label, paint, isCertain }
      : undefined;
  },
};
