import { RebalanceCalendar } from '../rebalances/rebalances.js';
import { SelectionPanel } from '../rebalances/selection.js';
import { useIndex } from './context.js';

export function RebalancesTab() {
  const { id, variantOf } = useIndex();
  return (
    <>
      <RebalanceCalendar index={variantOf ?? id} />
      <SelectionPanel index={id} />
    </>
  );
}
