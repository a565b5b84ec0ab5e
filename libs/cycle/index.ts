import { Feature } from '#platform';
import { Alerts } from './alerts.js';
import { Carries } from './carries.js';
import { Cycle } from './cycle.js';
import { FileWatch } from './file-watch.js';
import { Holdups } from './holdups.js';
import { Interventions } from './interventions.js';
import { Stalls } from './stalls.js';
import { Standings } from './standings.js';
import { Statuses } from './statuses.js';

export * from './alerts.js';
export * from './carries.js';
export * from './cycle.js';
export * from './interventions.js';
export * from './statuses.js';

@Feature(Stalls, Alerts, Carries, Holdups, Standings, Cycle, FileWatch, Statuses, Interventions)
export class CycleModule {}
