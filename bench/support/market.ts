import { Random } from '#simulation';
import type { CalendarDate } from '#values';

export const symbolsOf = (prefix: string, count: number) =>
  Array.from({ length: count }, (_, at) => `${prefix}${at}`);

/** Simulated random walks. Each call of `rows` gives the next day's lines of `date,symbol,close`. */
export class Walks {
  static readonly HEADER = 'date,symbol,close\n';
  private readonly random: Random;
  private readonly prices: number[];

  constructor(private readonly symbols: readonly string[]) {
    this.random = new Random(symbols[0] ?? '');
    this.prices = symbols.map(() => this.random.between(50, 200));
  }

  rows(date: CalendarDate): string {
    const lines = this.symbols.map((symbol, at) => {
      const price = (this.prices[at] ?? NaN) * this.random.between(0.98, 1.0204);
      this.prices[at] = price;
      return `${date},${symbol},${price.toFixed(2)}\n`;
    });
    return lines.join('');
  }

  file(dates: readonly CalendarDate[]): string {
    return Walks.HEADER + dates.map((date) => this.rows(date)).join('');
  }
}

export function equalWeightIndex(id: string, base: CalendarDate) {
  const rebalance = { every: 'month', day: 'first business day' };
  const parameters = { returnType: 'price', rebalance, weighting: { scheme: 'equal' } };
  return {
    id,
    name: 'Simulated',
    engine: 'divisor',
    base: { date: base, value: '1000' },
    decimals: '8',
    corrections: { thresholdBps: '0' },
    parameters,
  };
}
