import { ERASE_LINE } from '../output';

/** A shorter run shows nothing. */
const QUIET_MILLISECONDS = 1000;
const REDRAW_MILLISECONDS = 100;

interface Terminal {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

/** One line that counts files, on a terminal only. */
export class Progress {
  private drawAt: number;
  private isShown = false;

  constructor(
    private readonly total: number,
    private readonly terminal: Terminal = process.env.TERM === 'dumb' ? { write() {} } : process.stderr,
    private readonly now = () => performance.now(),
  ) {
    this.drawAt = now() + QUIET_MILLISECONDS;
  }

  show(done: number): void {
    if (!this.terminal.isTTY || this.now() < this.drawAt) return;
    this.drawAt = this.now() + REDRAW_MILLISECONDS;
    this.isShown = true;
    this.terminal.write(`${ERASE_LINE}Checked ${done} of ${this.total} files`);
  }

  /** Call it before anything else is printed. */
  clear(): void {
    if (this.isShown) this.terminal.write(ERASE_LINE);
    this.isShown = false;
  }
}
