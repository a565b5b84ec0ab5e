import {
  actionKey,
  closedExDate,
  type CorporateAction,
  type Facts,
  NEARBY_DAYS,
  outsizedDividend,
  repeatedDividend,
  takenSymbol,
} from '#facts';
import { MAX_LISTED_FAULTS } from '#formats';
import { addDays, type Fault, FaultsError, groupBy, plural } from '#values';
import { Snapshot } from '../reading/snapshot.js';
import type { OpenBatch } from '../writing/open-batch.js';
import type { PriceUses } from './price-uses.js';
import { closesAround, Spans } from './spans.js';

/** Warns of the doubtful corporate actions in a batch, and refuses a change to a symbol in use. */
export async function screenActions(
  openBatch: OpenBatch,
  uses: PriceUses,
  actions: readonly CorporateAction[],
): Promise<void> {
  if (actions.length === 0) return;
  const snapshot = new Snapshot(openBatch.batch);
  const { calendars } = await snapshot.calendars(openBatch.tx);
  const warnings = new Set<string>();
  const faults: Fault[] = [];
  for await (const { facts, action } of withFacts(openBatch, snapshot, actions)) {
    const name = facts.ownerOf(action).details.calendar ?? uses.calendarOf(action.symbol);
    const calendar = name && calendars.has(name) ? calendars.get(name) : undefined;
    const found = [
      outsizedDividend(facts, action),
      repeatedDividend(facts, action),
      closedExDate(facts, action, calendar),
    ];
    for (const warning of found) if (warning) warnings.add(warning);
    const cause = takenSymbol(facts, action);
    if (cause) faults.push({ place: `${action.symbol} on ${action.exDate}`, cause });
  }
  for (const warning of warnings) openBatch.warn(warning);
  if (faults.length === 0) return;
  const changes = plural(faults.length, 'change', 'changes');
  const summary = `The data has ${changes} to a symbol that is in use, so none of it was stored:`;
  throw new FaultsError(summary, faults.slice(0, MAX_LISTED_FAULTS), faults.length);
}

/** Each action as it is stored, among the closes and other actions around it. */
async function* withFacts(
  { tx }: OpenBatch,
  snapshot: Snapshot,
  actions: readonly CorporateAction[],
): AsyncGenerator<{ facts: Facts; action: CorporateAction }, void> {
  const spans = new Spans();
  for (const { symbol, exDate } of actions)
    spans.add(symbol, addDays(exDate, -NEARBY_DAYS), exDate);
  const bySymbol = groupBy(actions, ({ symbol }) => symbol);
  for await (const { spans: some, facts } of closesAround(tx, snapshot, spans.all)) {
    const keys = new Set(some.flatMap(({ symbol }) => bySymbol.get(symbol) ?? []).map(actionKey));
    for (const action of facts.records.actions) {
      if (keys.has(actionKey(action))) yield { facts, action };
    }
  }
}
