import { ConflictError } from '#platform';
import type { Forecast } from '#restatement';
import { groupBy, InputError } from '#values';
import type { Planned } from '../planner.js';
import { isUntouched } from './impact.js';
import type { IndexImpact } from './preview.js';

/** What came of rehearsing a plan. */
export interface Findings {
  readonly plan: Planned;
  readonly indices: readonly IndexImpact[];
  readonly forecasts: readonly Forecast[];
  /** The ids of the indices that have read the plan's symbol. */
  readonly readers: readonly string[];
  readonly omitted: readonly string[];
}

export function refuseUnsound({ plan, indices, forecasts, readers }: Findings): void {
  const { motion, symbol } = plan;
  for (const impact of indices) {
    const { role, problems } = impact;
    // A dependant that stops either way is no fault of the proposal, and a correction must be heard.
    const stopsDependant = role === 'dependent' && !problems.before && !motion.restatementId;
    if (problems.after && (role === 'named' || stopsDependant)) {
      throw new InputError(`the proposal cannot be calculated: ${problems.after}`);
    }
  }
  if (symbol) refuseUnread(symbol, { plan, indices, readers });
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
function refuseUnread(
  symbol: string,
  { plan, indices, readers }: Omit<Findings, 'forecasts' | 'omitted'>,
) {
  const touched = indices.filter((impact) => !isUntouched(impact)).map(({ index }) => index);
  const reading = new Set([...readers, ...touched]);
  for (const [id, family] of groupBy(plan.targets, ({ index }) => index.definition.family)) {
    if (family.some(({ index }) => reading.has(index.id))) continue;
    throw new InputError(`${id} does not read ${symbol}`);
  }
}

export function notesOf({ plan, indices, forecasts, omitted }: Findings): string[] {
  const unforeseen = forecasts.filter(
    ({ index, outcome }) => outcome === 'published' && !plan.restates.includes(index),
  );
  return [
    ...indices.flatMap((impact) => notesOn(plan, impact)),
    ...unforeseen.map(
      ({ index, firstDate }) => `It changes what ${index} published from ${firstDate}, too.`,
    ),
    ...(omitted.length > 0 ? [`Not calculated, and may be affected: ${omitted.join(', ')}.`] : []),
  ];
}

function notesOn(plan: Planned, impact: IndexImpact): string[] {
  const { index, role, committee, levels, date } = impact;
  const carried = levels.find(({ isPublished, isCarried }) => !isPublished && isCarried);
  const isRestated = levels.some((day) => day.isPublished && day.before !== day.after);
  const isIdle = role === 'named' && !plan.finalDay && isUntouched(impact);
  return [
    carried && `${index} lacks prices from ${carried.date}, so the latest are carried.`,
    isIdle && `No level, weight or divisor of ${index} changes through ${date}.`,
    role !== 'named' && isRestated && `${index} is restated only as its own policy says.`,
    role === 'holder' && `${index} also holds the security. Committee ${committee} governs it.`,
  ].filter((note) => typeof note === 'string');
}
