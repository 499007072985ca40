// Searches for places where an app uses a color. They know nothing of Huescope. The first group is the use.
const CSS_VALUE = String.raw`(?<![\w$@-])(?:color|background(?:-color)?|border(?:-\w+)?-color|fill|stroke)\s*:\s*(?!\s|string|none|inherit|current|unset|initial|url|0|linear|radial|-webkit)([^;\n}]+)`;
const SCRIPT_VALUE = String.raw`(?<![\w.])(?:color|bgcolor|[a-z]+(?:[A-Z][a-z]+)?Color)\s*(?::|=\{|=(?=["']))\s*(?!\s|PropTypes|["']?(?:inherit|current|none|default)|string|number|Color)([^,\n}]+)`;
const NOT_A_COLOR =
  'xs|sm|base|md|lg|\\d*xl|left|center|right|start|end|justify|wrap|nowrap|balance|pretty|ellipsis|clip|none|current|inherit|cover|contain|no-repeat|gradient|linear|radial|opacity|offset|inset|solid|dashed|dotted|collapse|separate|spacing|line|rule|dash|box|radius|color|align|decoration|transform|width|[trblxyse]|\\d+|\\[[\\d.]';

const web = { files: /\.(?:[jt]sx?|html|vue|svelte|astro)$/ };
const classes = {
  ...web,
  pattern: String.raw`(?<=["'\x60\s:])((?:bg|text|border|ring|fill|stroke|from|to|divide)-(?!(?:${NOT_A_COLOR})(?![a-z]))[\w[(][^\s"'\x60]*)`,
};

export const SEARCHES = {
  shadcn: classes,
  tailwind: classes,
  mui: { ...web, pattern: SCRIPT_VALUE },
  styled: { ...web, pattern: String.raw`^\s*${CSS_VALUE.replace('[^;\\n}]+', '[^;\\n]+(?=;)')}` },
  sass: { files: /\.s[ac]ss$/, pattern: CSS_VALUE },
  native: { ...web, pattern: SCRIPT_VALUE },
  views: {
    files: /\/res\/(?:layout|drawable|values|color)[^/]*\/[^/]*\.xml$|\.(?:java|kt)$/,
    pattern: String.raw`(?:(?:[cC]olor|[tT]int|[bB]ackground)"?[=>]"?|(?=R\.color\.))(#\w+|@(?:android:)?color/[\w.]+|\?[\w:/]*[cC]olor\w*|R\.color\.\w+)`,
  },
  compose: {
    files: /\.kt$/,
    pattern: String.raw`(?:(?<!va[lr] )\b(?:color|tint|[a-z]\w*Color) = |\.background\((?!color|brush|Brush))([^,\n]+)`,
  },
  flutter: { files: /\.dart$/, pattern: String.raw`\b(?:color|[a-z]\w*Color): ([^,\n]+)` },
  swiftui: {
    files: /\.swift$/,
    pattern: String.raw`(?:\.(?:foregroundColor|foregroundStyle|fill|stroke|tint|accentColor|listRowBackground)\((?!\))|\.background\((?=\.?\w*[cC]olor)|\bcolor: (?!\w*Color[,)? ])|\.\w+Color = )([^,\n]+)`,
  },
};
