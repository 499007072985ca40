// Which clusters to give up: twins first, then those whose merging adds the least squared error (Ward's rule).
import type { PackedRgb } from '../../color/color';
import { readOklab, squaredDistance } from '../../color/oklab';
import { channelDistance } from '../sampling/colorCounts';

/** Colors nearer than either are twins. OKLab alone sees great differences between near-blacks. */
export interface Gap {
  readonly oklab: number;
  /** Of 255, in any channel. */
  readonly levels: number;
}

export interface Group {
  /** Indexes of clusters. */
  readonly members: readonly number[];
  readonly lab: Float64Array;
  readonly rgb: PackedRgb;
  readonly weight: number;
  /** A pinned group stays at this color, and never merges with another such. */
  readonly pin: PackedRgb | undefined;
}

export function groupAt(
  cluster: number,
  lab: Float64Array,
  weight: number,
  pin: PackedRgb | undefined,
): Group {
  return { members: [cluster], lab, rgb: pin ?? readOklab(lab, 0), weight, pin };
}

/** How far from `first` to `second`, 0 to 1, their common center is. */
function wayToCenter(first: Group, second: Group): number {
  if (first.pin !== undefined) return 0;
  return second.pin !== undefined ? 1 : second.weight / (first.weight + second.weight || 1);
}

function union(first: Group, second: Group): Group {
  const way = wayToCenter(first, second);
  const lab = first.lab.map((value, axis) => value + way * (second.lab[axis] - value));
  const group = groupAt(0, lab, first.weight + second.weight, first.pin ?? second.pin);
  return { ...group, members: [...first.members, ...second.members] };
}

/** The cheapest pair of twins or, unless `twinsOnly`, of any. */
function cheapestPair(groups: readonly Group[], gap: Gap, twinsOnly: boolean): [Group, Group] | undefined {
  let pair: [Group, Group] | undefined;
  let least = Infinity;
  for (let i = 0; i < groups.length; i++) {
    const first = groups[i];
    for (let j = i + 1; j < groups.length; j++) {
      const second = groups[j];
      if (first.pin !== undefined && second.pin !== undefined) continue;
      const distance = squaredDistance(first.lab, 0, second.lab, 0);
      if (
        twinsOnly &&
        distance >= gap.oklab * gap.oklab &&
        channelDistance(first.rgb, second.rgb) >= gap.levels
      )
        continue;
      const way = wayToCenter(first, second);
      const cost = distance * (first.weight * way * way + second.weight * (1 - way) * (1 - way));
      if (cost >= least) continue;
      least = cost;
      pair = [first, second];
    }
  }
  return pair;
}

/** Merges until there are at most `count` groups and no twins. */
export function mergeGroups(start: readonly Group[], count: number, gap: Gap): readonly Group[] {
  for (let groups = start; ;) {
    const pair =
      cheapestPair(groups, gap, true) ?? (groups.length > count && cheapestPair(groups, gap, false));
    if (!pair) return groups;
    groups = [...groups.filter((group) => !pair.includes(group)), union(...pair)];
  }
}
