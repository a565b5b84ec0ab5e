import { type Fault, FaultsError } from '#values';
import type { Motion, ProposalKind, Terms } from '../proposal.js';
import { cessation } from './cessation.js';
import { expertPrice } from './expert-price.js';
import { extraordinaryEvent } from './extraordinary-event.js';
import type { Kind, OptionalTerm, Plan, Situation } from './kind.js';
import { marketDisruption } from './market-disruption.js';
import { methodologyChange } from './methodology-change.js';
import { movedRebalance } from './moved-rebalance.js';
import { offScheduleRebalance } from './off-schedule-rebalance.js';
import { restatement } from './restatement.js';
import { settingsChange } from './settings-change.js';

const KINDS: Record<ProposalKind, Kind<OptionalTerm>> = {
  'extraordinary-event': extraordinaryEvent,
  'off-schedule-rebalance': offScheduleRebalance,
  'moved-rebalance': movedRebalance,
  'market-disruption': marketDisruption,
  'expert-price': expertPrice,
  'methodology-change': methodologyChange,
  'settings-change': settingsChange,
  restatement,
  cessation,
};

/** A term that the kind does not take is refused, since its author expects an effect from it. */
export async function planOf({ kind, terms }: Motion, situation: Situation): Promise<Plan> {
  const { needs, allows = [] } = KINDS[kind];
  const taken: readonly string[] = ['date', ...needs, ...allows];
  const missing = needs.filter((name) => terms[name] === undefined);
  const strange = Object.entries(terms).filter(
    ([name, value]) => value !== undefined && !taken.includes(name),
  );
  const faults: Fault[] = [
    ...missing.map((name) => ({ place: `terms.${name}`, cause: 'is needed' })),
    ...strange.map(([name]) => ({ place: `terms.${name}`, cause: 'is not one of its terms' })),
  ];
  if (faults.length > 0) throw new FaultsError(`The ${kind} proposal cannot be used:`, faults);
  return KINDS[kind].plan(terms as Required<Terms>, situation);
}
