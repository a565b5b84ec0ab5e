import { Feature } from '#platform';
import { FileChecks } from './file-checks.js';
import { Previews } from './previews.js';
import { FileRegister } from './file-register.js';
import { Rebalances } from './rebalances.js';

export * from './icalendar.js';
export { FILE_STATES, FREQUENCIES, type Rebalance } from './plan.js';
export * from './previews.js';
export * from './file-register.js';
export * from './rebalances.js';

@Feature(Rebalances, FileRegister, Previews, FileChecks)
export class RebalancesModule {}
