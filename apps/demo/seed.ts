import type { INestApplicationContext } from '@nestjs/common';
import { Clock, type Config, Database } from '#platform';
import { lastClosedDay } from '#cycle';
import { simulatedCalendar } from '#simulation';
import { addDays, type CalendarDate, earlierOf, type Instant, MINUTE_MS } from '#values';
import { createContext } from '../worker/context.js';
import { filesAfter } from './deliveries.js';
import { addDestination } from './destination.js';
import { readProgress, saveProgress } from './progress.js';
import { withdrawDividend } from './sign-offs.js';
import { resendHeldPrice, storyOf, supply } from './story.js';
import { timelineTo } from './timeline.js';
import { approveVendorFiles } from './vendor.js';

const EVENING_MS = 20 * MINUTE_MS;
/** Keeps each file small, however long the demo was away. */
const TOP_UP_DAYS = 365;

export interface Seeding {
  readonly say: (line: string) => void;
  /** Stops the work after the step in hand. */
  readonly signal: AbortSignal;
}

/** Shows the evening on which a step happens, so that the records read like those of a real week. */
class StoryClock extends Clock {
  private lag = 0;

  constructor(private readonly real: Clock) {
    super();
  }

  override now(): Instant {
    return this.real.now() - this.lag;
  }

  turnTo(day: CalendarDate): void {
    this.lag = Math.max(0, this.real.now() - simulatedCalendar().closingInstant(day) - EVENING_MS);
  }
}

export const latestClose = (clock: Clock) => lastClosedDay(simulatedCalendar(), clock.now());

/** Takes the steps of the story that are still to be taken. No worker may be running meanwhile. */
export async function seed(config: Config, real: Clock, { say, signal }: Seeding): Promise<void> {
  const clock = new StoryClock(real);
  const app = await createContext(config, clock);
  try {
    const database = app.get(Database);
    const { lastDay, stepsDone } = await readProgress(database);
    if (stepsDone === 0) await addDestination(app);
    let today: CalendarDate | undefined;
    for (const [at, step] of [...storyOf(timelineTo(lastDay)).entries()].slice(stepsDone)) {
      if (signal.aborted) return;
      if (step.day !== today) clock.turnTo((today = step.day));
      say(`${step.title}…`);
      await step.take(app);
      await saveProgress(database, { stepsDone: at + 1 });
    }
  } finally {
    await app.close();
  }
}

/** Imports the days that have closed since the last call. The daily cycle then publishes them. */
export async function topUp(app: INestApplicationContext, { say, signal }: Seeding): Promise<void> {
  const database = app.get(Database);
  await approveVendorFiles(app);
  const latest = latestClose(app.get(Clock));
  const { lastDay, loadedThrough } = await readProgress(database);
  for (let after = loadedThrough; after < latest && !signal.aborted;) {
    const to = simulatedCalendar().onOrBefore(earlierOf(addDays(after, TOP_UP_DAYS), latest));
    say(`Importing simulated data through ${to}…`);
    if (after === lastDay) {
      await withdrawDividend(app);
      await resendHeldPrice(app, lastDay);
    }
    await supply(app, filesAfter(after, to));
    await saveProgress(database, { loadedThrough: (after = to) });
  }
}
