// A start for k-means: the box with the largest squared error is cut at its mean, until there are enough.
// An accent far from the rest has a large error however small it is, so it gets a box.

interface Box {
  /** Indexes of points. */
  readonly members: Int32Array;
  /** L, a and b. */
  readonly mean: readonly number[];
  readonly widestAxis: number;
  /** The weighted sum of squared distances to the mean; 0 if the box cannot be split. */
  readonly error: number;
}

function fitBox(members: Int32Array, points: Float64Array, weights: Float64Array): Box {
  const sums = new Float64Array(6);
  let weight = 0;
  for (let i = 0; i < members.length; i++) {
    const share = weights[members[i]];
    weight += share;
    for (let axis = 0; axis < 3; axis++) {
      const value = points[members[i] * 3 + axis];
      sums[axis] += value * share;
      sums[axis + 3] += value * value * share;
    }
  }
  const mean = [sums[0] / weight, sums[1] / weight, sums[2] / weight];
  const errors = mean.map((center, axis) => sums[axis + 3] - center * sums[axis]);
  const widest = Math.max(...errors);
  const error = widest > weight * 1e-12 ? errors[0] + errors[1] + errors[2] : 0;
  return { members, mean, widestAxis: errors.indexOf(widest), error };
}

function split(points: Float64Array, weights: Float64Array, count: number): Box[] {
  const everyPoint = new Int32Array(weights.length);
  for (let point = 0; point < everyPoint.length; point++) everyPoint[point] = point;
  const boxes = [fitBox(everyPoint, points, weights)];
  while (boxes.length < count) {
    const box = boxes.reduce((worst, other) => (other.error > worst.error ? other : worst));
    if (box.error === 0) break;
    const { members } = box;
    let lowCount = 0;
    for (let i = 0; i < members.length; i++) {
      const point = members[i];
      if (points[point * 3 + box.widestAxis] > box.mean[box.widestAxis]) continue;
      members[i] = members[lowCount];
      members[lowCount++] = point;
    }
    const halves = [members.subarray(0, lowCount), members.subarray(lowCount)];
    boxes.splice(boxes.indexOf(box), 1, ...halves.map((half) => fitBox(half, points, weights)));
  }
  return boxes;
}

/** At most `count` centers for the points (L, a, b, L, a, b...), and each point's center. */
export function initialCenters(
  points: Float64Array,
  weights: Float64Array,
  count: number,
): { centers: Float64Array; owners: Int32Array } {
  const boxes = split(points, weights, count);
  const owners = new Int32Array(weights.length);
  boxes.forEach(({ members }, box) => {
    for (let i = 0; i < members.length; i++) owners[members[i]] = box;
  });
  return { centers: Float64Array.from(boxes.flatMap(({ mean }) => mean)), owners };
}
