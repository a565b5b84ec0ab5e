// A worker whose clock its parent sets. It answers each message, and ends when the parent disconnects.
import { Clock, Config } from '#platform';
import type { Instant } from '#values';
import { createContext } from '../../apps/worker/context.js';
import { Worker } from '../../apps/worker/worker.js';

class ParentClock extends Clock {
  instant: Instant = Number(process.argv[2]);

  override now(): Instant {
    return this.instant;
  }
}

const clock = new ParentClock();
const context = await createContext(new Config(process.env), clock);
const stop = await context.get(Worker).start();
process.on('message', (instant: Instant) => {
  clock.instant = instant;
  process.send?.('set');
});
process.once('disconnect', () => void stop().then(() => context.close()));
process.send?.('started');
