import { Injectable } from '@nestjs/common';
import { type Attribute, attributeKey } from '#facts';
import { readFacts, sourceOf } from '#formats';
import { Database, notACursor, NotFoundError, pageOf, type PageRequest } from '#platform';
import { type CalendarDate, InputError, type Instant, parseDate } from '#values';
import { Batches } from '../batches.js';
import { type Author, Recorder } from '../recorder.js';
import { ATTRIBUTES } from '../tables/tables.js';

export type AttributeKey = Omit<Attribute, 'value'>;

export interface AttributeQuery extends PageRequest {
  readonly attribute?: string;
  readonly from?: CalendarDate;
  readonly to?: CalendarDate;
  readonly asOf?: Instant;
}

const LISTED = `t.symbol = $2 AND t.attribute = coalesce($3, t.attribute)
  AND t.date BETWEEN coalesce($4::date, '-infinity') AND coalesce($5::date, 'infinity')
  AND ($6::date IS NULL OR t.date < $6 OR t.date = $6 AND t.attribute > $7)
  ORDER BY t.date DESC, t.attribute LIMIT $8`;

/** The dated attributes recorded under one symbol, whichever instrument had it. */
@Injectable()
export class Attributes {
  constructor(
    private readonly database: Database,
    private readonly batches: Batches,
    private readonly recorder: Recorder,
  ) {}

  /** The newest first. */
  async list(symbol: string, query: AttributeQuery) {
    const { database, batches } = this;
    const values = [symbol, query.attribute, query.from, query.to, ...cursorOf(query)];
    const batch = await batches.at(database, query.asOf);
    const read = async (take: number) => {
      const versions = await ATTRIBUTES.selectVersions(database, batch, LISTED, ...values, take);
      const rows = versions.map(({ record, ...version }) => ({ ...record, ...version }));
      return batches.withSources(database, rows);
    };
    return pageOf(query, read, ({ date, attribute }) => `${date}.${attribute}`);
  }

  /** Oldest first. */
  async versions(key: AttributeKey) {
    const history = await ATTRIBUTES.history(this.database, { ...key, value: '' });
    if (history.length === 0) throw new NotFoundError(`there is no ${attributeKey(key)}`);
    const rows = history.map(({ record, ...version }) => ({ ...record, ...version }));
    return this.batches.withSources(this.database, rows);
  }

  enter(author: Author, { date, symbol, attribute }: AttributeKey, value: string) {
    // As a file of one row, it meets the same checks as any other.
    const row = { date, symbol, attribute, value };
    const source = sourceOf('The entry', Buffer.from(JSON.stringify([row])));
    return this.recorder.change(author, 'entry', attributeKey(row), async (sink) => {
      const { warnings } = await readFacts(source, sink, { decimalMark: '.' });
      if (warnings.length > 0)
        throw new InputError(`"${value}" stands for no value. Give one, or withdraw the old one.`);
    });
  }

  withdraw(author: Author, key: AttributeKey) {
    return this.recorder.change(author, 'withdrawal', attributeKey(key), (sink) => {
      sink.withdraw('attribute', { ...key, value: '' });
    });
  }
}

function cursorOf({
  after,
}: PageRequest): [date?: CalendarDate | undefined, attribute?: string | undefined] {
  if (!after) return [undefined, undefined];
  const date = parseDate(after.slice(0, 10));
  if (!date || after[10] !== '.') throw notACursor(after);
  return [date, after.slice(11)];
}
