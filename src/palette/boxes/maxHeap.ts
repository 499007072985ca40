/**
 * A binary max-heap with the tie rules of Java's PriorityQueue and Go's container/heap.
 * They decide which of two equal boxes splits first, so no other heap gives the same palettes.
 */
export class MaxHeap<Item extends { readonly priority: number }> {
  readonly items: Item[] = [];

  push(item: Item): void {
    const { items } = this;
    let at = items.length;
    while (at > 0 && items[(at - 1) >> 1].priority < item.priority) {
      items[at] = items[(at - 1) >> 1];
      at = (at - 1) >> 1;
    }
    items[at] = item;
  }

  /** The heap must not be empty. */
  pop(): Item {
    const { items } = this;
    const [top] = items;
    const [last] = items.splice(-1);
    if (items.length === 0) return top;
    let at = 0;
    for (let child = 1; child < items.length; child = 2 * at + 1) {
      if (child + 1 < items.length && items[child + 1].priority > items[child].priority) child++;
      if (last.priority >= items[child].priority) break;
      items[at] = items[child];
      at = child;
    }
    items[at] = last;
    return top;
  }
}
