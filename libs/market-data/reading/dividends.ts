import { type CorporateAction, DIVIDEND_TYPES } from '#facts';
import type { Reader } from '#platform';
import type { CalendarDate } from '#values';
import { ACTIONS } from '../tables/tables.js';
import { type AnsweringRow, SharedAnswers } from './shared-answers.js';

/** A symbol's dividends from a day on. */
export interface DividendStart {
  readonly symbol: string;
  readonly from: CalendarDate;
}

interface Row extends AnsweringRow {
  readonly record: CorporateAction;
}

const DIVIDENDS = `
  SELECT w.at - 1 AS at, d.record
  FROM unnest($2::text[], $3::date[]) WITH ORDINALITY w(symbol, first, at),
    LATERAL (SELECT ${ACTIONS.record} AS record FROM corporate_actions t
             WHERE t.symbol = w.symbol AND t.type = ANY($4) AND t.ex_date >= w.first
               AND ${ACTIONS.isInForce} OFFSET 0) d`;

/** Reads the dividends of one batch. */
export class Dividends {
  private readonly shared = new SharedAnswers({
    sizeOf: () => 300,
    answerOf: (rows: readonly Row[]) => rows.map(({ record }) => record),
  });

  constructor(private readonly batch: number) {}

  async read(reader: Reader, starts: readonly DividendStart[]): Promise<CorporateAction[]> {
    const answers = await this.shared.answer(
      starts,
      ({ symbol, from }) => `${from} ${symbol}`,
      (unknown) =>
        reader.query<Row>(DIVIDENDS, [
          this.batch,
          unknown.map(({ symbol }) => symbol),
          unknown.map(({ from }) => from),
          DIVIDEND_TYPES,
        ]),
    );
    return answers.flat();
  }
}
