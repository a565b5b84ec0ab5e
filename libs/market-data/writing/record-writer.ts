import type { RebalanceFile } from '#facts';
import { NotFoundError } from '#platform';
import { Decimal } from '#values';
import { type FactTable, valueOf, type Version } from '../tables/fact-table.js';
import type { OpenBatch } from './open-batch.js';

/** `merge` keeps the properties that the new record does not give. */
type Mode = 'put' | 'merge' | 'withdraw';

/** A fact that was in force, and what has taken its place unless it was withdrawn. */
export interface Replacement<T> {
  readonly old: T;
  readonly now: T | undefined;
}

/** Compares records of one kind with the versions in force, and appends those that differ. */
export class RecordWriter<T extends object> {
  /** Empty for the kinds that come by the million. */
  readonly written: (Version<T> & { readonly old: T | undefined })[] = [];
  private pending = new Map<string, { readonly record: T; readonly mode: Mode }>();

  constructor(
    protected readonly openBatch: OpenBatch,
    readonly table: FactTable<T>,
  ) {}

  get pendingCount(): number {
    return this.pending.size;
  }

  get pendingRecords(): T[] {
    return [...this.pending.values()].map(({ record }) => record);
  }

  /** The records that were added or changed. */
  get records(): T[] {
    return this.written.filter(({ isWithdrawn }) => !isWithdrawn).map(({ record }) => record);
  }

  get replacements(): Replacement<T>[] {
    return this.written.flatMap(({ old, record, isWithdrawn }) =>
      old ? [{ old, now: isWithdrawn ? undefined : record }] : [],
    );
  }

  add(record: T, mode: Mode = 'put'): void {
    this.pending.set(this.table.keyOf(record), { record, mode });
  }

  /** Writes what is pending, and returns how many rows that took. */
  async flush(): Promise<number> {
    const { tx, batch, changes, footprint } = this.openBatch;
    const entries = [...this.pending.values()];
    this.pending = new Map();
    const asked = entries.map(({ record }) => record);
    const known = await this.table.find(tx, batch, asked);
    const versions = entries.flatMap(({ record, mode }, at) => {
      const old = known[at]?.record;
      const version = this.versionOf(old, mode === 'merge' ? { ...old, ...record } : record, mode);
      if (!version) return [];
      for (const each of old ? [old, version.record] : [version.record]) {
        for (const touch of this.table.shape.touches(each)) {
          changes.note(touch, old !== undefined);
          footprint.note(touch);
        }
      }
      if (!this.table.shape.isBulk) this.written.push({ ...version, old });
      return [version];
    });
    await this.table.append(tx, versions);
    return versions.length;
  }

  /** Counts a record, and says whether it is news. */
  protected compare(old: T | undefined, record: T): boolean {
    const differences = old ? this.table.differences(old, record) : [];
    if (!old || differences.length === 0) {
      this.openBatch.counts[old ? 'unchanged' : 'added']++;
      return !old;
    }
    const terms = (version: T) =>
      differences.map((name) => `${name} ${textOf(valueOf(version, name))}`).join(', ');
    const fact = this.table.shape.label(record);
    this.openBatch.correct('corrected', () => ({ fact, old: terms(old), new: terms(record) }));
    return true;
  }

  private versionOf(old: T | undefined, record: T, mode: Mode): Version<T> | undefined {
    const { batch } = this.openBatch;
    if (mode !== 'withdraw') {
      return this.compare(old, record) ? { record, batch, isWithdrawn: false } : undefined;
    }
    const fact = this.table.shape.label(record);
    if (!old) throw new NotFoundError(`there is no ${fact}`);
    this.openBatch.correct('withdrawn', () => ({ fact, old: 'in force', new: null }));
    return { record: old, batch, isWithdrawn: true };
  }
}

const textOf = (value: unknown) =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : 'none';

const NO_WEIGHT = 'member';

/** A rebalance file is replaced whole, and counted member by member. */
export class RebalanceWriter extends RecordWriter<RebalanceFile> {
  protected override compare(old: RebalanceFile | undefined, file: RebalanceFile): boolean {
    const before = weightsOf(old);
    const after = weightsOf(file);
    let isNews = !old;
    for (const symbol of new Set([...after.keys(), ...before.keys()])) {
      const [was = null, is = null] = [before.get(symbol), after.get(symbol)];
      const fact = `${symbol} in the ${this.table.shape.label(file)}`;
      if (was === is) this.openBatch.counts.unchanged++;
      else if (!old) this.openBatch.counts.added++;
      else this.openBatch.correct('corrected', () => ({ fact, old: was, new: is }));
      isNews ||= was !== is;
    }
    return isNews;
  }
}

function weightsOf(file: RebalanceFile | undefined): Map<string, string> {
  const canonical = (weight?: string) => (weight ? new Decimal(weight).toFixed() : NO_WEIGHT);
  return new Map(file?.members.map(({ symbol, weight }) => [symbol, canonical(weight)]));
}
