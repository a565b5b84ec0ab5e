export { Correctors } from './correctors.js';
export type { Forecast } from './forecasts.js';
export { bpsBetween } from './impact.js';
export { Recalculator } from './recalculator.js';
export { RestatementReports } from './reports.js';
export {
  type Restatement,
  type Voted,
  RESTATEMENT_STATUSES,
  RESTATEMENTS_QUEUE,
  type RestatementStatus,
} from './restatement.js';
export * from './restatement.module.js';
export { Restatements } from './restatements.js';
export { Restater } from './restater.js';
