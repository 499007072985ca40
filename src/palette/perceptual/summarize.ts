// Many colors to a few. What a person would point at is pinned: flat areas, the most vivid color, and any hue
// that would otherwise be lost. The other swatches go where they are nearest to the pixels.
import { type PackedRgb, unpack } from '../../color/color';
import { oklabDistance, oklabPoints } from '../../color/oklab';
import type { ColorCounts, WeightedColor } from '../sampling/colorCounts';
import { wantedAccents } from './accents';
import { Clusters } from './clusters';
import type { Gap } from './merging';

/** Starting with too many clusters and merging the cheapest finds better ones, which matters while they are few. */
const spareClusters = (count: number): number => (count <= 32 ? 6 : 0);

/** Of the swatches. Together under 1, so that the large areas always have some. */
const MOST_FLAT_SHARE = 1 / 2;
const MOST_ACCENT_SHARE = 2 / 5;

/** The fewer the swatches, the more each must differ from the rest. */
const leastGap = (count: number): Gap => ({
  oklab: Math.min(0.04, 0.2 / count),
  levels: Math.min(12, 80 / count),
});

/** At most `count` colors that stand for `counts`. `flats` come largest first. */
export function summarize(
  counts: ColorCounts,
  count: number,
  { flats, isExact }: { flats: readonly PackedRgb[]; isExact: boolean },
): WeightedColor[] {
  if (counts.colors.length === 0) return [];
  const cloud = { ...counts, points: oklabPoints(counts.colors), isExact };
  const gap = leastGap(count);
  const clusters = new Clusters(cloud, count + spareClusters(count));
  const pinned: PackedRgb[] = [];
  let reduced: WeightedColor[] | undefined;
  const swatches = (): WeightedColor[] => (reduced ??= clusters.reduce(count, gap));
  const pinFrom = (colors: Iterable<PackedRgb>, share: number): void => {
    const most = pinned.length + Math.floor(count * share);
    if (pinned.length === most) return;
    for (const rgb of colors) {
      if (pinned.some((other) => oklabDistance(unpack(rgb), unpack(other)) < gap.oklab)) continue;
      clusters.pin(rgb);
      reduced = undefined;
      if (pinned.push(rgb) === most) return;
    }
  };

  pinFrom(flats, MOST_FLAT_SHARE);
  pinFrom(
    wantedAccents(cloud, () => swatches().map(({ rgb }) => rgb)),
    MOST_ACCENT_SHARE,
  );
  return swatches();
}
