// Design tokens: structured colors and aliases, as the Design Tokens Community Group's format has them.
import { type Node, findNodeAtLocation, getNodeValue, parse } from 'jsonc-parser';
import { type CssColor, parseCssColor } from '../../color/css';
import type { Span } from '../../span';
import { asObject, jsonTree } from '../project/json';
import { nearestRelated } from '../project/packages';
import { folderOf, nearness } from '../project/paths';
import type { TextIndex } from '../project/textIndex';
import type { SourceFile } from '../syntax/sourceFile';
import { type Evaluation, definitionAt } from './evaluation';
import type { Expression } from './expression';

const groups: TextIndex = {
  id: 'design tokens',
  accepts: (path) => /\.(?:json[c5]?|tokens)$/.test(path),
  keysIn: (text) =>
    /"\$?value"\s*:/.test(text)
      ? Array.from(text.matchAll(/"([^"\n]{1,80})"\s*:\s*\{/g), ([, key]) => key)
      : [],
};

const PERCENT_CHANNELS = /^(?:hsl|hwb)$/;

function cssOfStructured(value: unknown): string | undefined {
  const { colorSpace: space, components, alpha = 1 } = asObject(value);
  if (typeof space !== 'string' || !Array.isArray(components) || typeof alpha !== 'number') return undefined;
  const channels = components.map(
    (channel, i) => `${channel}${i > 0 && channel !== 'none' && PERCENT_CHANNELS.test(space) ? '%' : ''}`,
  );
  const rest = `${channels.join(' ')} / ${alpha})`;
  return /^(?:hsl|hwb|(?:ok)?l(?:ab|ch))$/.test(space) ? `${space}(${rest}` : `color(${space} ${rest}`;
}

/** Tokens Studio keeps each set of tokens under a key of its own. */
function valueAt(root: Node | undefined, keys: readonly string[]): Node | undefined {
  const within = (group: Node | undefined): Node | undefined =>
    group &&
    (findNodeAtLocation(group, [...keys, '$value']) ?? findNodeAtLocation(group, [...keys, 'value']));
  const inSets = within(root)
    ? []
    : (root?.children ?? []).flatMap((set) => within(set.children?.at(1)) ?? []);
  return within(root) ?? (inSets.length === 1 ? inSets[0] : undefined);
}

function follow(keys: readonly string[], from: string, evaluation: Evaluation): CssColor | undefined {
  const { project } = evaluation;
  const found = (paths: readonly string[]): { path: string; node: Node }[] =>
    paths.flatMap((path) => {
      const node = valueAt(jsonTree(project, path), keys);
      return node ? { path, node } : [];
    });
  const own = found([from]);
  const others =
    own.length > 0 ? own : found(nearestRelated(project, from, project.filesWith(groups, keys.at(-1) ?? '')));
  const beside = others.filter(({ path }) => folderOf(path) === folderOf(from));
  const candidates = (beside.length > 0 ? beside : others).sort(
    (a, b) => nearness(b.path, from) - nearness(a.path, from),
  );
  evaluation.guessed ||= candidates.length > 1;
  const chosen = evaluation.choose(
    candidates.map((value) => ({ label: value.path.split('/').slice(-2).join('/'), value })),
  );
  const file = chosen && project.source(chosen.path);
  return (
    file &&
    evaluation.follow(definitionAt(file, keys.join('.'), chosen.node.offset), () =>
      colorOfValue(getNodeValue(chosen.node), chosen.path, evaluation),
    )
  );
}

function colorOfValue(value: unknown, path: string, evaluation: Evaluation): CssColor | undefined {
  const pointer = asObject(value).$ref;
  const alias =
    typeof pointer === 'string'
      ? /^#\/(.*)/.exec(pointer)?.[1].split('/')
      : typeof value === 'string'
        ? /^\{(.*)\}$/.exec(value)?.[1].split('.')
        : undefined;
  if (alias)
    return follow(/^\$?value$/.test(alias.at(-1) ?? '') ? alias.slice(0, -1) : alias, path, evaluation);
  return parseCssColor((typeof value === 'string' ? value : cssOfStructured(value)) ?? '');
}

/** The span is an alias without its quotes, or an object. */
export function tokenExpression(file: SourceFile, { start, end }: Span): Expression {
  const text = file.textOf({ start, end });
  const isObject = text.includes('"');
  return {
    start,
    end,
    indirect: !text.includes('colorSpace'),
    evaluate: (evaluation) => colorOfValue(isObject ? parse(text) : text, file.path, evaluation),
  };
}
