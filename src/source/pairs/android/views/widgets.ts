// What Android's and Material's views draw, by their tags.
import type { MarkupNode } from '../../../syntax/model';

/** Only `stack` and `frame` add nothing between their children and what is behind them. */
export type Kind = 'text' | 'button' | 'chip' | 'card' | 'image' | 'stack' | 'frame' | 'painted' | 'unknown';

const LIBRARY = /^(?:\w+$|androidx?\.|com\.google\.android\.)/;

/** Apps extend these, under names with the same ending. */
const LEAVES: readonly [RegExp, Kind][] = [
  [/(?:TextView|EditText|CheckBox|RadioButton|Switch(?:Compat|Material)?|Chronometer|TextClock)$/, 'text'],
  [/(?:Image(?:Filter)?(?:View|Button)|(?:Surface|Texture|Video|Player|Photo|Preview)View)$/, 'image'],
  [/Button$/, 'button'],
  [/Chip$/, 'chip'],
];

const CONTAINERS: readonly [RegExp, Kind][] = [
  [/CardView$/, 'card'],
  [
    /\b(?:LinearLayout(?:Compat)?|Table(?:Layout|Row)|(?:Nested|Horizontal)?ScrollView|(?:Radio|Chip)Group|(?:Grid|Flexbox|SwipeRefresh)Layout|(?:Material)?Toolbar|ViewFlipper|ViewSwitcher|MaterialButtonToggleGroup|layout)$/,
    'stack',
  ],
  [/\b(?:(?:Frame|Relative|Constraint|Coordinator|Motion|CollapsingToolbar)Layout|merge)$/, 'frame'],
  [/(?:AppBarLayout|TabLayout|Navigation(?:Rail)?View|BottomAppBar|SearchBar|SearchView)$/, 'painted'],
];

export function kindOf({ name }: MarkupNode): Kind {
  const kinds = LIBRARY.test(name) ? [...LEAVES, ...CONTAINERS] : LEAVES;
  return kinds.find(([pattern]) => pattern.test(name))?.[1] ?? 'unknown';
}

export const shortName = ({ name }: MarkupNode): string => name.slice(name.lastIndexOf('.') + 1);

/** In the order in which one stands for a view's content. */
export const TEXT_ATTRIBUTES = [
  'textColor',
  'titleTextColor',
  'subtitleTextColor',
  'tabTextColor',
  'tabSelectedTextColor',
  'itemTextColor',
  'textColorHint',
  'textColorLink',
  'hintTextColor',
];
export const ICON_ATTRIBUTES = ['tint', 'iconTint', 'drawableTint', 'navigationIconTint', 'itemIconTint'];
export const BACKGROUND_ATTRIBUTES = [
  'background',
  'backgroundTint',
  'cardBackgroundColor',
  'chipBackgroundColor',
  'boxBackgroundColor',
];
export const DECORATION = /stroke|shadow|divider|ripple|border|outline/i;
