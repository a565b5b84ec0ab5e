import type { OptionQuote } from '#facts';
import { InputError, type Instant, instantToText, MINUTE_MS, parseInstant } from '#values';
import { optionName } from '../options.js';
import { writtenDate } from '../cells/dates.js';
import { shifted } from '../cells/numbers.js';
import { asDate, asNotNegative, type Parser, Refusal } from '../entry.js';
import type { Reading } from '../reading.js';
import type { Row } from '../tables/table.js';
import { OPTION_QUOTES } from './intraday.js';
import { type RowParser, RecordReader } from './records.js';

const STAMP = /^Date: (.{6,24}?)(?:,| at) (\d\d?):(\d\d) ([AP])M E([SD])T$/;

/** `SPXW220207C02400000`: the root, the expiry, the right and the strike in thousandths. */
const asContract: Parser<Pick<OptionQuote, 'root' | 'strike'>> = (text) => {
  const [, root, strike] = /^([A-Z\d]{1,6}) *\d{6}[CP](\d{8})$/.exec(text) ?? [];
  return root && strike
    ? { root, strike: shifted(strike, -3) }
    : new Refusal("is not an option's symbol");
};

function sideOf(right: OptionQuote['right'], time: Instant): RowParser<OptionQuote> {
  return {
    recordOf(entry) {
      const expiry = entry.required('date', asDate);
      const contract = entry.required(right, asContract);
      const bid = entry.required(`${right}Bid`, asNotNegative);
      const ask = entry.required(`${right}Ask`, asNotNegative);
      return expiry && contract && bid && ask
        ? { ...contract, time, expiry, right, bid, ask }
        : undefined;
    },
    keyOf: (quote) => OPTION_QUOTES.keyOf(quote),
  };
}

function stampOf(titles: readonly Row[]): Instant | undefined {
  const stamp = titles.map(({ cells }) => STAMP.exec(cells[0] ?? '')).find(Boolean);
  const [, day = '', hour, minute, half, season] = stamp ?? [];
  const written = writtenDate(day);
  if (!written || !('date' in written) || !written.date) return undefined;
  const midnight = parseInstant(`${written.date}T00:00${season === 'S' ? '-05:00' : '-04:00'}`);
  const minutes = ((Number(hour) % 12) + (half === 'P' ? 12 : 0)) * 60 + Number(minute);
  return midnight && midnight + minutes * MINUTE_MS;
}

/** Reads a whole option chain as quotes of one instant: the one given, or that of its title. */
export function chainReader(reading: Reading, accept: (quote: OptionQuote) => void) {
  const given = reading.options.time;
  const time = given === undefined ? stampOf(reading.table.head) : parseInstant(given);
  const option = optionName('time', 'INSTANT');
  if (time === undefined) {
    throw new InputError(
      `${reading.name} is an option chain. Give its time, with an offset, as ${option}.`,
    );
  }
  if (given === undefined) {
    reading.warnings.push(
      `the quotes are timed ${instantToText(time)}, when the chain was downloaded; for another time, say ${option}`,
    );
  }
  const sides = (['call', 'put'] as const).map(
    (right) => new RecordReader(reading, sideOf(right, time), accept),
  );
  return {
    read: (row: Row) => sides.forEach((side) => side.read(row)),
    async finish() {
      for (const side of sides) await side.finish();
    },
  };
}
