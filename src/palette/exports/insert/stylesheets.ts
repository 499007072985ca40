// CSS, SCSS, Sass and Less: in a file of their own, a <style> element or a tagged template.
import { InputError } from '../../../inputError';
import type { Span } from '../../../span';
import { customProperties, themeVariables, variables, wrapped } from '../declarations';
import type { Group } from '../groups';
import { type Block, type Member, blocksOf, childAt, cutsAfter, headOf, membersOf, touches } from './blocks';
import { masked } from './mask';
import { type Place, around, insertAt, memberBefore } from './place';

export type Dialect = 'css' | 'scss' | 'sass' | 'less';
export type StyleFormat = 'css' | 'scss' | 'tailwind';

export interface Stylesheet {
  readonly dialect: Dialect;
  readonly region?: Span;
  /** Where a `:root` would match nothing, and why. */
  readonly scoping?: string;
}

const STATEMENTS = cutsAfter(/;|\}(?!\s*(?:@else\b|[;!]))/g);
const INDENTED_STATEMENTS = cutsAfter(/(?<!,\s*)\n(?=[^\s)\]])(?!@else\b)/g);
/** These leave it to the block around them whether declarations or rules belong inside. */
const CONDITION = /^@(?:media|supports|layer|if|else)\b/i;
/** Inside a rule these take declarations too, and outside one no `:root` would match in them. */
const NARROWING = /^@(?:container|scope|starting-style|include|variant)\b/i;
const TAKES_DECLARATIONS = /^@(?:theme|utility|mixin)\b/;
const THEME = /^@theme\b/;

/** Not an at-rule, the value of a custom property, or Sass's nested properties. */
const isSelector = (head: string): boolean => !/^@|^--|:$|^[\w-]+:\s/.test(head);

export function styleElementAt(text: string, offset: number): Stylesheet {
  const elements =
    /<!--[^]*?-->|<script\b[^]*?<\/script|(<style\b((?:"[^"]*"|'[^']*'|[^"'>])*)>(?:\s*<!\[CDATA\[)?)([^]*?)(?:\]\]>\s*)?<\/style/gi;
  for (const { 1: opening, 2: attributes, 3: content, index } of text.matchAll(elements)) {
    if (!opening) continue;
    const region = { start: index + opening.length, end: index + opening.length + content.length };
    if (!touches({ start: index, end: region.end }, offset)) continue;
    const language = /\blang=["']?(\w+)/.exec(attributes)?.[1] ?? 'css';
    if (language.startsWith('styl')) throw new InputError('No export is written in Stylus.');
    const dialect = (['scss', 'sass', 'less'] as const).find((name) => name === language) ?? 'css';
    return { dialect, region, scoping: /\sscoped\b/.test(attributes) ? 'a scoped <style>' : undefined };
  }
  throw new InputError('Put the cursor inside a <style> element.');
}

export function styleTemplateAt(text: string, offset: number): Stylesheet | undefined {
  const template = around(masked(text, 'script').strings, offset);
  if (!template || text[template.start] !== '`' || template.end === Infinity) return undefined;
  const tag = text.slice(text.lastIndexOf('\n', template.start) + 1, template.start);
  if (!/\b(?:css|createGlobalStyle|styled[.(].*)$/.test(tag)) return undefined;
  const region = { start: template.start + 1, end: template.end - 1 };
  return {
    dialect: 'scss',
    region,
    scoping: /createGlobalStyle$/.test(tag) ? undefined : "a component's styles",
  };
}

interface Level {
  readonly block: Block;
  readonly members: Member[];
  readonly takesDeclarations: boolean;
}

const nameIn = (declaration: string): string | undefined => /^((?:--|[$@])[\w-]+)\s*:/.exec(declaration)?.[1];

export function placeInStylesheet(
  text: string,
  cursor: number,
  { dialect, region, scoping }: Stylesheet,
  format: StyleFormat,
  group: Group,
): Place {
  if (format === 'scss' && dialect === 'css')
    throw new InputError('Plain CSS has no SCSS variables. Choose the format CSS variables.');
  const source = masked(text, dialect === 'css' ? 'css' : 'preprocessed', region);
  const split = dialect === 'sass' ? INDENTED_STATEMENTS : STATEMENTS;
  const levelOf = (block: Block, takesDeclarations = false): Level => ({
    block,
    members: membersOf(source.mask, block, split),
    takesDeclarations,
  });
  const top = levelOf(blocksOf(source, region));

  const enter = (level: Level): Level => {
    const child = childAt(level.block, cursor);
    // A Sass or Less variable in a block would be local to it.
    if (child?.bracket !== '{' || format === 'scss') return level;
    const head = headOf(level.members, child);
    if (THEME.test(head)) return levelOf(child, true);
    if (format === 'tailwind') return level;
    if (CONDITION.test(head) || (level.takesDeclarations && NARROWING.test(head)))
      return enter(levelOf(child, level.takesDeclarations));
    return isSelector(head) || TAKES_DECLARATIONS.test(head) ? enter(levelOf(child, true)) : level;
  };
  const { block, members, takesDeclarations } = enter(top);

  const wrapper = takesDeclarations
    ? undefined
    : { css: ':root', tailwind: '@theme', scss: undefined }[format];
  if (wrapper === ':root' && scoping)
    throw new InputError(`:root matches nothing in ${scoping}. Put the cursor inside a rule.`);
  const declarations = {
    css: () => customProperties(group),
    tailwind: () => themeVariables(group),
    scss: () => variables(group, dialect === 'less' ? '@' : '$'),
  }[format]();
  const lines = wrapper ? wrapped(`${wrapper} {`, declarations) : declarations;

  // Sass's variables must come before their uses, and may come before an import. Rules may not.
  const leading =
    format === 'scss'
      ? /^@charset\b/
      : dialect === 'css'
        ? /^@(?:charset|import|namespace)\b/
        : /^@(?:charset|use|forward|namespace)\b/;
  const earliest = members.filter(({ outline }) => leading.test(outline)).at(-1)?.end ?? 0;
  const offset = Math.max(
    earliest,
    (format === 'scss' ? around(members, cursor)?.start : undefined) ?? cursor,
  );

  const rivals = wrapper
    ? members
        .filter(({ outline }) => outline.split(/[\s{]/)[0] === wrapper)
        .flatMap(({ start, end }) => source.mask.slice(start, end).split(/[{;\n]/))
    : members.map(({ outline }) => outline);
  const taken = new Set(rivals.map((statement) => nameIn(statement.trim())));
  const previous = memberBefore(members, offset);
  const lacksSemicolon = dialect !== 'sass' && previous && !/[;}]$/.test(previous.outline);
  return {
    source,
    block,
    members,
    offset,
    lines:
      dialect === 'sass'
        ? lines.filter((line) => line !== '}').map((line) => line.replace(/;$| \{$/, ''))
        : lines,
    standsApart: wrapper !== undefined,
    clash: declarations.map(nameIn).find((name) => name && taken.has(name)),
    edits: lacksSemicolon ? [insertAt(previous.end, ';')] : [],
  };
}
