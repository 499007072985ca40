// Pairs within one element, for XAML.
import type { Block, Declaration } from '../syntax/model';
import type { SourceFile } from '../syntax/sourceFile';
import type { Element, Surface } from './model';
import { paintOfSlot } from './paints';

function elementOf(file: SourceFile, { kind, declarations }: Block): Element {
  const find = (property: string): Declaration | undefined =>
    declarations.findLast((own) => own.property === property);
  const [color, background, size] = ['color', 'background-color', 'font-size'].map(find);
  return {
    label: `this ${kind}`,
    content: 'maybe',
    style: {
      color: color && paintOfSlot(file, color.slot),
      background: background && paintOfSlot(file, background.slot),
      size: size && (Number(size.value) || 'unknown'),
      isBold: /bold|black|heavy/i.test(find('font-weight')?.value ?? ''),
    },
    parent: () => undefined,
    children: () => [],
  };
}

export const blockSurface: Surface = {
  roleOf({ slot }) {
    const property = slot.block?.declarations.find((declaration) => declaration.slot === slot)?.property;
    return property === 'color' ? 'text' : property === 'background-color' ? 'background' : undefined;
  },
  elementsOf: ({ file, slot }) => (slot.block ? [elementOf(file, slot.block)] : []),
};
