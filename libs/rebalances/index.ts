import { Feature } from '#platform';
import { RebalanceFileChecks } from './rebalance-file-checks.js';
import { Previews } from './previews.js';
import { FileRegister } from './file-register.js';
import { Rebalances } from './rebalances.js';

export * from './icalendar.js';
export { FILE_STATES, FREQUENCIES, type Rebalance } from './plan.js';
export * from './previews.js';
export * from './file-register.js';
export * from './rebalances.js';

@Feature(Rebalances, FileRegister, Previews, RebalanceFileChecks)
export class RebalancesModule {}
