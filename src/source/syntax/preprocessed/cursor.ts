import type { Span } from '../../../span';
import { matchAt } from '../text/scanning';

const SPACE = /(?:\s+|\/\/[^\n]*|\/\*[^]*?(?:\*\/|$))+/y;

/** A place in one statement. Offsets that it gives are those of the file. */
export class Cursor {
  protected readonly text: string;
  /** In `text`. */
  protected at = 0;
  private readonly base: number;

  constructor(file: string, { start, end }: Span) {
    this.text = file.slice(start, end);
    this.base = start;
  }

  get offset(): number {
    return this.base + this.at;
  }

  get isDone(): boolean {
    return this.at >= this.text.length;
  }

  /** The next character, or the empty string at the end. */
  protected peek(ahead = 0): string {
    return this.text.charAt(this.at + ahead);
  }

  /** Passes space and comments, and tells whether there were any. */
  skipSpace(): boolean {
    const char = this.peek();
    return (char <= ' ' || char === '/') && this.takeHere(SPACE) !== undefined;
  }

  sees(pattern: RegExp): boolean {
    return matchAt(pattern, this.text, this.at) !== undefined;
  }

  /** Passes what a sticky pattern matches after any space. If it does not match, the cursor stays. */
  take(pattern: RegExp): string | undefined {
    const { at } = this;
    this.skipSpace();
    const match = this.takeHere(pattern);
    if (match === undefined) this.at = at;
    return match;
  }

  protected takeHere(pattern: RegExp): string | undefined {
    const match = matchAt(pattern, this.text, this.at);
    this.at += match?.length ?? 0;
    return match;
  }
}
