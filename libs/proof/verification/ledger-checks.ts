import type { AuditRecord } from '#audit';
import { auditDetailsOf, type Calculation, type StoredLevel } from '#calculation';
import type { FeedEvent } from '#publication';
import { required } from '#values';
import { expectSame, Mismatch, partLike } from './findings.js';

type Level = StoredLevel & { readonly manifest: string | undefined };

/** An index's calculations in the order in which they were stored, each with its levels. */
export type Stored = ReadonlyMap<Calculation, readonly Level[]>;

const ACTIONS = {
  'back-test': 'index.back-tested',
  daily: 'level.published',
  restatement: 'level.restated',
};

/** Each calculation has its entry, and each entry since the launched back-test its calculation. */
export function checkAgainstAudit(stored: Stored, entries: readonly AuditRecord[]): void {
  const actions = [...Object.values(ACTIONS), 'level.withdrawn'];
  const all = entries.filter(({ action }) => actions.includes(action));
  // Earlier back-tests were of the draft, and were never served.
  const launched = all.findLastIndex(({ action }) => action === ACTIONS['back-test']);
  const unmet = new Map(
    all.slice(Math.max(launched, 0)).map((entry) => [entry.details.calculation, entry]),
  );
  for (const [calculation, levels] of stored) {
    const { id, kind, actor, firstDate, lastDate, createdAt } = calculation;
    const entry = unmet.get(id);
    if (!entry) throw new Mismatch(`${firstDate}: calculation ${id} has no audit entry`);
    unmet.delete(id);
    const details = {
      ...auditDetailsOf(levels),
      manifests: Object.fromEntries(levels.map(({ date, manifest }) => [date, manifest])),
    };
    const action = levels.some(({ withdrawn }) => withdrawn) ? 'level.withdrawn' : ACTIONS[kind];
    const what = `${firstDate}: calculation ${id}'s`;
    const witness = `audit entry ${entry.seq} says`;
    expectSame(what, details, witness, partLike(details, entry.details));
    const own = { action, actor, from: firstDate, to: lastDate };
    expectSame(what, own, witness, partLike(own, { ...entry.details, ...entry }));
    const moved = levels.find(({ publishedAt }) => publishedAt.getTime() !== createdAt.getTime());
    if (moved)
      throw new Mismatch(`${moved.date}: its time of publication is not that of calculation ${id}`);
  }
  for (const { seq, details } of unmet.values()) {
    throw new Mismatch(
      `${details.from as string}: audit entry ${seq} records levels that are gone`,
    );
  }
}

/** Subscribers were told of every calculation after the launch, in order, and of no other. */
export function checkAgainstFeed(stored: Stored, events: readonly FeedEvent[]): void {
  const told = events.filter(({ type }) => type !== 'announcement').values();
  for (const [calculation, levels] of stored) {
    if (calculation.kind === 'back-test') continue;
    const { value: event } = told.next();
    if (!event)
      throw new Mismatch(
        `${calculation.firstDate}: calculation ${calculation.id} is not in the feed`,
      );
    const expected = eventOf(calculation, levels);
    const found = partLike(expected, { ...event.data, type: event.type });
    expectSame(
      `${calculation.firstDate}: feed event ${event.cursor}'s`,
      found,
      'the publication has',
      expected,
    );
  }
  for (const { cursor } of told)
    throw new Mismatch(`feed event ${cursor} tells of levels that are gone`);
}

function eventOf({ kind }: Calculation, levels: readonly Level[]): object {
  const brief = ({ date, level, version, manifest }: Level) => ({ date, level, version, manifest });
  const first = required(levels[0], 'a level');
  if (kind === 'daily') return { type: 'publication', ...brief(first), carried: first.carried };
  return first.withdrawn
    ? { type: 'restatement', levels: [], withdrawn: levels.map(({ date }) => date) }
    : { type: 'restatement', levels: levels.map(brief) };
}
