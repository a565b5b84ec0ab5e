import {
  type CorporateAction,
  describeAction,
  type Instrument,
  LEAVING_TYPES,
  type RebalanceFile,
} from '#facts';
import { type CalendarDate, type Decimal, InputError } from '#values';
import { weightsOf } from '../../rebalance-files.js';
import type { Terms } from '../../report.js';
import type { SelectionList } from '../../selection-list.js';
import type { Today } from '../parameters.js';

export interface Chosen {
  readonly instrument: Instrument;
  /** The file's weight, under the scheme that uses it. */
  readonly supplied?: Decimal | undefined;
}

export interface Selection {
  readonly chosen: readonly Chosen[];
  readonly terms: () => Terms;
  /** Only a universe has these two: how many failed each screen, and why each is in or out. */
  readonly summary?: () => string;
  readonly list?: (weights: ReadonlyMap<Instrument, Decimal>) => SelectionList;
}

/** The action by which an instrument has left the market on or before a day, if it has. */
export function exitOf(
  day: Today,
  { actions }: Instrument,
  date: CalendarDate,
): CorporateAction | undefined {
  const exit = actions.find(({ type, exDate }) => exDate <= date && LEAVING_TYPES.includes(type));
  if (exit) day.journal.actions.add(exit);
  return exit;
}

/** A file's members, less those that have left the market by the determination day. */
export function membersOfFile(
  day: Today,
  date: CalendarDate,
  file: RebalanceFile,
  usesWeights: boolean,
): Selection {
  const rows: readonly { symbol: string; weight?: Decimal }[] = usesWeights
    ? weightsOf(file)
    : file.members.map(({ symbol }) => ({ symbol }));
  const chosen = new Map<Instrument, Chosen>();
  const exits: CorporateAction[] = [];
  for (const { symbol, weight } of rows) {
    const instrument = instrumentOf(day, date, symbol, file);
    if (chosen.has(instrument)) {
      throw new InputError(`the file of ${file.date} names ${instrument.symbolOn(date)} twice`);
    }
    const exit = exitOf(day, instrument, date);
    if (exit) exits.push(exit);
    else chosen.set(instrument, { instrument, supplied: weight });
  }
  return {
    chosen: [...chosen.values()],
    terms: () => ({ file: file.date, leftTheMarket: exits.map(describeAction) }),
  };
}

/** A file for a day ahead may have been written before or after a coming change of symbol. */
function instrumentOf(day: Today, date: CalendarDate, symbol: string, file: RebalanceFile) {
  const instrument = day.facts.instrument(symbol, file.date);
  if (file.date <= date || day.observations.has(instrument, 'close', date)) return instrument;
  return day.facts.instrument(symbol, date);
}
