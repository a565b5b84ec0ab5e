import { LEAVING_TYPES } from '#facts';
import type { Engine, Step } from '../engine.js';
import { weightsOf } from '../rebalance-files.js';
import type { ProForma } from '../report.js';
import { applyActions } from './actions/apply.js';
import { requireParentClose } from './actions/spin-off.js';
import { adjustDivisor, initialDivisor, levelOf, STARTING_DIVISOR } from './divisor.js';
import { holdingsOf, replacementChanges } from './holdings.js';
import { memberRules } from './member-rules.js';
import { moveOf } from './move.js';
import { needs, optionalInputs } from './needs.js';
import { type Parameters, parameters, type Today } from './parameters.js';
import { type Close, type Coming, extraordinaryReview, scheduledReview } from './rebalance.js';
import { reinvestAtClose } from './reinvestment.js';
import { determine } from './review/review.js';
import { ReviewSchedule } from './schedule.js';
import { type State, state } from './state.js';
import { unusedParameters } from './unused-parameters.js';
import { closeOf, previousClose } from './valuation.js';

/** A basket of index shares over a divisor that absorbs every change but those of prices. */
export const divisor: Engine<Parameters, State> = {
  name: 'divisor',
  version: 2,
  revisions: {
    2: 'The yield-variance review counts a spin-off or a rights issue as paid to the holder, and no longer as a fall in price. A level with a carried exchange rate is marked as carried. The holidays of a candidate’s or a currency pair’s own calendar are not stale days. The committee can substitute the members of a universe. AWF is the final weight over the free-float weight under every scheme, and no corporate action changes it.',
  },
  layout: 'basket',
  parameters,
  state,
  series: ({ universe }) => universe?.include ?? [],
  needs,
  optionalInputs,
  convertsCurrency: true,
  skipsOwnHolidaysFrom: 2,
  memberRules,
  unusedParameters,
  rebalancing(given) {
    const isSupplied = given.weighting.scheme === 'supplied';
    return {
      schedule: given.rebalance,
      files: isSupplied ? 'required' : given.universe ? 'none' : 'optional',
      takesSubstitutions: given.universe !== undefined,
      ignoresWeights: given.universe ? given.weighting.scheme === 'price' : !isSupplied,
      determinationDay: (effective, index) =>
        new ReviewSchedule(given, index).determinationOf(effective),
      effectiveDayOfFile: (date, index) =>
        new ReviewSchedule(given, index).effectiveDayOfFile(date),
      checkFile: isSupplied ? weightsOf : undefined,
    };
  },
  start,
  step,
  open(previous, day) {
    const { opened, divisor } = open(previous, day);
    return { holdings: holdingsOf(day, opened), divisor };
  },
  previewReview({ live, pending }, day) {
    if (!day.parameters.universe) return undefined;
    // A review that is already determined will have taken effect before the next one.
    const { basket } = pending?.proForma ?? live;
    return determine(day, day.date, undefined, STARTING_DIVISOR, basket).selection();
  },
};

function start(day: Today): Step<State> {
  day.journal.marksCarriedRates = day.engineVersion >= 2;
  const level = day.index.baseValue;
  const file = day.parameters.universe ? undefined : day.latestFile();
  if (file) day.useFile(file);
  const review = determine(day, day.date, file, level.times(STARTING_DIVISOR));
  const live = review.valuation;
  const change = initialDivisor(`first basket of ${day.date}`, live.marketValue, level);
  const { divisor, cause } = change;
  return {
    state: { divisor, live },
    level,
    changes: () => [...replacementChanges(day, undefined, live, cause), change],
    selection: () => review.selection(),
    report() {
      const holdings = holdingsOf(day, live);
      return {
        terms: { marketValue: live.marketValue, divisor, rebalanced: true, review: review.terms() },
        holdings,
        divisor,
        proForma: { determination: day.date, effective: day.date, holdings },
      };
    },
  };
}

function step(previous: State, day: Today): Step<State> {
  day.journal.marksCarriedRates = day.engineVersion >= 2;
  const { opened, divisor: divisorAtOpen, adjusted, change: atOpen } = open(previous, day);
  for (const { action } of adjusted?.applied ?? []) {
    if (LEAVING_TYPES.includes(action.type)) day.securities.extraordinary(action);
    if (action.type === 'spin-off') requireParentClose(day, action);
  }
  const live = closeOf(day, opened, day.date);
  const reinvested = reinvestAtClose(day, adjusted, live, divisorAtOpen);
  const divisor = reinvested?.change.divisor ?? divisorAtOpen;
  const scheduled = scheduledReview(day, { live, divisor }, previous.pending);
  const extraordinary = extraordinaryReview(day, { live, divisor }, previous.live);
  const isEffective = scheduled?.effective === day.date;
  const next = isEffective ? scheduled : extraordinary;
  const atClose = next && replace({ live, divisor }, next);
  // Version 1 showed a pending review even on a day when another basket took effect.
  const shown = day.engineVersion >= 2 ? (next ?? scheduled) : (scheduled ?? extraordinary);
  const pending = isEffective ? undefined : scheduled;
  return {
    state: {
      divisor: atClose?.divisor ?? divisor,
      live: next?.proForma ?? live,
      ...(pending && { pending: { proForma: pending.proForma, file: pending.file } }),
    },
    level: reinvested?.level ?? levelOf(live.marketValue, divisor),
    changes() {
      const replaced = next ? replacementChanges(day, live, next.proForma, next.cause) : [];
      return [
        adjusted?.changes() ?? [],
        atOpen ?? [],
        reinvested?.change ?? [],
        replaced,
        atClose ?? [],
      ].flat();
    },
    move: () => moveOf(day, { previous, adjusted, atOpen, opened, live }),
    selection: () => scheduled?.review?.selection(),
    report: () => ({
      terms: {
        marketValue: live.marketValue,
        divisor,
        previousDivisor: previous.divisor,
        marketValueAtOpen: opened.marketValue,
        actions: adjusted?.terms(),
        ...reinvested?.terms,
        rebalanced: next !== undefined,
        divisorAfterRebalance: atClose?.divisor,
        review: scheduled?.review?.terms(),
        extraordinaryReview: extraordinary?.review?.terms(),
      },
      holdings: holdingsOf(day, live),
      divisor,
      proForma: proFormaOf(day, shown),
    }),
  };
}

/** Index Calculation §3: the actions adjust the previous close, and the divisor then moves once. */
function open(previous: State, day: Today) {
  const closed = previousClose(day, previous.live);
  const adjusted = applyActions(day, closed, day.date);
  const opened = adjusted?.opened ?? closed;
  const change = adjusted?.divisorCause
    ? adjustDivisor({
        cause: adjusted.divisorCause,
        at: 'open',
        divisorBefore: previous.divisor,
        marketValueBefore: closed.marketValue.plus(adjusted.revaluation),
        marketValueAfter: opened.marketValue,
      })
    : undefined;
  return { opened, adjusted, change, divisor: change?.divisor ?? previous.divisor };
}

function replace({ live, divisor }: Close, { cause, proForma }: Coming) {
  return adjustDivisor({
    cause,
    at: 'close',
    divisorBefore: divisor,
    marketValueBefore: live.marketValue,
    marketValueAfter: proForma.marketValue,
  });
}

function proFormaOf(day: Today, coming: Coming | undefined): ProForma | undefined {
  if (!coming) return undefined;
  const { proForma, effective } = coming;
  const { determination } = proForma.basket;
  return { determination, effective, holdings: holdingsOf(day, proForma) };
}
