import { InputError, messageOf, MINUTE_MS } from '#values';
import type { Log } from '../log.js';

export const NO_ANSWER =
  'the job queue does not answer. Check that its server runs and can be reached.';

const REMEDIES = [
  [/\bOOM\b/, 'Redis is out of memory. Raise its maxmemory, or empty it: no work is lost.'],
  [/\b(READONLY|UNBLOCKED)\b/, 'Redis is a read-only replica. Point REDIS_URL at the primary.'],
  [
    /\b(NOAUTH|WRONGPASS|NOPERM)\b/,
    'Redis refuses access. Correct the user and password in REDIS_URL.',
  ],
  [/\bMISCONF\b/, 'Redis cannot save to its disk. Turn saving off: the queue does not need it.'],
  [/read-only transaction/, 'the database is read-only. Point DATABASE_URL at the primary.'],
  [
    /permission denied/,
    'the role lacks rights in the schema bullmq. Make it the owner of all there.',
  ],
  [
    /(relation|function) .* does not exist/,
    "the queue's tables are gone. Restart, which makes them again.",
  ],
] as const;

/** What is wrong with the queue and what to do, if that is known. It names no address or password. */
export function remedyFor(error: unknown): string | undefined {
  if (error instanceof InputError) return error.message;
  return REMEDIES.find(([pattern]) => pattern.test(messageOf(error)))?.[1];
}

const MAX_LINES_PER_MINUTE = 10;

/** Every queue meets the same fault again and again. Each is logged once a minute, and the rest counted. */
export class QueueFaultLog {
  private readonly logged = new Set<string>();
  private since = performance.now();
  private omitted = 0;

  constructor(private readonly log: Log) {}

  readonly warn = (error: unknown): void => {
    if (performance.now() - this.since > MINUTE_MS) {
      this.logged.clear();
      this.since = performance.now();
    }
    const remedy = remedyFor(error);
    const fault = remedy ?? messageOf(error);
    if (this.logged.has(fault) || this.logged.size >= MAX_LINES_PER_MINUTE) {
      this.omitted++;
      return;
    }
    this.logged.add(fault);
    this.log.warn(`The job queue reported: ${messageOf(error)}`, { remedy, omitted: this.omitted });
    this.omitted = 0;
  };
}
