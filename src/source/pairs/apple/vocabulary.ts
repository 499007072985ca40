// SwiftUI's own views and modifiers, by what they do to the colors of a text.

const anyOf = (patterns: string): RegExp => new RegExp(`^(?:${patterns.trim().split(/\s+/).join('|')})$`);

/** They lay their content out and paint nothing. */
export const CONTAINER = anyOf(`
  (?:Lazy)?[HV]Stack Lazy[HV]Grid Grid GridRow Group ForEach ScrollView ScrollViewReader GeometryReader
  ViewThatFits AnyView TimelineView Section DisclosureGroup LabeledContent`);

export const LIST = anyOf('List Form Table');
export const SCREEN = anyOf('Navigation(?:View|Stack|SplitView)');
export const BUTTON = anyOf('Button Link NavigationLink ShareLink Menu');
export const FIELD = anyOf('TextField SecureField TextEditor');
export const TEXT = anyOf('Text Label Toggle Stepper');
export const SHAPE = anyOf('(?:(?:Uneven)?Rounded)?Rectangle Circle Capsule Ellipse ContainerRelativeShape');
export const WITHOUT_TEXT = anyOf('Spacer Divider EmptyView Path Slider ProgressView Color \\w+Mark');
export const PICTURE = /(?:Gradient|Image|Material)$|^(?:gradient|bar|Map|VideoPlayer)$/;

export const SETS_COLOR = anyOf('foregroundColor foregroundStyle');
export const STROKES = anyOf('stroke strokeBorder');
export const DECORATES = anyOf(
  'stroke strokeBorder border shadow underline strikethrough list\\w+SeparatorTint',
);

/** Modifiers that leave a view's colors, and what is behind it, as they are. */
export const NEUTRAL = anyOf(`
  padding frame fixedSize layoutPriority aspectRatio scaledToFi(?:t|ll) resizable imageScale containerRelativeFrame
  cornerRadius clipShape clipped contentShape border shadow ignoresSafeArea edgesIgnoringSafeArea zIndex
  line[A-Z]\\w+ multilineTextAlignment truncationMode minimumScaleFactor allowsTightening kerning tracking italic
  underline strikethrough monospaced\\w* font(?:Design|Width) text(?:Case|Selection|ContentType|InputAutocapitalization)
  keyboard\\w+ autocapitalization autocorrectionDisabled disableAutocorrection submitLabel focus\\w+ labelsHidden
  on(?:Appear|Disappear|Change|Receive|Submit|Hover|Delete|Move|Drag|Drop|OpenURL|\\w+Gesture) task refreshable
  (?:simultaneousG|highPriorityG|g)esture allowsHitTesting accessibility\\w* help id tag environmentObject
  animation transition contentTransition matchedGeometryEffect controlSize buttonBorderShape
  navigation\\w+ toolbar\\w* sheet fullScreenCover popover alert confirmationDialog contextMenu swipeActions searchable
  presentation\\w+ scroll\\w+ list(?:Style|RowInsets|RowSeparator\\w*) grid\\w+ alignmentGuide dynamicTypeSize tabItem
  preferredColorScheme renderingMode symbolVariant`);

/** They change the colors of all that is in them, backgrounds too. */
export const FILTER = anyOf(`
  blendMode colorInvert colorMultiply brightness contrast saturation grayscale hueRotation luminanceToAlpha blur mask`);

/** The system draws what is in their closures in its own way, or only uses its outline. */
export const REDRAWS = anyOf('contextMenu alert confirmationDialog swipeActions tabItem mask Picker');
