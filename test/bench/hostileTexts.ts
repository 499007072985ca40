// Texts that would make a careless reader or evaluator loop, overflow its stack or take quadratic time.
import { KINDS } from './sampleProject';

const LENGTH = 100_000;
const CHAIN = 2000;

const PIECES = [
  'a{',
  '(',
  '"',
  '/*',
  '#{',
  '${',
  '`${',
  '<a ',
  '<a>',
  'a:',
  'a.',
  'a?',
  ' ',
  '#',
  'rgb(',
  'url(',
  'color:',
  '/[',
  'Color(',
  '-',
  'text-[',
  '$a:$a;',
  '--a:1;',
  '\n',
];
const STARTS = ['', 'a{color:', '<a class="bg-white ', '"color: '];

/** For each file, how its language defines name number `index` by others. */
const DEFINITIONS: Record<string, ((index: number, first: number, second: number) => string) | undefined> = {
  'a.css': (index, a, b) =>
    `:root{--c${index}:color-mix(in srgb,var(--c${a}),var(--c${b}));color:var(--c${index});background:#fff}`,
  'a.scss': (index, a, b) =>
    `@function f${index}(){@return mix(f${a}(),f${b}())} a{color:f${index}();background:#fff}`,
  'a.less': (index, a, b) => `@c${index}:mix(@c${a},@c${b}); a{color:@c${index};background:#fff}`,
  'a.tsx': (index, a, b) =>
    `const c${index} = { ...c${a}, ...c${b}, color: c${a}.color, background: '#fff' };`,
  'a.kt': (index, a, b) => `val c${index}: Color = if (dark) c${a} else c${b}.copy(alpha = 0.5f)`,
  'A.java': (index, a, b) => `class C${index} { static final int COLOR = dark ? C${a}.COLOR : C${b}.COLOR; }`,
  'a.dart': (index, a, b) => `final Color c${index} = dark ? c${a} : c${b}.withOpacity(0.5);`,
  'a.swift': (index, a, b) => `let c${index}: Color = dark ? c${a} : c${b}.opacity(0.5)`,
  'res/values/a.xml': (index, a) => `<resources><color name="c${index}">@color/c${a}</color></resources>`,
  'a.sass': undefined,
  'a.html': undefined,
  'a.md': undefined,
  'a.json': undefined,
  'a.yaml': undefined,
  'a.txt': undefined,
};

export const HOSTILE_PATHS = Object.keys(DEFINITIONS);

export function* hostileTexts(path: string) {
  for (const piece of PIECES)
    for (const start of STARTS)
      yield {
        label: `100 kB of ${JSON.stringify(start + piece)}`,
        text: start + piece.repeat(LENGTH / piece.length),
      };

  const define = DEFINITIONS[path];
  const lines = (write: (index: number) => string) =>
    Array.from({ length: CHAIN }, (_, index) => write(index)).join('\n');
  if (define) {
    yield {
      label: `a cycle of ${CHAIN} names`,
      text: lines((index) => define(index, (index + 1) % CHAIN, (index + 2) % CHAIN)),
    };
    yield {
      label: `${CHAIN} names that each use themselves`,
      text: lines((index) => define(index, index, index)),
    };
  }

  const kind = KINDS.find(({ pathOf }) => pathOf(0).endsWith(path.slice(path.lastIndexOf('.'))));
  if (kind) {
    let text = '';
    for (let index = 0; text.length < 4 * LENGTH; index++) text += kind.textOf(index);
    yield { label: '400 kB of code', text };
    yield { label: '400 kB of code without closing brackets', text: text.replace(/[)}>]/g, '') };
  }
}
