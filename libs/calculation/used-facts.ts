import { approvalSubjectOf, indexIdOf, isSameSubject, type Ruling } from '#facts';
import { fileSubjectOf } from '#engines';
import type { FactKeys, ObservationKey } from '#market-data';
import type { Replay } from './replayer.js';

export type UsedFacts = ReturnType<typeof usedFacts>;

/** The stored facts that a replayed day read. The levels of other indices are not among them. */
export function usedFacts({ prepared: { facts, definition }, day }: Replay) {
  const { journal } = day;
  const rulings = facts.rulings(definition.family);
  const expertPrices = rulings.filter((ruling) => ruling.type === 'expert-price');
  // The committee's price takes the place of any close that was imported for its day.
  const originOf = (key: ObservationKey): ObservationKey | Ruling =>
    expertPrices.find(
      ({ symbol, date }) =>
        key.field === 'close' &&
        date === key.date &&
        facts.instrument(symbol, date) === facts.instrument(key.symbol, date),
    ) ?? key;
  const series = journal
    .reads()
    .filter(({ symbol }) => indexIdOf(symbol) === undefined)
    .map(({ symbol, field, values }) => ({
      symbol,
      field,
      values: values.map((value) => ({
        ...value,
        origin: originOf({ symbol: value.symbol, field, date: value.observedOn }),
      })),
    }));
  const origins = series.flatMap(({ values }) => values.map(({ origin }) => origin));
  const actions = [...journal.actions];
  const files = [...journal.rebalanceFiles];
  const subjects = [
    ...actions.map((action) => approvalSubjectOf({ action })),
    ...files.map(fileSubjectOf),
  ];
  const bearsOnDay = (ruling: Ruling) => {
    if (ruling.type === 'expert-price') return origins.includes(ruling);
    if (ruling.type === 'approval') return subjects.some((each) => isSameSubject(each, ruling));
    return ruling.date === day.date || ('toDate' in ruling && ruling.toDate === day.date);
  };
  const keys = {
    observations: origins.filter((origin) => 'field' in origin),
    actions,
    rebalanceFiles: files,
    rulings: rulings.filter(bearsOnDay),
    ticks: [...journal.ticks],
    optionQuotes: [...journal.chains].flat(),
    attributes: [...journal.attributes],
  } satisfies Partial<FactKeys>;
  return { series, ...keys };
}
