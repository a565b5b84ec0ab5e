import { LRUCache } from 'lru-cache';
import { groupBy } from '#values';

/** A few days of 100,000 symbols. A size is roughly a count of bytes. */
const MAX_SIZE = 32 * 2 ** 20;
/** A longer answer is a back-test's, which no other index is about to ask for. */
const MAX_ENTRY_SIZE = 4096;
const OVERHEAD = 200;

/** A row that answers the question at this position among those asked. */
export interface Answer {
  readonly at: number;
}

/**
 * Remembers the short answers to one query on one batch. At the end of a day, thousands of indices ask
 * for the same days of the same symbols.
 */
export class SharedRows<Row extends Answer> {
  private readonly known;

  constructor(sizeOf: (row: Row) => number) {
    this.known = new LRUCache<string, readonly Row[]>({
      maxSize: MAX_SIZE,
      maxEntrySize: MAX_ENTRY_SIZE,
      sizeCalculation: (rows) => rows.reduce((size, row) => size + sizeOf(row), OVERHEAD),
    });
  }

  /** The rows of each question, in the order asked. `read` gets those whose key is not known. */
  async answer<Question>(
    questions: readonly Question[],
    keyOf: (question: Question) => string,
    read: (unknown: readonly Question[]) => Promise<Row[]>,
  ): Promise<(readonly Row[])[]> {
    const asked = questions.map((question) => {
      const key = keyOf(question);
      return { question, key, rows: this.known.get(key) };
    });
    const unknown = asked.filter(({ rows }) => !rows);
    if (unknown.length > 0) {
      const found = groupBy(await read(unknown.map(({ question }) => question)), ({ at }) => at);
      unknown.forEach((each, at) => this.known.set(each.key, (each.rows = found.get(at) ?? [])));
    }
    return asked.map(({ rows = [] }) => rows);
  }

  forget(): void {
    this.known.clear();
  }
}
