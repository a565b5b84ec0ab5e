import type { FactRequest, RebalanceFile } from '#facts';
import type { Reader } from '#platform';
import { REBALANCE_FILES } from '../tables/tables.js';
import { type AnsweringRow, SharedAnswers } from './shared-answers.js';

interface Row extends AnsweringRow {
  readonly record: RebalanceFile;
}

const FILES = `
  SELECT w.at - 1 AS at, f.record
  FROM unnest($2::text[], $3::date[]) WITH ORDINALITY w(index, first, at),
    LATERAL (SELECT ${REBALANCE_FILES.record} AS record FROM rebalance_files t
             WHERE t.index = w.index AND ${REBALANCE_FILES.isInForce} AND t.date >= coalesce(
               (SELECT t.date FROM rebalance_files t
                WHERE t.index = w.index AND t.date <= w.first AND ${REBALANCE_FILES.isInForce}
                ORDER BY t.date DESC LIMIT 1), w.first) OFFSET 0) f`;

const MEMBER_SIZE = 100;
/** Room for the file in force and the coming one, of 5,000 members each. */
const MAX_ANSWER_SIZE = 2 ** 20;

/** Reads the rebalance files of one batch. */
export class RebalanceFileReader {
  private readonly shared = new SharedAnswers({
    sizeOf: ({ record }: Row) => MEMBER_SIZE * record.members.length,
    answerOf: (rows) => rows.map(({ record }) => record),
    maxAnswerSize: MAX_ANSWER_SIZE,
  });

  constructor(private readonly batch: number) {}

  /** For each request that reads files, the one in force on its first day and all later ones. */
  read(reader: Reader, requests: readonly FactRequest[]): Promise<RebalanceFile[][]> {
    return this.shared.answer(
      requests.filter(({ rebalanceFilesFrom }) => rebalanceFilesFrom !== undefined),
      ({ index, rebalanceFilesFrom = '' }) => `${rebalanceFilesFrom} ${index}`,
      (unknown) =>
        reader.query<Row>(FILES, [
          this.batch,
          unknown.map(({ index }) => index),
          unknown.map(({ rebalanceFilesFrom }) => rebalanceFilesFrom),
        ]),
    );
  }
}
