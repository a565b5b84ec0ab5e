import { Feature } from '#platform';
import { BackTests } from './back-tests.js';
import { LiveDays } from './live-days.js';
import { Runner } from './runner.js';
import { Runs } from './runs.js';

export * from './back-tests.js';
export * from './closing.js';
export type { Lack } from './lacks.js';
export * from './live-days.js';
export * from './runner.js';
export * from './runs.js';

@Feature(Runs, Runner, BackTests, LiveDays)
export class RunsModule {}
