import { daysOf, type Prepared } from '#calculation';
import { type CalculatedDay, CalculationError, type Gap } from '#engines';
import { indexIdOf } from '#facts';
import { type CalendarDate, required } from '#values';

/** What keeps a live day from being published. */
export type Lack =
  | Gap
  | {
      readonly kind: 'upstream';
      readonly index: string;
      readonly date: CalendarDate;
      readonly message: string;
    }
  /** The day cannot be calculated at all: an input is absent, or too old to be carried. */
  | { readonly kind: 'data'; readonly message: string };

export function upstreamLack(index: string, date: CalendarDate): Lack {
  return { kind: 'upstream', index, date, message: `the level of ${index} for ${date}` };
}

/** The one day that is prepared, as it comes out with whatever it lacks carried. */
export async function attemptDay(
  prepared: Prepared,
): Promise<{ day?: CalculatedDay; lacks: Lack[] }> {
  try {
    const { value } = await daysOf(prepared, { trace: true }).next();
    const day = required(value ?? undefined, 'a day');
    return { day, lacks: day.journal.gaps().map(lackOf) };
  } catch (error) {
    if (!(error instanceof CalculationError && error.isMissingData)) throw error;
    return { lacks: [{ kind: 'data', message: error.message }] };
  }
}

function lackOf(gap: Gap): Lack {
  if (gap.kind !== 'value') return gap;
  const index = indexIdOf(gap.symbol);
  return index ? upstreamLack(index, gap.date) : gap;
}
