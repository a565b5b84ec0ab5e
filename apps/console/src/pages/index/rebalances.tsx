import { RebalanceCalendar } from '../rebalances/rebalances.js';
import { SelectionPanel } from '../rebalances/selection.js';
import { useIndex } from './context.js';

export function RebalancesTab() {
  const { id } = useIndex();
  return (
    <>
      <RebalanceCalendar index={id} />
      <SelectionPanel index={id} />
    </>
  );
}
