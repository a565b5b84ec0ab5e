import { backTest, parseDefinitions } from '#engines';
import { FactsBuilder } from '#facts';
import { readFacts } from '#formats';
import { Recorder } from '#market-data';
import { Database } from '#platform';
import { Restatements } from '#restatement';
import { BASKET, csv } from '../support/basket.js';
import { eventually, startPlatform } from '../support/platform.js';

/** A day of June 2024. The 3rd is a Monday, and it is the evening of Friday the 14th. */
export const june = (day) => `2024-06-${String(day).padStart(2, '0')}`;
export const DAYS = [3, 4, 5, 6, 7, 10, 11, 12, 13];
export const REASON = { reason: 'The vendor sent a correction' };

export async function startDesk(options = {}) {
  const platform = await startPlatform({ now: '2024-06-14T22:00:00Z', ...options });
  const { app, api } = platform;
  const transaction = (work) => app.get(Database).transaction(work);
  const restatements = app.get(Restatements);
  const by = { proposalId: '0', voters: ['chair@example.com', 'member@example.com'] };

  /** An index's restatements, oldest first, once none is waiting for a job. */
  async function settled(index) {
    await eventually(async () => {
      const { items } = await api.get('/v1/restatements?status=assessing');
      expect(items.filter(({ problem }) => !problem)).toEqual([]);
    });
    return (await api.get(`/v1/restatements?index=${index}`)).items.toReversed();
  }

  return {
    ...platform,
    restatements,
    settled,
    transaction,
    latest: async (index) => (await settled(index)).at(-1),
    decide: (id, decision) => transaction((tx) => restatements.decide(tx, id, decision, by)),
    order: (order) => transaction((tx) => restatements.order(tx, { ...order, ...by })),
    recordIn: (tx, batch, write) =>
      app
        .get(Recorder)
        .record(tx, { name: 'test', actor: 'operator@example.com', ...batch }, write),
    /** `{ day of June: version }` for the days that have been restated. */
    async versions(index) {
      const { items } = await api.get(`/v1/indices/${index}/levels`);
      const restated = items.filter(({ version }) => version > 1);
      return Object.fromEntries(
        restated.map(({ date, version }) => [Number(date.slice(8)), version]),
      );
    },
  };
}

/**
 * A live index of two simulated funds, `A` flat at 100 and `B` at 50, half in each. 1000 buys 5 A and
 * 10 B, so a level is 5 × A + 10 × B. It is back-tested through the 5th and published through the 13th.
 */
export async function livePair({ api }, id, { before, ...settings } = {}) {
  const definition = { ...BASKET, id, ...settings };
  const files = [];
  const load = async (text, options) => {
    const report = await api.import('data.csv', text, options);
    if (!options?.dryRun) files.push(text);
    return report;
  };
  const A = `${id}_A`;
  const B = `${id}_B`;
  const closes = (...rows) =>
    csv('date,symbol,close', ...rows.map(([day, ...rest]) => [june(day), ...rest].join()));
  const weights = (day, members) =>
    csv(
      'index,date,symbol,weight',
      ...Object.entries(members).map((member) => [id, june(day), ...member].join()),
    );
  const flat = (days) =>
    closes(
      ...days.flatMap((day) => [
        [day, A, 100],
        [day, B, 50],
      ]),
    );
  await load(flat(DAYS));
  await load(weights(3, { [A]: 0.5, [B]: 0.5 }));
  const publish = async (day) =>
    expect(await api.run(id, june(day))).toMatchObject({ status: 'succeeded' });
  const pair = {
    id,
    A,
    B,
    definition,
    load,
    closes,
    weights,
    publish,
    files,
    correct: (day, close, options) => load(closes([day, A, close]), { ...REASON, ...options }),
    level: async (day, query) => (await api.levels(id, query))[june(day)],
    async nextDay(close = 100) {
      await load(closes([14, A, close], [14, B, 50]));
      await publish(14);
    },
    async expectFresh(day = 13) {
      expect(await api.levels(id)).toEqual((await freshLevels([definition], files, june(day)))[id]);
    },
  };
  await before?.(pair);
  await api.goLive(definition, june(5));
  await publish(13);
  return pair;
}

/** `{ id: { date: level } }` from nothing but the files, of which a later one corrects an earlier. */
export async function freshLevels(documents, files, to) {
  const calls = new Map();
  const keys = {
    observation: (symbol, field, day) => [symbol, field, day],
    action: ({ symbol, exDate, type }) => [symbol, exDate, type],
    rebalanceFile: ({ index, date }) => [index, date],
    instrument: ({ symbol }) => [symbol],
    attribute: ({ symbol, attribute, date }) => [symbol, attribute, date],
    calendarDay: ({ calendar, date }) => [calendar, date],
  };
  const sink = Object.fromEntries(
    Object.entries(keys).map(([kind, keyOf]) => [
      kind,
      (...values) => calls.set([kind, ...keyOf(...values)].join(), [kind, values]),
    ]),
  );
  for (const text of files)
    await readFacts({ name: 'data.csv', open: () => [Buffer.from(text)] }, sink);
  const builder = new FactsBuilder();
  for (const [kind, values] of calls.values()) builder[kind](...values);
  const facts = builder.build();
  const levels = {};
  for (const { definition, day } of backTest(parseDefinitions(documents, facts.calendars), facts, {
    to,
  })) {
    (levels[definition.id] ??= {})[day.date] = day.level;
  }
  return levels;
}
