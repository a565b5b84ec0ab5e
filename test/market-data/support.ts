import { Batches, FactStore } from '#market-data';
import { Database } from '#platform';

export const csv = (...lines) => `${lines.join('\n')}\n`;
export const closes = (...rows) => csv('date,symbol,close', ...rows);
export const actions = (...rows) => csv('exDate,symbol,type,amount,ratio,otherSymbol', ...rows);

/** The answer to an import, whether or not it succeeds. */
export function tryImport({ api }, content, options = {}) {
  const query = new URLSearchParams({ name: 'file.csv', ...options });
  return api.request('POST', `/v1/imports?${query}`, content);
}

/** `{ date: value }` */
export async function closesOf({ api }, symbol, query = {}) {
  const path = `/v1/series/${encodeURIComponent(symbol)}/close?${new URLSearchParams(query)}`;
  return Object.fromEntries((await api.get(path)).items.map(({ date, value }) => [date, value]));
}

export function requestFor(from, to, wanted = {}) {
  return {
    index: 'NONE',
    from,
    to,
    symbols: [],
    fields: ['close'],
    currencies: [],
    dividendsFrom: from,
    rebalanceFilesFrom: undefined,
    universe: false,
    tickSymbols: [],
    optionRoots: [],
    intradayFrom: from,
    indices: [],
    ...wanted,
  };
}

export async function load({ app }, request, batch) {
  const database = app.get(Database);
  batch ??= await app.get(Batches).latest(database);
  return app.get(FactStore).load(database, request, batch);
}

export function valuesOf(series) {
  const positions = Array.from({ length: series.length }, (_, at) => at);
  return Object.fromEntries(positions.map((at) => [series.dateAt(at), series.textAt(at)]));
}
