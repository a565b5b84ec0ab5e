import { RebalanceCalendar } from '../rebalances/rebalances.js';
import { useIndex } from './context.js';

export function RebalancesTab() {
  return <RebalanceCalendar index={useIndex().id} />;
}
