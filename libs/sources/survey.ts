import { type Field, type RecordKind, RecordSink } from '#facts';
import { readFacts, type ReadOptions, type Source as Content } from '#formats';
import { type CalendarDate, dateOfDayNumber } from '#values';

/**
 * The order in which files that come together are imported. A day is published as soon as its closes
 * are in, so all else that it reads must come before them.
 */
const RANKS: Record<RecordKind | 'observation' | 'closesAndMore' | 'closes', number> = {
  calendarDay: 0,
  instrument: 1,
  action: 2,
  ruling: 2,
  attribute: 3,
  observation: 3,
  rebalanceFile: 4,
  tick: 5,
  optionQuote: 5,
  closesAndMore: 6,
  closes: 7,
};

/** What a file holds, as far as its place in the order depends on it. */
export interface Survey {
  readonly rank: number;
  /** The span of its closes, if it has any. */
  readonly firstDay: CalendarDate | null;
  readonly lastDay: CalendarDate | null;
}

/** Is given each close. It may keep none. */
export type CloseListener = (symbol: string, dayNumber: number, value: string) => void;

class SurveySink extends RecordSink {
  rank = RANKS.closes;
  firstDay = Infinity;
  lastDay = -Infinity;

  constructor(private readonly onClose: CloseListener | undefined) {
    super();
  }

  observation(symbol: string, field: Field, dayNumber: number, value: string): void {
    if (field !== 'close') {
      this.rank = Math.min(this.rank, RANKS.observation);
      return;
    }
    this.firstDay = Math.min(this.firstDay, dayNumber);
    this.lastDay = Math.max(this.lastDay, dayNumber);
    this.onClose?.(symbol, dayNumber, value);
  }

  protected add(kind: RecordKind): void {
    this.rank = Math.min(this.rank, RANKS[kind]);
  }
}

/** Reads a file and stores nothing. It throws what an import would, for a file that cannot be read. */
export async function survey(
  content: Content,
  options: ReadOptions,
  onClose?: CloseListener,
): Promise<Survey> {
  const sink = new SurveySink(onClose);
  await readFacts(content, sink, options);
  const { rank, firstDay, lastDay } = sink;
  if (firstDay > lastDay) return { rank, firstDay: null, lastDay: null };
  return {
    rank: rank < RANKS.closes ? RANKS.closesAndMore : RANKS.closes,
    firstDay: dateOfDayNumber(firstDay),
    lastDay: dateOfDayNumber(lastDay),
  };
}
