// What Flutter's widgets paint, and which of their arguments lie on that. Defaults are from the material library.

/** A path in the theme; or one for Material 3 and one for Material 2, where an empty one is not known. */
export type Default = string | readonly [material3: string, material2: string];

/** Where a color comes from, in this order: an argument, the `style`, the component's theme, the default. */
export interface Sources {
  readonly keys: readonly string[];
  readonly otherwise?: Default;
}

export interface Widget {
  /** The arguments that hold the widgets in it. */
  readonly slots: RegExp;
  readonly background?: Sources;
  /** Of the text in it. */
  readonly color?: Sources;
  /** Whether the icons in it take that color too. */
  readonly tintsIcons?: boolean;
  /** Its own part of ThemeData. */
  readonly theme?: string;
  /** Of the text in it, in logical pixels. */
  readonly size?: number | 'unknown';
  /** Whether it is disabled without an `onPressed`, and may take a ButtonStyle. */
  readonly isButton?: boolean;
  /** The arguments that put a picture, or something else, over its background. */
  readonly covers?: readonly string[];
}

/** In place of a path: the scheme's `primary` in a light theme, and its `surface` in a dark one. */
export const PRIMARY_SURFACE = 'primarySurface';

const CHILDREN =
  /^(?:child|children|slivers?|delegate|body|replacement|(?:first|second)Child|builder|(?:item|separator)Builder|)$/;
const BODY_TEXT = { keys: [], otherwise: 'textTheme.bodyMedium.color' };
/** The widget gives its text a color that is not worked out here. */
const OWN_TEXT = { keys: [], otherwise: '' };
const SHEET = { slots: CHILDREN, color: BODY_TEXT, size: 14 };
const BUTTON = { slots: /^(?:child|label|icon)$/, tintsIcons: true, size: 14, isButton: true };
const DIALOG = {
  slots: /^(?:child|children|title|content|actions|icon)$/,
  background: {
    keys: ['backgroundColor'],
    otherwise: ['colorScheme.surfaceContainerHigh', 'dialogBackgroundColor'],
  },
  theme: 'dialogTheme',
} as const;

const card = (role: string): Widget => ({
  ...SHEET,
  background: { keys: ['color'], otherwise: [`colorScheme.${role}`, 'cardColor'] },
  theme: 'cardTheme',
});

const filledButton = (fill: string, ink: string): Widget => ({
  ...BUTTON,
  background: { keys: ['backgroundColor'], otherwise: `colorScheme.${fill}` },
  color: { keys: ['foregroundColor'], otherwise: `colorScheme.${ink}` },
  theme: 'filledButtonTheme',
});

/** `primary` and `onPrimary` are the names from before Flutter 3.3. */
const plainButton = (theme: string): Widget => ({
  ...BUTTON,
  background: { keys: ['backgroundColor'] },
  color: { keys: ['foregroundColor', 'primary'], otherwise: 'colorScheme.primary' },
  theme,
});

/** Those that only lay out, clip, scroll, listen or build. */
const TRANSPARENT = `Align AnimatedAlign AnimatedBuilder AnimatedCrossFade AnimatedPadding AnimatedPositioned AnimatedScale
  AnimatedSize AnimatedSwitcher AbsorbPointer AspectRatio Baseline BlocBuilder BlocConsumer BlocListener BlocProvider Builder
  ButtonBar Center ClipOval ClipPath ClipRRect ClipRect Column ConstrainedBox Consumer CustomScrollView DefaultTabController
  Directionality Dismissible ExcludeSemantics Expanded FittedBox Flex Flexible Focus Form FractionallySizedBox FutureBuilder
  GestureDetector GetBuilder GridView Hero IgnorePointer IndexedStack InkResponse InkWell IntrinsicHeight IntrinsicWidth
  KeyedSubtree LayoutBuilder LimitedBox ListBody ListenableBuilder Listener ListView MediaQuery MergeSemantics MouseRegion
  NotificationListener Obx Offstage OrientationBuilder OverflowBar Padding PageView PopScope Positioned PositionedDirectional
  PreferredSize RefreshIndicator RepaintBoundary RotatedBox Row SafeArea ScaleTransition Scrollbar ScrollConfiguration
  SelectionArea Semantics SingleChildScrollView SizedBox SliverChildBuilderDelegate SliverChildListDelegate SliverFillRemaining
  SliverGrid SliverList SliverPadding SliverToBoxAdapter Stack StatefulBuilder StreamBuilder TabBarView Table TableCell Theme
  Tooltip Transform.rotate Transform.scale TweenAnimationBuilder ValueListenableBuilder Visibility WidgetSpan WillPopScope Wrap
  Opacity AnimatedOpacity FadeTransition DefaultTextStyle AnimatedDefaultTextStyle Text SelectableText AutoSizeText TextSpan
  DecoratedBox TableRow`;

const BY_NAMES: Readonly<Record<string, Widget>> = {
  [TRANSPARENT]: { slots: CHILDREN },
  RichText: { slots: /^text$/, color: OWN_TEXT },
  'Icon FaIcon ImageIcon': { slots: /^(?!)/, color: { keys: ['color'] } },
  'Container AnimatedContainer ColoredBox Ink PhysicalModel PhysicalShape': {
    slots: CHILDREN,
    background: { keys: ['color'] },
    covers: ['foregroundDecoration', 'image'],
  },
  Material: { ...SHEET, background: { keys: ['color'], otherwise: 'canvasColor' } },
  Card: card('surfaceContainerLow'),
  'Card.filled': card('surfaceContainerHighest'),
  'Card.outlined': card('surface'),
  Scaffold: {
    ...SHEET,
    slots: /^body$/,
    background: { keys: ['backgroundColor'], otherwise: 'scaffoldBackgroundColor' },
  },
  'CupertinoPageScaffold Drawer BottomSheet showModalBottomSheet': {
    slots: CHILDREN,
    background: { keys: ['backgroundColor'], otherwise: '' },
    color: OWN_TEXT,
  },
  BottomAppBar: { ...SHEET, background: { keys: ['color'], otherwise: '' }, theme: 'bottomAppBarTheme' },
  'AppBar SliverAppBar': {
    slots: /^(?:title|leading|actions|bottom)$/,
    background: { keys: ['backgroundColor', 'color'], otherwise: ['colorScheme.surface', PRIMARY_SURFACE] },
    color: { keys: ['foregroundColor'], otherwise: '' },
    theme: 'appBarTheme',
    size: 'unknown',
    covers: ['flexibleSpace'],
  },
  Dialog: { ...DIALOG, color: BODY_TEXT, size: 14 },
  'AlertDialog SimpleDialog': { ...DIALOG, color: OWN_TEXT, size: 'unknown' },
  SnackBar: {
    slots: /^content$/,
    background: { keys: ['backgroundColor'], otherwise: ['colorScheme.inverseSurface', ''] },
    color: { keys: ['contentTextStyle.color'], otherwise: ['colorScheme.onInverseSurface', ''] },
    theme: 'snackBarTheme',
    size: 14,
  },
  ListTile: {
    slots: /^(?:title|subtitle|leading|trailing)$/,
    background: { keys: ['tileColor'] },
    color: { keys: ['textColor'], otherwise: '' },
    theme: 'listTileTheme',
    size: 14,
    covers: ['selectedTileColor'],
  },
  CircleAvatar: {
    slots: CHILDREN,
    background: { keys: ['backgroundColor'], otherwise: ['colorScheme.primaryContainer', ''] },
    color: { keys: ['foregroundColor'], otherwise: ['colorScheme.onPrimaryContainer', ''] },
    tintsIcons: true,
    size: 16,
    covers: ['backgroundImage', 'foregroundImage'],
  },
  'Chip ActionChip': {
    slots: /^(?:label|avatar)$/,
    background: { keys: ['color', 'backgroundColor'], otherwise: '' },
    color: { keys: ['labelStyle.color'], otherwise: '' },
    theme: 'chipTheme',
    size: 14,
  },
  ElevatedButton: {
    ...BUTTON,
    background: {
      keys: ['backgroundColor', 'primary'],
      otherwise: ['colorScheme.surfaceContainerLow', 'colorScheme.primary'],
    },
    color: {
      keys: ['foregroundColor', 'onPrimary'],
      otherwise: ['colorScheme.primary', 'colorScheme.onPrimary'],
    },
    theme: 'elevatedButtonTheme',
  },
  FilledButton: filledButton('primary', 'onPrimary'),
  'FilledButton.tonal FilledButton.tonalIcon': filledButton('secondaryContainer', 'onSecondaryContainer'),
  TextButton: plainButton('textButtonTheme'),
  OutlinedButton: plainButton('outlinedButtonTheme'),
  IconButton: {
    ...BUTTON,
    background: { keys: ['backgroundColor'] },
    color: { keys: ['foregroundColor', 'color'], otherwise: '' },
    theme: 'iconButtonTheme',
  },
  'IconButton.filled IconButton.filledTonal': {
    ...BUTTON,
    background: { keys: ['backgroundColor'], otherwise: '' },
    color: { keys: ['foregroundColor', 'color'], otherwise: '' },
  },
  FloatingActionButton: {
    ...BUTTON,
    background: {
      keys: ['backgroundColor'],
      otherwise: ['colorScheme.primaryContainer', 'colorScheme.secondary'],
    },
    color: {
      keys: ['foregroundColor'],
      otherwise: ['colorScheme.onPrimaryContainer', 'colorScheme.onSecondary'],
    },
    theme: 'floatingActionButtonTheme',
  },
  'MaterialButton FlatButton CupertinoButton': {
    ...BUTTON,
    background: { keys: ['color'] },
    color: { keys: ['textColor'], otherwise: '' },
  },
  'RaisedButton CupertinoButton.filled': {
    ...BUTTON,
    background: { keys: ['color'], otherwise: '' },
    color: { keys: ['textColor'], otherwise: '' },
  },
};

const WIDGETS = new Map(
  Object.entries(BY_NAMES).flatMap(([names, widget]) => names.split(/\s+/).map((name) => [name, widget])),
);

/** A named constructor is like the plain one, unless it is listed. */
export function widgetNamed(callee: string): Widget | undefined {
  return WIDGETS.get(callee) ?? WIDGETS.get(callee.replace(/\.(?!of$)\w+$/, ''));
}
