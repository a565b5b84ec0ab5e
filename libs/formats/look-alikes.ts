import { keyOf } from './entry.js';
import { quoted } from './faults.js';

const MAX_LOOK_ALIKES = 20;

/**
 * Notices symbols that differ only in case or punctuation. They stay apart, since exchanges list such
 * pairs, but a split filed under `aapl` would otherwise miss AAPL without a word.
 */
export class LookAlikes {
  readonly warnings: string[] = [];
  private readonly seen = new Set<string>();
  private readonly byKey = new Map<string, string>();

  add(symbol: string): void {
    if (this.seen.has(symbol)) return;
    this.seen.add(symbol);
    const other = this.byKey.get(keyOf(symbol));
    if (other === undefined) this.byKey.set(keyOf(symbol), symbol);
    else if (this.warnings.length < MAX_LOOK_ALIKES) {
      const pair = [symbol, other].sort().map(quoted).join(' and ');
      this.warnings.push(`${pair} look alike, but are taken as two symbols`);
    }
  }
}
