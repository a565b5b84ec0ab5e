import { plural } from '#values';

export const MAX_WARNINGS_OF_A_KIND = 20;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** Everything that a command says on standard error: warnings, and on a terminal a line of progress. */
export class Terminal {
  /** The warnings that it has shown, without the notes. */
  readonly warnings: string[] = [];
  private readonly said = new Set<string>();
  private readonly counts = new Map<string, number>();
  private drawnAt = 0;

  /** Only a command that has `--all-warnings` may hold any back. */
  constructor(private readonly showsAll = true) {}

  progress(describe: () => string): void {
    if (!process.stderr.isTTY || Date.now() - this.drawnAt < REDRAW_MS) return;
    this.drawnAt = Date.now();
    process.stderr.write(CLEAR_LINE + describe().slice(0, (process.stderr.columns || 80) - 1));
  }

  /** `topic` groups messages, so that a flood of one kind hides none of another. */
  warn(topic: string, message: string, label: 'warning' | 'note' = 'warning'): void {
    if (this.said.has(message)) return;
    this.said.add(message);
    const count = (this.counts.get(topic) ?? 0) + 1;
    this.counts.set(topic, count);
    if (count > MAX_WARNINGS_OF_A_KIND && !this.showsAll) return;
    if (label === 'warning') this.warnings.push(message);
    this.say(`${label}: ${message}`);
  }

  say(line: string): void {
    this.clear();
    process.stderr.write(`${line}\n`);
  }

  /** Call before anything else is printed. */
  finish(): void {
    this.clear();
    for (const [topic, count] of this.counts) {
      if (count <= MAX_WARNINGS_OF_A_KIND || this.showsAll) continue;
      const more = plural(count - MAX_WARNINGS_OF_A_KIND, 'more message');
      this.say(`warning: ${more} about ${topic}; --all-warnings shows them`);
    }
  }

  clear(): void {
    if (this.drawnAt > 0) process.stderr.write(CLEAR_LINE);
    this.drawnAt = 0;
  }
}
