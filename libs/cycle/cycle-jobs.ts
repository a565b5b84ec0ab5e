import { type JobRequest, sha256 } from '#platform';
import { groupBy, slicesOf } from '#values';
import type { IndexProgress } from './progress-reader.js';

/** How many indices share a job and a transaction. More would save little, and hold locks longer. */
export const MAX_GROUP_SIZE = 25;

/** No index has it in its id. */
const SEPARATOR = ' ';

/** Gives the jobs of the indices that are `ready`, which are some of `all`. */
export type JobPlan = (
  ready: readonly IndexProgress[],
  all: readonly IndexProgress[],
) => JobRequest[];

export const jobsAlone: JobPlan = (ready) => ready.map((progress) => jobOf([progress]));

/**
 * Groups are cut from all the indices, so that each sweep makes the same ones, and does not queue a
 * waiting job again. An index whose last attempt failed goes alone, or it would undo its group's work.
 */
export const jobsInGroups: JobPlan = (ready, all) => {
  const failed = ready.filter(hasFailed);
  const sound = new Set(ready.filter((progress) => !hasFailed(progress)));
  const groups = [...groupBy(all, ({ index }) => index.definition.calendar).values()]
    .flatMap((ofCalendar) => [...slicesOf(ofCalendar, MAX_GROUP_SIZE)])
    .map((group) => group.filter((progress) => sound.has(progress)))
    .filter((group) => group.length > 0);
  return [...groups.map(jobOf), ...jobsAlone(failed, all)];
};

export function indicesOf(job: string): string[] {
  return job.split(SEPARATOR);
}

const hasFailed = ({ blocked }: IndexProgress) => blocked?.state === 'failed';

/** Each attempt changes the key, so a job that is about to end cannot swallow the next one. */
function jobOf(group: readonly IndexProgress[]): JobRequest {
  const attempts = group.map(({ index, next, blocked }) => [
    index.id,
    next.date,
    blocked?.attempts ?? 0,
  ]);
  return {
    id: group.map(({ index }) => index.id).join(SEPARATOR),
    key: sha256(JSON.stringify(attempts)),
  };
}
