import { itPairs } from '../../support/pairs';

const TAILWIND = { 'package.json': '{ "devDependencies": { "tailwindcss": "^4.1.0" } }' };
const jsx = (code: string, more = {}) => ({ ...TAILWIND, 'a.jsx': code, ...more });
const page = (body: string, css = '', more = {}) => ({
  'a.html': `<!doctype html><link rel="stylesheet" href="a.css"><body>${body}</body>`,
  'a.css': css,
  ...more,
});

describe('Pairs in a page', () =>
  itPairs([
    [
      "the browser's white",
      page('<p>Hi</p>', 'p{color:‸#888}'),
      "#888888 on #ffffff from the browser's default, fails",
    ],
    [
      'an end tag that is left out',
      page('<ul><li class="a">x<li>y</ul>', '.a{background:#000} ul{background:#eee} li+li{color:‸#888}'),
      '#888888 on #eeeeee from ul, fails',
    ],
    [
      'a variable that each element sets',
      page('<a class="b c">x</a>', '.b{color:‸var(--i);background:#fff} .c{--i:#888} .d{--i:#111}'),
      '#888888 on #ffffff from .b, fails',
    ],
    [
      'a size from a root that is scaled',
      page('<p>x</p>', 'html{font-size:62.5%} p{color:‸#888;font-size:2rem}'),
      "#888888 on #ffffff from the browser's default, fails",
    ],
    [
      'an inherited large size',
      page('<h1><b>x</b></h1>', 'b{color:‸#888}'),
      "#888888 on #ffffff from the browser's default, large",
    ],
    [
      'a picture behind it',
      page('<div><img><p>x</p></div>', 'div{background:#eee} img{position:absolute} p{color:‸#888}'),
      '#888888 on #eeeeee from div, assumed',
    ],
    [
      'a small badge beside it',
      page(
        '<div><b></b><p>x</p></div>',
        'div{background:#eee} b{position:absolute;width:8px;background:red} p{color:‸#888}',
      ),
      '#888888 on #eeeeee from div, fails',
    ],
    [
      'a stylesheet from another host',
      {
        'a.html': '<link rel="stylesheet" href="//x.test/kit.css"><p class="note" style="color:‸#888">x</p>',
      },
      "#888888 on #ffffff from the browser's default, assumed",
    ],
    [
      'a rule that nothing matches',
      page('<p>x</p>', '.old{color:‸#888;background:#fff}'),
      '#888888 on #ffffff from .old, assumed',
    ],
    [
      'a rule for what a script adds',
      page('<script>add("toast")</script>', '.toast{color:‸#888;background:#fff}'),
      '#888888 on #ffffff from .toast, fails',
    ],
    [
      'an icon that is all of a link',
      page('<a href="x"><svg></svg></a>', 'a{color:‸#aaa}'),
      "#aaaaaa on #ffffff from the browser's default, icon, fails",
    ],
    [
      'an icon beside words',
      page('<p><svg></svg> x</p>', 'svg{color:‸#aaa}'),
      "#aaaaaa on #ffffff from the browser's default, icon, assumed",
    ],
    [
      'states in :is()',
      page('<a href="x"><svg></svg></a>', 'a:is(:hover, :focus){color:‸#888;background:#fff}'),
      '#888888 on #ffffff from a:is(:hover, :focus), icon',
    ],
    [
      'a field that Tailwind 3 leaves white',
      {
        'package.json': '{ "devDependencies": { "tailwindcss": "^3.4.0" } }',
        'a.html': '<!doctype html><p class="bg-[#eee]"><input class="‸text-[#888]">',
      },
      '#888888 on #ffffff from <input>, fails',
    ],
    [
      'one that Tailwind 4 makes clear',
      { ...TAILWIND, 'a.html': '<!doctype html><p class="bg-[#eee]"><input class="‸text-[#888]">' },
      '#888888 on #eeeeee from <p>, fails',
    ],
    ['a border', page('<p>x</p>', 'p{border:1px solid ‸#eee;background:#fff}'), 'decoration'],
  ]));

describe('Pairs without markup', () =>
  itPairs([
    [
      "the page's background, in each theme",
      { 'a.css': 'p{color:‸#888}', 'g.css': 'body{background:#fff} .dark body{background:#111}' },
      '#888888 on #ffffff from body, assumed; #888888 on #111111 from .dark body, assumed',
    ],
    [
      'a BEM part',
      { 'a.css': '.card{background:#eee} .card__title{color:‸#888}' },
      '#888888 on #eeeeee from .card, fails',
    ],
    [
      'a BEM modifier',
      { 'a.css': '.btn{color:#fff} .btn--soft{background:‸#ccc}' },
      '#ffffff on #cccccc from .btn--soft, fails',
    ],
    [
      'a rule for narrow windows',
      { 'a.css': '.a{background:#000;color:#fff} @media (max-width:500px){.a{color:‸#333}}' },
      '#333333 on #000000 from .a, fails',
    ],
    [
      'a rule for print',
      { 'a.css': '.a{background:#000;color:‸#fff} @media print{.a{background:#fff}}' },
      '#ffffff on #000000 from .a',
    ],
    [
      'a list of selectors whose 1,000th character is in the middle of one',
      {
        'a.css': `${'.ui.a-long-name-for-a-field.with-another-one.error, '.repeat(19)}${' '.repeat(9)}.ui.last{background:#fff} .ui.dim{color:‸#888}`,
      },
      '',
    ],
    [
      'a body that another rule covers',
      { 'a.css': 'body{color:#222} body.open{background:‸#555} body.open > .main{background:#fff}' },
      '#222222 on #555555 from body.open, assumed',
    ],
    [
      'a body that none does',
      { 'a.css': 'body{color:#222} body.open{background:‸#555}' },
      '#222222 on #555555 from body.open, fails',
    ],
    ['two rules that would hide the text', { 'a.css': '.a{color:#fff} .a:hover{background:‸#fff}' }, ''],
    [
      'a copy that no page links',
      page('<p>x</p>', '', { 'b.css': '.a{color:‸#888;background:#fff}' }),
      '#888888 on #ffffff from .a, assumed',
    ],
    [
      'a stylesheet away from those that pages link',
      page('<p>x</p>', '', { 'kit/b.css': '.a{color:‸#888;background:#fff}' }),
      '#888888 on #ffffff from .a, fails',
    ],
    [
      'a mixin that may override a weaker rule',
      { 'a.scss': 'p{color:#888} p.tip{@include ink(small);background:‸#fff}' },
      '#888888 on #ffffff from p.tip, assumed',
    ],
    [
      'a mixin that is given a color',
      { 'a.scss': '.tip{color:‸#888;background:#fff;@include ink(#000);@include round}' },
      '#888888 on #ffffff from .tip, assumed',
    ],
    [
      'a mixin beside both colors',
      { 'a.scss': '.tip{color:‸#888;background:#fff;@include round}' },
      '#888888 on #ffffff from .tip, fails',
    ],
    [
      'a class that disables',
      { 'a.css': '.disable{color:‸#888;background:#fff}' },
      '#888888 on #ffffff from .disable',
    ],
    [
      'a box without content',
      { 'a.css': '.a::before{content:"";color:‸#fff;background:#ccc}' },
      '#ffffff on #cccccc from .a::before, assumed',
    ],
    [
      'a role beside its own',
      { 'a.css': ':root{--card:#eee;--card-foreground:‸#888}' },
      '#888888 on #eeeeee from --card, assumed',
    ],
    [
      "a VS Code theme's",
      { 'a.json': '{"colors":{"tab.activeBackground":"#eeeeee","tab.activeForeground":"‸#888888"}}' },
      '#888888 on #eeeeee from tab.activeBackground, fails',
    ],
  ]));

describe('Pairs in components', () => {
  const CARD = {
    'card.jsx': `const look = cva('p-2', { variants: { tone: { plain: 'bg-white', deep: 'bg-black' } }, defaultVariants: { tone: 'plain' } });
      export function Card({ tone, className, ...props }) { return <div className={cn(look({ tone }), className)} {...props} />; }`,
  };
  const inCard = (props: string) =>
    jsx(`import { Card } from './card'; <Card ${props}><p className="‸text-[#888]">x</p></Card>`, CARD);
  itPairs([
    ["the project's own component", inCard(''), '#888888 on #ffffff from <Card>, fails'],
    ['its variant', inCard('tone="deep"'), '#888888 on #000000 from <Card>'],
    ['a class that it is given', inCard('className="bg-[#eee]"'), '#888888 on #eeeeee from <Card>, fails'],
    ['a variant that is not known', inCard('tone={tone}'), '#888888 on #ffffff from <Card>, assumed'],
    [
      "a library's component",
      jsx(
        `import { Card } from 'kit'; <div className="bg-white"><Card><p className="‸text-[#888]">x</p></Card></div>`,
      ),
      '#888888 on #ffffff from <div>, assumed',
    ],
    [
      'branches of one condition',
      jsx(
        `<div className={on ? 'bg-black' : 'bg-white'}><p className={on ? '‸text-white' : 'text-black'}>x</p></div>`,
      ),
      '#ffffff on #000000 from <div>',
    ],
    [
      'a class that may be added',
      jsx(`<p className={cn('bg-white ‸text-[#888]', on && 'bg-black')}>x</p>`),
      '#888888 on #ffffff from <p>, assumed',
    ],
    [
      "an ancestor's hover",
      jsx(`<a className="group bg-white hover:bg-black"><p className="group-hover:‸text-white">x</p></a>`),
      '#ffffff on #000000 from <a>',
    ],
    [
      'a text color that the dark theme replaces',
      jsx(`<p className="bg-card ‸text-black dark:text-white">x</p>`, {
        'a.css': '@import "tailwindcss"; @theme { --color-card: #fff } .dark { --color-card: #111 }',
      }),
      '#000000 on #ffffff from <p>',
    ],
    [
      'one that it does not',
      jsx(`<p className="bg-white dark:bg-[#111] ‸text-black">x</p>`),
      '#000000 on #ffffff from <p>; #000000 on #111111 from <p>, fails',
    ],
    [
      'a dark theme that the file shows no sign of',
      jsx(`<p className="bg-white ‸text-ink">x</p>`, {
        'a.css': '@import "tailwindcss"; @theme { --color-ink: #111 } .dark { --color-ink: #888 }',
      }),
      '#111111 on #ffffff from <p>; #888888 on #ffffff from <p>, assumed',
    ],
    [
      "the app's body",
      jsx(`<p className="‸text-[#888]">x</p>`, {
        'layout.jsx': '<html><body className="bg-[#eee]">{children}</body></html>',
      }),
      '#888888 on #eeeeee from the page, assumed',
    ],
    [
      "a role's own background",
      jsx(`<p className="‸text-brand-foreground">x</p>`, {
        'a.css': '@import "tailwindcss"; @theme { --color-brand: #123; --color-brand-foreground: #fff }',
      }),
      '#ffffff on #112233 from bg-brand, assumed',
    ],
    [
      'a CSS module',
      {
        'a.jsx': `import s from './a.module.css'; <div className={s.box}><p className={s.note}>x</p></div>`,
        'a.module.css': '.box{background:#eee} .note{color:‸#888}',
      },
      '#888888 on #eeeeee from .box, fails',
    ],
    [
      'styled components',
      {
        'a.jsx':
          'const Box = styled.div`background:#eee;`; const Note = styled.p`color:‸#888;`; <Box><Note>x</Note></Box>',
      },
      '#888888 on #eeeeee from <Box>, fails',
    ],
    [
      'a later style in a list',
      {
        'a.jsx': `const s = StyleSheet.create({ a: { backgroundColor: '#000' }, b: { backgroundColor: '#eee' } }); <View style={[s.a, s.b]}><Text style={{ color: '‸#888' }}>x</Text></View>`,
      },
      '#888888 on #eeeeee from <View>, fails',
    ],
    [
      'a Vue template',
      {
        'a.vue': `<template><div class="box"><p :class="{ note: on }">x</p></div></template><style scoped>.box{background:#eee} .note{color:‸#888}</style>`,
      },
      '#888888 on #eeeeee from .box, fails',
    ],
    [
      'a class that code adds beside a written one',
      {
        'a.vue': `<template><p :class="['score', tone(n)]">x</p></template><style>p,a{color:#aaa} .score{color:#111} p.good,a.good{background:‸#eee}</style>`,
      },
      '#111111 on #eeeeee from p.good',
    ],
    [
      "a rule for the inside of a library's component",
      {
        'a.vue': `<template><div class="box"><kit-field/></div></template><style>.box{background:#eee} .box .kit-field{color:‸#888}</style>`,
      },
      '#888888 on #eeeeee from .box, assumed',
    ],
    [
      'the same in a stylesheet that a component imports',
      {
        'a.jsx': `import './a.css'; import { Grid } from 'kit'; <div className="box"><Grid /></div>`,
        'a.css': '.box{background:#eee} .box a{color:‸#888}',
      },
      '#888888 on #eeeeee from .box, assumed',
    ],
    [
      'equal rules in two stylesheets of a bundle',
      {
        'a.jsx': `import './a.css'; import './b.css'; <p className="note deep">x</p>`,
        'a.css': '.note{color:‸#888;background:#fff}',
        'b.css': '.deep{background:#eee}',
      },
      '#888888 on #eeeeee from .deep, assumed',
    ],
    [
      'a Svelte template',
      {
        'a.svelte': `<div class="box"><p>{name}</p></div><style>.box{background:#eee} p{color:‸#888}</style>`,
      },
      '#888888 on #eeeeee from .box, fails',
    ],
    [
      'a background that a Svelte template fills in',
      {
        'a.svelte': `<div style="background:#eee"><p style="background: {fill}"><b style="color:‸#888">x</b></p></div>`,
      },
      '#888888 on #eeeeee from <div>, assumed',
    ],
    [
      'a width that it fills in',
      { 'a.svelte': `<p style="background:#eee; width: {share}%"><b style="color:‸#888">x</b></p>` },
      '#888888 on #eeeeee from <p>, fails',
    ],
    [
      "MUI's page",
      {
        'package.json': '{ "dependencies": { "@mui/material": "^7.0.0" } }',
        'a.jsx': `import { Typography } from '@mui/material'; <Typography color="‸text.secondary">x</Typography>`,
      },
      '#00000099 on #ffffff from the page, assumed',
    ],
  ]);
});

describe('Pairs in an object that no element is seen to have', () => {
  const PAIR = `{ color: '‸#888', background: '#fff' }`;
  const row = (code: string, verdict: string): [string, { 'a.ts': string }, string] => [
    code,
    { 'a.ts': code.replace('PAIR', PAIR) },
    `#888888 on #ffffff from this style object, ${verdict}`,
  ];
  itPairs([
    row('export default { data() { return { gauge: PAIR } } }', 'assumed'),
    row('new Chart(canvas, PAIR)', 'assumed'),
    row('function useStyles() { const gauge = PAIR; }', 'assumed'),
    row('export const noteStyle = PAIR', 'fails'),
    row('export const note: CSSProperties = PAIR', 'fails'),
    row('export default StyleSheet.create({ note: PAIR })', 'fails'),
    row('export const Note = styled.p(() => (PAIR))', 'fails'),
    row('createTheme({ MuiChip: { styleOverrides: { root: PAIR } } })', 'fails'),
  ]);
});

describe('Pairs among many rules with the same first class', () => {
  const OTHERS = Array.from({ length: 20 }, (_, index) => `.ui.kind${index}{background:#000}`).join('');
  const among = (body: string, rule: string) =>
    page(body, `${OTHERS} .ui{color:‸#888} ${rule}{background:#eee}`);
  itPairs(
    [
      ['<p class="ui note">x</p>', '.ui.note'],
      ['<div id="top"><p class="ui">x</p></div>', '#top > .ui'],
      ['<hr class="line"><p class="ui">x</p>', '.line + .ui'],
      ['<p class="ui">x</p>', '.ui:not(.note)'],
      ['<p class="ui md:note">x</p>', String.raw`.ui.md\:note`],
    ].map(([body, rule]) => [rule, among(body, rule), `#888888 on #eeeeee from ${rule}, fails`]),
  );
});
