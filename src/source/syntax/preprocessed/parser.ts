// Expressions of Sass and Less. Any text is accepted: what is malformed becomes an `unknown` expression.
import { MAX_NESTING } from '../nesting';
import { skipBrackets, skipPast } from '../text/scanning';
import type { Argument, Expression, Reference } from './expression';
import { NAME, TermParser } from './terms';

const OPERATOR = {
  sass: /[=!<>]=|[-+*/%<>]|(?:and|or)(?![-\w])/y,
  less: /[<>]=|=[<>]|\.\/|[-+*/<>=]|(?:and|or)(?![-\w])/y,
};
/** Weakest first. */
const LEVELS = ['or', 'and', '== !=', '= < > <= >= =< =>', '+ -', '* / ./ %'];
const PRECEDENCE = new Map(
  LEVELS.flatMap((level, index) => level.split(' ').map((operator) => [operator, index] as const)),
);
const ENDS_LIST = /$|[,;:)\]}]|\.\.\.|!\s*(?:default|global)/y;
const WORD_START = /-*(?:[a-z_\\\u0080-\uffff]|[#@]\{)|--/iy;
const SIMPLE_WORD = /#\w+|!\s*important/iy;
const UNQUOTED_URL = /\((?!\s*(?:["'$]|@(?!\{)|[-\w.]+[($]))/y;
const COMMA = /,/y;
const COLON = /:/y;
const CLOSING = /\)/y;

export class Parser extends TermParser {
  private depth = 0;

  /** A list with commas, or anything less. */
  expression(): Expression {
    return this.listFrom(this.spaceList());
  }

  /** `stop` matches a keyword that ends it, such as `through`. */
  spaceList(stop?: RegExp): Expression {
    const items: Expression[] = [];
    while (!this.seesEnd() && !(stop && this.sees(stop))) items.push(this.operation(0));
    return items.length === 0 ? this.unknown(this.offset) : joined(items, ' ');
  }

  /** The arguments in parentheses, if any come next. Undefined if they are not closed. */
  arguments(): Argument[] | undefined {
    if (!this.take(/\(/y)) return [];
    const groups: Argument[][] = [[]];
    while (!this.take(CLOSING)) {
      groups[groups.length - 1].push(this.argument());
      if (this.take(/;/y)) groups.push([]);
      else if (!this.take(COMMA) && this.peek() !== ')') return undefined;
    }
    if (groups.length === 1) return groups[0];
    // Once there is a semicolon, commas make lists.
    return groups
      .filter((group) => group.length > 0)
      .map((group) => ({
        ...group[0],
        value: joined(
          group.map(({ value }) => value),
          ',',
        ),
      }));
  }

  private argument(): Argument {
    let value = this.spaceList();
    let label: Partial<Argument> = {};
    if (this.take(COLON)) {
      label = value.kind === 'variable' ? { name: value.name } : { condition: value };
      value = this.spaceList();
    }
    return { ...label, value, isRest: this.take(/\.\.\./y) !== undefined };
  }

  private seesEnd(): boolean {
    this.skipSpace();
    return this.sees(ENDS_LIST);
  }

  private listFrom(first: Expression): Expression {
    if (this.peek() !== ',') return first;
    const items = [first];
    while (this.take(COMMA) && !this.seesEnd()) items.push(this.spaceList());
    return { kind: 'list', items, separator: ',', start: first.start, end: items[items.length - 1].end };
  }

  private operation(least: number): Expression {
    for (let left = this.operand(); ;) {
      const { at } = this;
      const operator = this.operator();
      const precedence = PRECEDENCE.get(operator ?? '') ?? -1;
      if (operator === undefined || precedence < least) {
        this.at = at;
        return left;
      }
      const right = this.operation(precedence + 1);
      left = { kind: 'binary', operator, left, right, start: left.start, end: right.end };
    }
  }

  /** A sign that starts a list's next item, as in `0 -1px`, is not one. */
  private operator(): string | undefined {
    const isSpaced = this.skipSpace();
    const [char, next] = [this.peek(), this.peek(1)];
    if (char === '-' && this.sees(WORD_START)) return undefined;
    const startsItem =
      this.language === 'sass' ? char === '-' && /[\d.]/.test(next) : /[-+]/.test(char) && next > ' ';
    return isSpaced && startsItem ? undefined : this.takeHere(OPERATOR[this.language]);
  }

  private operand(): Expression {
    if (this.seesEnd()) return this.unknown(this.offset);
    const start = this.offset;
    if (this.depth >= MAX_NESTING) {
      this.at = this.text.length;
      return this.unknown(start);
    }
    this.depth++;
    const operand = this.number() ?? this.named(start) ?? this.marked(start);
    this.depth--;
    return operand;
  }

  /** What starts with a name: a word, a call, or a member of a module. */
  private named(start: number): Expression | undefined {
    const simple = this.takeHere(SIMPLE_WORD);
    if (simple) return { kind: 'word', text: simple, start, end: this.offset };
    if (!this.sees(WORD_START)) return undefined;
    if (this.seesNamespace()) {
      const reference = this.reference();
      if (this.peek() === '(') return this.call(reference, start);
      return { kind: 'variable', ...reference, start, end: this.offset };
    }
    const parts = this.template('word');
    const [text] = parts;
    if (parts.length === 0) return undefined;
    if (parts.length > 1 || typeof text !== 'string') {
      if (this.peek() === '(') return this.skipped(start);
      return { kind: 'string', parts, quoted: false, start, end: this.offset };
    }
    if (text === 'not') return this.unary(text, start);
    if (this.peek() !== '(') return { kind: 'word', text, start, end: this.offset };
    if (text.toLowerCase() !== 'url' || !this.sees(UNQUOTED_URL))
      return this.call({ name: this.normalized(text) }, start);
    const url = [text, ...this.template('url'), this.takeHere(CLOSING) ?? ''];
    return { kind: 'string', parts: url, quoted: false, start, end: this.offset };
  }

  /** What starts with punctuation. */
  private marked(start: number): Expression {
    const char = this.peek();
    if (char === '"' || char === "'") return this.string(char, start, true);
    if (char === '{') return { ...this.skipped(start), kind: 'ruleset' };
    this.at++;
    const next = this.peek();
    if (char === '(') return this.parenthesized(start);
    if (char === '[') return this.bracketed(start);
    if (char === '-' || char === '+') return this.unary(char, start);
    if (char === '&') return { kind: 'word', text: char, start, end: this.offset };
    if (char === (this.language === 'sass' ? '$' : '@')) return this.variable(start);
    if (char === '~' && (next === '"' || next === "'")) return this.string(next, start, false);
    if (char === '`') this.at = skipPast(this.text, char, this.at, this.text.length);
    return this.unknown(start);
  }

  private variable(start: number): Expression {
    // Less's `@@name` keeps one `@` in its name.
    const name = (this.takeHere(/@/y) ?? '') + this.normalized(this.takeHere(NAME) ?? '');
    let target: Expression = { kind: 'variable', name, start, end: this.offset };
    for (let key; this.language === 'less' && (key = this.takeHere(/\[[-\w@$]*\]/y));)
      target = { kind: 'lookup', target, key: key.slice(1, -1), start, end: this.offset };
    return target;
  }

  private unary(operator: string, start: number): Expression {
    const operand = this.operand();
    return { kind: 'unary', operator, operand, start, end: operand.end };
  }

  private call(reference: Reference, start: number): Expression {
    const args = this.arguments();
    return args ? { kind: 'call', ...reference, args, start, end: this.offset } : this.unknown(start);
  }

  private parenthesized(start: number): Expression {
    if (this.take(CLOSING)) return { kind: 'list', items: [], start, end: this.offset };
    let key = this.spaceList();
    if (this.peek() !== ':') {
      const inner = this.listFrom(key);
      return this.take(CLOSING) ? { kind: 'group', inner, start, end: this.offset } : this.unknown(start);
    }
    const entries: [Expression, Expression][] = [];
    while (this.take(COLON)) {
      entries.push([key, this.spaceList()]);
      const continues = this.take(COMMA);
      if (this.take(CLOSING)) return { kind: 'map', entries, start, end: this.offset };
      if (!continues) break;
      key = this.spaceList();
    }
    return this.unknown(start);
  }

  private bracketed(start: number): Expression {
    const inner = this.seesEnd() ? undefined : this.expression();
    if (!this.take(/\]/y)) return this.unknown(start);
    const content = inner?.kind === 'list' ? inner : { items: inner ? [inner] : [] };
    return { ...content, kind: 'list', bracketed: true, start, end: this.offset };
  }

  /** Passes the brackets that open here. */
  private skipped(start: number): Expression {
    this.at = skipBrackets(this.text, this.at, this.text.length);
    return this.unknown(start);
  }
}

function joined(items: Expression[], separator: ',' | ' '): Expression {
  if (items.length === 1) return items[0];
  return { kind: 'list', items, separator, start: items[0].start, end: items[items.length - 1].end };
}
