import type { Transaction } from '#platform';
import type { Json } from '#values';

/**
 * What a listener works out in a batch's `prepare` hook, while days are still being published. Its
 * `check` has it for nothing, unless what it rests on, its `basis`, has changed in between.
 */
export class PreparedResult<T> {
  private readonly kept = new WeakMap<Transaction, { basis: string; result: T }>();

  keep(tx: Transaction, basis: Json, result: T): void {
    this.kept.set(tx, { basis: JSON.stringify(basis), result });
  }

  find(tx: Transaction, basis: Json): T | undefined {
    const kept = this.kept.get(tx);
    return kept?.basis === JSON.stringify(basis) ? kept.result : undefined;
  }
}
