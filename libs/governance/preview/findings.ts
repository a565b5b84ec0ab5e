import { parametersOn } from '#engines';
import { actionKey, approvedFact } from '#facts';
import { ConflictError } from '#platform';
import type { Forecast } from '#restatement';
import { type CalendarDate, groupBy, InputError } from '#values';
import type { Planned } from '../planner.js';
import { isUntouched } from './impact.js';
import type { IndexImpact } from './preview.js';
import type { Projection } from './projections.js';

/** What came of rehearsing a plan. */
export interface Findings {
  readonly plan: Planned;
  readonly indices: readonly IndexImpact[];
  readonly forecasts: readonly Forecast[];
  /** The ids of the indices that have read the plan's symbol. */
  readonly readers: readonly string[];
  readonly omitted: readonly string[];
  /** By index, with the decision. */
  readonly after: ReadonlyMap<string, Projection>;
}

interface Dated {
  readonly symbol: string;
  readonly date: CalendarDate;
}

export function refuseUnsound(findings: Findings): void {
  const { plan, indices, forecasts } = findings;
  const { motion, symbol } = plan;
  for (const impact of indices) {
    const { role, problems } = impact;
    // New settings may be what an index that has stopped is waiting for.
    if (plan.isSettingsChange && problems.before) continue;
    // A dependant that stops either way is no fault of the proposal, and a correction must be heard.
    const stopsDependant = role === 'dependent' && !problems.before && !motion.restatementId;
    if (problems.after && (role === 'named' || stopsDependant)) {
      throw new InputError(`the proposal cannot be calculated: ${problems.after}`);
    }
  }
  const price = plan.rulings?.find((ruling) => ruling.type === 'expert-price');
  if (price) refuseUnreadPrice(price, findings);
  else if (symbol) refuseUnread(symbol, findings);
  if (!motion.restatementId) refuseIgnored(findings);
  const named = plan.targets.map(({ index }) => index.id);
  const other = forecasts.find(
    ({ index, outcome }) => outcome === 'published' && !named.includes(index),
  );
  if (!other) return;
  throw new ConflictError(
    `it would restate ${other.index}, which it does not name. Name that index too, or import ` +
      'the action, so that each index is corrected under its own policy.',
  );
}

/** One index of a family is enough: only a variant may read an exchange rate. */
function refuseUnread(symbol: string, { plan, indices, readers }: Findings) {
  const touched = indices.filter((impact) => !isUntouched(impact)).map(({ index }) => index);
  const reading = new Set([...readers, ...touched]);
  for (const [id, family] of groupBy(plan.targets, ({ index }) => index.definition.family)) {
    if (family.some(({ index }) => reading.has(index.id))) continue;
    throw new InputError(`${id} does not read ${symbol}`);
  }
}

/** Such a price would stop the index on its day. */
function refuseUnreadPrice({ symbol, date }: Dated, { plan, after }: Findings): void {
  const isThis = (price: Dated) => price.symbol === symbol && price.date === date;
  for (const [id, family] of groupBy(plan.targets, ({ index }) => index.definition.family)) {
    if (family.some(({ index }) => after.get(index.id)?.expertPrices.some(isThis))) continue;
    throw new InputError(`${id} does not read ${symbol} on ${date}`);
  }
}

/** Subscribers must not be told of an adjustment or a substitution that the engine would pass over. */
function refuseIgnored({ plan, after }: Findings): void {
  for (const ruling of plan.rulings ?? []) {
    const fact = ruling.type === 'approval' ? approvedFact(ruling) : undefined;
    const target = plan.targets.find(({ index }) => index.id === ruling.index);
    if (!fact || !target) continue;
    const { id, definition } = target.index;
    const used = after.get(id)?.used;
    if ('action' in fact) {
      const key = actionKey(fact.action);
      if (used?.has(key)) continue;
      throw new InputError(
        `${id} would not apply the ${key}: it does not hold ${fact.action.symbol} then`,
      );
    }
    const { date } = fact.file;
    const rules = definition.engine.rebalancing?.(parametersOn(definition, date));
    if (!rules?.takesSubstitutions || used?.has(date)) continue;
    throw new InputError(
      `${id} published ${date} by a version of its engine that makes no substitutions. ` +
        'Propose a restatement with the latest engineVersion first.',
    );
  }
}

export function notesOf({ plan, indices, forecasts, omitted }: Findings): string[] {
  const unforeseen = forecasts.filter(
    ({ index, outcome }) => outcome === 'published' && !plan.restates.includes(index),
  );
  return [
    ...indices.flatMap((impact) => notesOn(plan, impact, indices[0]?.committee)),
    ...unforeseen.map(
      ({ index, firstDate }) => `It changes what ${index} published from ${firstDate}, too.`,
    ),
    ...(omitted.length > 0 ? [`Not calculated, and may be affected: ${omitted.join(', ')}.`] : []),
  ];
}

function notesOn(plan: Planned, impact: IndexImpact, ownCommittee?: string): string[] {
  const { index, role, committee, levels, date } = impact;
  const carried = levels.find(({ isPublished, isCarried }) => !isPublished && isCarried);
  const isRestated = levels.some((day) => day.isPublished && day.before !== day.after);
  const changesLevels = !plan.finalDay && !plan.isSettingsChange;
  const isIdle = role === 'named' && changesLevels && isUntouched(impact);
  const left = leftOut(plan, impact);
  return [
    carried && `${index} lacks prices from ${carried.date}, so the latest are carried.`,
    isIdle && `No level, weight or divisor of ${index} changes through ${date}.`,
    left.length > 0 &&
      `${index} would not hold ${left.join(', ')}, for lack of a weight or a listing.`,
    role !== 'named' && isRestated && `${index} is restated only as its own policy says.`,
    role === 'dependent' &&
      isRestated &&
      committee === ownCommittee &&
      `If that policy asks this committee, this vote decides for ${index} too.`,
    role === 'holder' && `${index} also holds the security. Committee ${committee} governs it.`,
  ].filter((note) => typeof note === 'string');
}

/** The members of a file that the index does not hold once the file has taken effect. */
function leftOut({ files = [] }: Planned, { index, date, weights }: IndexImpact): string[] {
  const file = files.find(({ fact }) => fact.index === index && fact.date === date)?.fact;
  const held = new Set(weights.flatMap(({ symbol, after }) => (after === '0' ? [] : symbol)));
  return file?.members.map(({ symbol }) => symbol).filter((symbol) => !held.has(symbol)) ?? [];
}
