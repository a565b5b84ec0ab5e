import fc from 'fast-check';
import { factsNeeded, fold, indexContextOf, parseDefinition } from '#engines';
import { currencyPairs, DIVIDEND_TYPES } from '#facts';
import { dateOfDayNumber, earlierOf } from '#values';
import { eventsOf, factsFrom, indexWith, LAST_DAY, rowsOf, schemes } from './simulated-market.js';
import { on } from './support.js';

/** The least that a `FactRequest` asks a store to load. */
function rowsFor(request, rows) {
  const recordsOf = (kind) => rows.filter(([sink]) => sink === kind).map(([, record]) => record);
  const files = recordsOf('rebalanceFile');
  const actions = recordsOf('action');
  const firstFile = files.findLast(({ date }) => date <= request.rebalanceFilesFrom);
  const members = files
    .filter(({ date }) => date >= firstFile.date)
    .flatMap((file) => file.members);
  const symbols = new Set([...request.symbols, ...members.map(({ symbol }) => symbol)]);
  for (const wanted of symbols) {
    for (const { symbol, otherSymbol, type } of actions) {
      if (symbol === wanted && otherSymbol) symbols.add(otherSymbol);
      if (otherSymbol === wanted && type === 'symbol-change') symbols.add(symbol);
    }
  }
  for (const pair of currencyPairs(['USD', 'EUR', 'GBP'])) symbols.add(pair);

  const lastBefore = (symbol, field, date) =>
    rows.findLast((row) => row[1] === symbol && row[2] === field && dateOfDayNumber(row[3]) < date);
  const lastCloseDay = (symbol, date) =>
    dateOfDayNumber(lastBefore(symbol, 'close', date)?.[3] ?? 0);
  const rights = actions.filter(({ type, symbol }) => type === 'rights' && symbols.has(symbol));
  return rows.filter((row) => {
    const [sink, record, field, dayNumber] = row;
    if (sink === 'rebalanceFile') return record.date >= firstFile.date;
    if (!symbols.has(record.symbol ?? record)) return false;
    if (sink === 'observation') {
      const date = dateOfDayNumber(dayNumber);
      if (!request.fields.includes(field) || date > request.to) return false;
      const anchors = [
        request.from,
        ...(field === 'close' ? rights.map(({ exDate }) => exDate) : []),
      ];
      return date >= request.from || anchors.some((day) => row === lastBefore(record, field, day));
    }
    if (!DIVIDEND_TYPES.includes(record.type)) return true;
    const { symbol, exDate } = record;
    return (
      exDate >= earlierOf(request.dividendsFrom, lastCloseDay(symbol, request.from)) ||
      rights.some((each) => exDate <= each.exDate && exDate > lastCloseDay(symbol, each.exDate))
    );
  });
}

test('each day comes out the same from only the facts that it declares', () => {
  const property = fc.property(schemes, eventsOf(), (scheme, events) => {
    const rows = rowsOf(events, 0.06);
    const definition = parseDefinition(indexWith(scheme, 'net'));
    const facts = factsFrom(rows);
    let after;
    for (const expected of fold(definition, facts, { to: on(LAST_DAY) })) {
      const request = factsNeeded(
        definition,
        indexContextOf(definition, facts),
        after,
        expected.date,
      );
      const loaded = factsFrom(rowsFor(request, rows));
      const [day] = fold(definition, loaded, { after, to: expected.date });
      expect([day.level, day.checkpoint()]).toEqual([expected.level, expected.checkpoint()]);
      after = day.checkpoint();
    }
  });
  fc.assert(property, { seed: 4, numRuns: 12 });
});
