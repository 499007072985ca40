interface Box {
  /** Indexes of points. */
  readonly members: Int32Array;
  readonly mean: readonly number[];
  readonly widestAxis: number;
  readonly middle: number;
  /** 0 if the box cannot be split. */
  readonly priority: number;
}

function fitBox(members: Int32Array, points: Float64Array, weights: Float64Array): Box {
  const axes = [0, 1, 2].map((axis) => {
    let min = Infinity;
    let max = -Infinity;
    let sum = 0;
    let squares = 0;
    let total = 0;
    for (let i = 0; i < members.length; i++) {
      const value = points[members[i] * 3 + axis];
      const weight = weights[members[i]];
      if (value < min) min = value;
      if (value > max) max = value;
      sum += value * weight;
      squares += value * value * weight;
      total += weight;
    }
    return {
      range: max - min,
      middle: (min + max) / 2,
      mean: sum / total,
      error: squares - (sum * sum) / total,
      total,
    };
  });
  const widest = axes.reduce((best, axis) => (axis.range > best.range ? axis : best));
  const error = axes.reduce((sum, axis) => sum + Math.max(0, axis.error), 0);
  return {
    members,
    mean: axes.map(({ mean }) => mean),
    widestAxis: axes.indexOf(widest),
    middle: widest.middle,
    // Error alone would spend every swatch on large areas; the range lets a far-off accent have one.
    priority: widest.range > 1e-9 ? (error + 1e-12) * widest.range ** 2 : 0,
  };
}

/** Splits the points (L, a, b, L, a, b...) into at most `count` boxes. Gives their means, and each point's box. */
export function initialCenters(
  points: Float64Array,
  weights: Float64Array,
  count: number,
): { centers: Float64Array; owners: Int32Array } {
  const everyPoint = new Int32Array(weights.length).map((_, index) => index);
  const boxes = [fitBox(everyPoint, points, weights)];
  while (boxes.length < count) {
    const box = boxes.reduce((best, other) => (other.priority > best.priority ? other : best));
    if (box.priority === 0) break;
    const { members, widestAxis, middle } = box;
    let lowCount = 0;
    for (let i = 0; i < members.length; i++) {
      const point = members[i];
      if (points[point * 3 + widestAxis] > middle) continue;
      members[i] = members[lowCount];
      members[lowCount++] = point;
    }
    const halves = [members.subarray(0, lowCount), members.subarray(lowCount)];
    boxes.splice(boxes.indexOf(box), 1, ...halves.map((half) => fitBox(half, points, weights)));
  }
  const owners = new Int32Array(weights.length);
  boxes.forEach(({ members }, box) => members.forEach((point) => (owners[point] = box)));
  return { centers: Float64Array.from(boxes.flatMap(({ mean }) => mean)), owners };
}
