import { hashOf } from '#engines';
import { describeAction, type RebalanceFile, type Ruling } from '#facts';
import { plural } from '#values';
import type { Needed } from '../kinds/kind.js';
import type { Planned } from '../planner.js';

/** What a plan records, in words that change only if the decision itself would. */
export function effectsOf(plan: Planned): string[] {
  if (plan.isSettingsChange) return [plan.summary];
  const { actions = [], files = [], withdrawnFiles = [], rulings = [], definitions = [] } = plan;
  const { withdrawnActions = [], revoked = [] } = plan;
  const ids = plan.targets.map(({ index }) => index.id);
  const by = plan.engineVersion ? ` by version ${plan.engineVersion} of its engine` : '';
  return [
    ...actions.map((action) => recording(action, describeAction)),
    ...withdrawnFiles.map((file) => `Withdraws the ${describe(file)}`),
    ...files.map((file) => recording(file, describe)),
    ...withdrawnActions.map((action) => `Withdraws the ${describeAction(action)}`),
    ...rulings.map(ruled),
    ...revoked.map(revoking),
    ...(definitions.length === 0 ? [] : plan.targets).map(
      ({ index }) => `Amends version ${index.definitionVersion} of the definition of ${index.id}`,
    ),
    ...(plan.finalDay ? ids : []).map((id) => `Makes ${plan.from} the final day of ${id}`),
    ...plan.restates.map((id) => `Restates ${id} from ${plan.firstChangedDay ?? plan.from}${by}`),
  ];
}

function recording<Fact>({ fact, stored }: Needed<Fact>, name: (fact: Fact) => string): string {
  const replaced = stored && stored !== fact ? `, in the place of the ${name(stored)}` : '';
  return `Applies the ${name(fact)}${replaced}`;
}

function describe(file: RebalanceFile): string {
  const members = plural(file.members.length, 'member');
  return `rebalance of ${file.index} on ${file.date} (${members}, file ${hashOf(file)})`;
}

function revoking(ruling: Ruling): string {
  const what =
    ruling.type === 'approval'
      ? `the approval of the ${ruling.subject}`
      : `the price set for ${ruling.date}`;
  return `Revokes for ${ruling.index} ${what}`;
}

function ruled(ruling: Ruling): string {
  const { index, date } = ruling;
  switch (ruling.type) {
    case 'approval':
      return `Approves for ${index} the ${ruling.subject}`;
    case 'expert-price':
      return `Sets the close of ${ruling.symbol} on ${date} to ${ruling.price} for ${index}`;
    case 'market-disruption':
      return `Declares ${date} disrupted for ${index}`;
    case 'moved-rebalance':
      return `Moves the rebalance of ${index} from ${date} to ${ruling.toDate}`;
  }
}
