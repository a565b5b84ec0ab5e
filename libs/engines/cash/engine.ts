import { z } from 'zod';
import type { Decimal } from '#values';
import { field } from '../definition/fields.js';
import type { Engine, Step } from '../engine.js';
import type { Terms } from '../report.js';
import { saved } from '../saved.js';
import { withLevel } from '../strategy/chain.js';
import { NEVER } from '../strategy/holdings.js';
import { interestFields, OVERNIGHT_INTEREST, overnightInterest } from '../strategy/interest.js';
import { requireHistory } from '../strategy/look-back.js';
import { notePreviousValue } from '../strategy/prices.js';

const parameters = field.group(interestFields);
const state = z.object({ level: saved.decimal });
type State = z.output<typeof state>;

/** A deposit that is rolled over on every business day. */
export const cash: Engine<z.output<typeof parameters>, State> = {
  name: 'cash',
  version: 1,
  layout: 'strategy',
  parameters,
  state,
  continueFrom: withLevel,
  series: ({ rate }) => [rate],
  interestRates: ({ rate }) => [rate],
  rateCalendar: ({ rateCalendar }) => rateCalendar,
  needs: () => ({}),
  rebalancing: () => NEVER,

  start(day) {
    requireHistory(day, [{ series: day.parameters.rate, from: day.date }]);
    return close(day.index.baseValue, {});
  },

  step(previous, day) {
    const terms = overnightInterest(day, day.parameters);
    notePreviousValue(day, day.parameters.rate);
    const level = previous.level.times(terms.interest.plus(1));
    return {
      ...close(level, { previousLevel: previous.level, ...terms }),
      move: () => ({
        formula: [OVERNIGHT_INTEREST, 'level = previousLevel × (1 + interest)'],
        gains: () => [{ effect: 'interest', points: previous.level.times(terms.interest) }],
      }),
    };
  },
};

function close(level: Decimal, terms: Terms): Step<State> {
  return { state: { level }, level, report: () => ({ terms, holdings: [] }) };
}
