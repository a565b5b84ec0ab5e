import { type CalendarDate, toDate } from '#values';
import { type BenchPlatform, xnys } from './bench-platform.js';
import { equalWeightIndex, symbolsOf, Walks } from './market.js';

const UNIVERSE = 3000;
const MEMBERS = 100;
export const BASE = toDate('2024-06-03');

/** A feed event commits with its level and its files. */
export const FEED_EVENTS = 'SELECT max(seq) AS count FROM feed_events';

/** Live equal-weight indices of 100 names each from 3,000. All of them hold S0. */
export async function launchFamily(platform: BenchPlatform, count: number) {
  const symbols = symbolsOf('S', UNIVERSE);
  const ids = symbolsOf('INDEX-', count);
  const members = ids.flatMap((id, at) =>
    Array.from({ length: MEMBERS }, (_, member) => {
      const position = member === 0 ? 0 : 1 + ((at * 37 + member * 29) % (UNIVERSE - 1));
      return `${id},${BASE},S${position}\n`;
    }),
  );
  const walks = new Walks(symbols);
  platform.setClockAfterClose(BASE);
  await platform.import(
    `symbol,type,name\n${symbols.map((symbol) => `${symbol},common,Simulated ${symbol}\n`).join('')}`,
  );
  await platform.import(walks.file([BASE]));
  await platform.import(`index,date,symbol\n${members.join('')}`);
  await platform.goLive(
    ids.map((id) => equalWeightIndex(id, BASE)),
    BASE,
  );

  let date: CalendarDate = BASE;
  return {
    /** Moves the clock past the next close. Gives that day's prices, and what imports them and waits. */
    nextDay() {
      date = xnys.next(date);
      const file = walks.file([date]);
      const publish = async (afterImport?: () => Promise<void>) => {
        const before = await platform.count(FEED_EVENTS);
        platform.setClockAfterClose(date);
        await platform.import(file);
        await afterImport?.();
        await platform.untilCount(FEED_EVENTS, before + count);
      };
      return { file, publish };
    },
  };
}
