import { LRUCache } from 'lru-cache';
import { groupBy, required } from '#values';

/** A few days of 30,000 symbols. A size is roughly a count of bytes. */
const MAX_SIZE = 32 * 2 ** 20;
/** A longer answer is a back-test's, which no other index is about to ask for. */
const MAX_ANSWER_SIZE = 8192;
const OVERHEAD = 200;

/** A row that answers the question at this position among those asked. */
export interface AnsweringRow {
  readonly at: number;
}

interface Shape<Row, Answer> {
  readonly sizeOf: (row: Row) => number;
  /** Makes the answer of one question from its rows. Those who share it must not change it. */
  readonly answerOf: (rows: readonly Row[]) => Answer;
  readonly maxAnswerSize?: number;
}

/**
 * Remembers the short answers to one query on one batch. At the end of a day, thousands of indices ask
 * for the same days of the same symbols.
 */
export class SharedAnswers<Row extends AnsweringRow, Answer extends object> {
  private readonly known;

  constructor(private readonly shape: Shape<Row, Answer>) {
    const maxEntrySize = shape.maxAnswerSize ?? MAX_ANSWER_SIZE;
    this.known = new LRUCache<string, Answer>({ maxSize: MAX_SIZE, maxEntrySize });
  }

  /** In the order asked. `read` gets the questions whose key is not known. */
  async answer<Question>(
    questions: readonly Question[],
    keyOf: (question: Question) => string,
    read: (unknown: readonly Question[]) => Promise<Row[]>,
  ): Promise<Answer[]> {
    const asked = questions.map((question) => {
      const key = keyOf(question);
      return { question, key, answer: this.known.get(key) };
    });
    const unknown = asked.filter(({ answer }) => !answer);
    if (unknown.length > 0) {
      const found = groupBy(await read(unknown.map(({ question }) => question)), ({ at }) => at);
      unknown.forEach((each, at) => (each.answer = this.keep(each.key, found.get(at) ?? [])));
    }
    return asked.map(({ answer }) => required(answer, 'an answer'));
  }

  forget(): void {
    this.known.clear();
  }

  private keep(key: string, rows: readonly Row[]): Answer {
    const { sizeOf, answerOf } = this.shape;
    const answer = answerOf(rows);
    this.known.set(key, answer, { size: rows.reduce((size, row) => size + sizeOf(row), OVERHEAD) });
    return answer;
  }
}
