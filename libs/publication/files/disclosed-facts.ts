import { indexContextOf, type Definition } from '#engines';
import { approvalSubjectOf, type CorporateAction, Facts, LEAVING_TYPES } from '#facts';
import type { Index } from '#indices';

/**
 * Whether an action is an extraordinary event that the index's committee has yet to approve, and so is
 * not for subscribers to see. A launch stands for the approval of those in its back-test.
 */
export function undisclosedIn(
  { launchedThrough }: Index,
  definition: Definition,
  facts: Facts,
): (action: CorporateAction) => boolean {
  const context = indexContextOf(definition, facts);
  return (action) =>
    LEAVING_TYPES.includes(action.type) &&
    launchedThrough !== null &&
    action.exDate > launchedThrough &&
    !context.approvalOf(approvalSubjectOf({ action }));
}

export function withoutActions(facts: Facts, left: readonly CorporateAction[]): Facts {
  if (left.length === 0) return facts;
  const actions = facts.records.actions.filter((action) => !left.includes(action));
  return new Facts({ ...facts.records, actions }, facts.calendars);
}
