import { Feature } from '#platform';
import { PublishedDays } from './published-days.js';
import { Recalculator } from './recalculator.js';
import { Records } from './records.js';
import { Restatements } from './restatements.js';

export { type DayChange, type Impact, OUTCOMES } from './impact.js';
export { type Comparison, type Position, Recalculator } from './recalculator.js';
export {
  type Decision,
  type Restatement,
  RESTATEMENT_STATUSES,
  RESTATEMENTS_QUEUE,
  type RestatementStatus,
  type Voted,
} from './restatement.js';
export { type Order, Restatements } from './restatements.js';

@Feature(Records, PublishedDays, Recalculator, Restatements)
export class RestatementModule {}
