// A seeded monorepo: a React app with Tailwind and Sass, and an Android, a Flutter and an iOS app.
import { randomNumbers } from '../support/random';

const COLORS = 60;
const FILES_IN_FOLDER = 20;

export interface Kind {
  readonly label: string;
  /** Of every 100 files. */
  readonly share: number;
  readonly pathOf: (index: number) => string;
  readonly textOf: (index: number) => string;
  /** Matches the start of each use of a color's name. */
  readonly names: RegExp;
}

const random = randomNumbers();
const below = (count: number) => Math.floor(random() * count);
const LIGHT_FROM = COLORS / 2;
/** The share of text colors that are light, and so fail on their backgrounds. */
const FAILING = 0.05;
const hex = (isLight = false) =>
  [0, 1, 2].map(() => ((isLight ? 208 : 16) + below(48)).toString(16)).join('');
const repeat = (count: number, write: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => write(index)).join('\n');
const eachColor = (write: (name: string, hex: string) => string, isDarkTheme = false) =>
  repeat(COLORS, (index) => write(`tone${index}`, hex(index >= LIGHT_FROM !== isDarkTheme)));
const paper = () => `tone${LIGHT_FROM + below(LIGHT_FROM)}`;
const ink = () => (random() < FAILING ? paper() : `tone${below(LIGHT_FROM)}`);
const feature = (index: number) => `feature${Math.floor(index / FILES_IN_FOLDER)}`;
/** From 2 to 12, mostly few, as the lengths of real files go. */
const parts = (write: (part: number) => string) => repeat(2 + Math.floor(random() ** 2 * 11), write);

function component(index: number) {
  const other = below(index + 1);
  return `import { useMemo, useState } from 'react';
import { View${other}Part0 as Child } from '@/${feature(other)}';
import { colors } from '@/theme';

interface Props { title: string; items: { id: number; label: string }[]; onPick(id: number): void }
${parts(
  (part) => `
export function View${index}Part${part}({ title, items, onPick }: Props) {
  const [query, setQuery] = useState('');
  const shown = useMemo(() => items.filter(({ label }) => label.includes(query)), [items, query]);
  return (
    <section className="flex flex-col gap-2 rounded p-4 bg-${paper()} text-slate-900 dark:text-slate-100">
      <h2 style={{ color: colors.${ink()}, backgroundColor: colors.${paper()}, fontSize: 14 }}>{title}</h2>
      <input className="border px-2 text-sm" value={query} onChange={(event) => setQuery(event.target.value)} />
      {shown.map(({ id, label }) => <Child key={id} title={label} items={[]} onPick={() => onPick(id)} />)}
    </section>
  );
}`,
)}\n`;
}

const rules = (index: number, value: (name: string) => string) =>
  parts(
    (part) =>
      `.block${index}-${part} {\n  display: flex;\n  margin: 0 auto;\n  color: ${value(ink())};\n  background: ${value(paper())};\n}\n.block${index}-${part} a:hover {\n  padding: 4px 8px;\n  border: 1px solid #${hex()};\n}`,
  );

const script = { pathOf: (index: number) => `web/src/${feature(index)}/View${index}.tsx`, textOf: component };

export const KINDS: Kind[] = [
  { label: 'TSX constant', share: 50, ...script, names: /(?<=colors\.)tone/g },
  { label: 'Tailwind class', share: 0, ...script, names: /bg-tone/g },
  {
    label: 'CSS variable',
    share: 10,
    pathOf: (index) => `web/src/${feature(index)}/view${index}.css`,
    textOf: (index) => rules(index, (name) => `var(--${name})`),
    names: /--tone/g,
  },
  {
    label: 'Sass module',
    share: 10,
    pathOf: (index) => `web/src/${feature(index)}/view${index}.scss`,
    textOf: (index) => `@use '../theme/palette';\n${rules(index, (name) => `palette.$${name}`)}`,
    names: /\$tone/g,
  },
  {
    label: 'Android resource',
    share: 5,
    pathOf: (index) => `android/app/src/main/res/layout/view${index}.xml`,
    textOf: () =>
      `<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android">\n${parts((part) => `  <TextView android:id="@+id/label${part}" android:layout_width="match_parent" android:layout_height="wrap_content"\n    android:textColor="@color/${ink()}" android:background="@color/${paper()}" />`)}\n</LinearLayout>\n`,
    names: /@color\/tone/g,
  },
  {
    label: 'Kotlin constant',
    share: 10,
    pathOf: (index) => `android/app/src/main/java/app/${feature(index)}/View${index}.kt`,
    textOf: (index) =>
      `package app.${feature(index)}\n\nimport androidx.compose.material3.Text\nimport app.theme.Palette\n${parts((part) => `\n@Composable\nfun View${index}Part${part}(items: List<Item>, onPick: (Int) -> Unit) {\n    var query by remember { mutableStateOf("") }\n    Column(modifier = Modifier.padding(16.dp).background(Palette.${paper()})) {\n        items.filter { it.label.contains(query) }.forEach { item ->\n            Text(text = item.label, color = Palette.${ink()}, modifier = Modifier.clickable { onPick(item.id) })\n        }\n    }\n}`)}\n`,
    names: /(?<=Palette\.)tone/g,
  },
  {
    label: 'Dart constant',
    share: 10,
    pathOf: (index) => `flutter/lib/${feature(index)}/view${index}.dart`,
    textOf: (index) =>
      `import 'package:flutter/material.dart';\nimport 'package:sample/palette.dart';\n${parts((part) => `\nclass View${index}Part${part} extends StatelessWidget {\n  const View${index}Part${part}({super.key, required this.title});\n  final String title;\n\n  @override\n  Widget build(BuildContext context) {\n    return Container(\n      padding: const EdgeInsets.all(16),\n      color: Palette.${paper()},\n      child: Text(title, style: TextStyle(color: Palette.${ink()}, fontSize: 14)),\n    );\n  }\n}`)}\n`,
    names: /(?<=Palette\.)tone/g,
  },
  {
    label: 'Swift constant',
    share: 5,
    pathOf: (index) => `ios/App/${feature(index)}/View${index}.swift`,
    textOf: (index) =>
      `import SwiftUI\n${parts((part) => `\nstruct View${index}Part${part}: View {\n    let title: String\n    @State private var query = ""\n\n    var body: some View {\n        VStack(spacing: 8) {\n            Text(title).font(.headline).foregroundColor(Color.${ink()})\n            TextField("Search", text: $query)\n        }\n        .padding(16)\n        .background(Color.${paper()})\n    }\n}`)}\n`,
    names: /(?<=Color\.)tone/g,
  },
];

const variables = (isDarkTheme = false) => eachColor((name, hex) => `  --${name}: #${hex};`, isDarkTheme);
const resources = (isDarkTheme = false) =>
  `<resources>\n${eachColor((name, hex) => `  <color name="${name}">#${hex}</color>`, isDarkTheme)}\n</resources>\n`;

const themeFiles = () => ({
  'web/package.json': '{ "name": "web", "dependencies": { "react": "^19.0.0", "tailwindcss": "^4.0.0" } }',
  'web/tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
  'web/src/app.css': `@import 'tailwindcss';\n:root {\n${variables()}\n}\n.dark {\n${variables(true)}\n}\n@theme inline {\n${eachColor((name) => `  --color-${name}: var(--${name});`)}\n}\n`,
  'web/src/theme/index.ts': "export * from './colors';\n",
  'web/src/theme/colors.ts': `export const colors = {\n${eachColor((name, hex) => `  ${name}: '#${hex}',`)}\n} as const;\n`,
  'web/src/theme/_palette.scss': eachColor((name, hex) => `$${name}: #${hex} !default;`),
  'android/settings.gradle.kts': 'include(":app")\n',
  'android/app/build.gradle.kts': 'android { namespace = "app" }\n',
  'android/app/src/main/res/values/colors.xml': resources(),
  'android/app/src/main/res/values-night/colors.xml': resources(true),
  'android/app/src/main/java/app/theme/Palette.kt': `package app.theme\n\nimport androidx.compose.ui.graphics.Color\n\nobject Palette {\n${eachColor((name, hex) => `    val ${name} = Color(0xFF${hex})`)}\n}\n`,
  'flutter/pubspec.yaml': 'name: sample\ndependencies:\n  flutter:\n    sdk: flutter\n',
  'flutter/lib/palette.dart': `import 'package:flutter/material.dart';\n\nclass Palette {\n${eachColor((name, hex) => `  static const ${name} = Color(0xFF${hex});`)}\n}\n`,
  'ios/App/Palette.swift': `import SwiftUI\n\nextension Color {\n${eachColor((name, hex) => `    static let ${name} = Color(white: Double(0x${hex.slice(0, 2)}) / 255)`)}\n}\n`,
});

/** `size` source files, and the themes and barrels that they use. */
export function sampleProject(size: number) {
  const files: Record<string, string> = themeFiles();
  for (const { share, pathOf, textOf } of KINDS)
    for (let index = 0; index < (size * share) / 100; index++) files[pathOf(index)] = textOf(index);
  for (let index = 0; script.pathOf(index) in files; index++) {
    const barrel = `web/src/${feature(index)}/index.ts`;
    files[barrel] = `${files[barrel] ?? ''}export * from './View${index}';\n`;
  }
  return files;
}
