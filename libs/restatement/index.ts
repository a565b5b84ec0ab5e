import { Feature } from '#platform';
import { Assessor } from './assessor.js';
import { Candidates } from './candidates.js';
import { Cascade } from './cascade.js';
import { Corrections } from './corrections.js';
import { DifferenceFinder } from './difference-finder.js';
import { Forecasts } from './forecasts.js';
import { PolicyEnforcer } from './policy-enforcer.js';
import { PublishedDays } from './published-days.js';
import { Recalculator } from './recalculator.js';
import { RestatementStore } from './restatement-store.js';
import { RestatementReports } from './reports.js';
import { Restatements } from './restatements.js';
import { Restater } from './restater.js';

export type { Forecast } from './forecasts.js';
export { bpsBetween } from './impact.js';
export { Recalculator } from './recalculator.js';
export { RestatementReports } from './reports.js';
export {
  type Restatement,
  RESTATEMENT_STATUSES,
  RESTATEMENTS_QUEUE,
  type RestatementStatus,
} from './restatement.js';
export { Restatements } from './restatements.js';
export { Restater } from './restater.js';

@Feature(
  RestatementStore,
  PublishedDays,
  Recalculator,
  Assessor,
  Candidates,
  DifferenceFinder,
  Forecasts,
  Corrections,
  Cascade,
  Restatements,
  PolicyEnforcer,
  Restater,
  RestatementReports,
)
export class RestatementModule {}
