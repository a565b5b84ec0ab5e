import { type Calendars, calendarsBehind } from '#calendars';
import { calendarsOf, type Definition } from '#engines';
import { ConflictError } from '#platform';

/** Refuses a change of calendars after which a launched index's history could not be recalculated. */
export function checkCalendarChange(
  definition: Definition,
  before: Calendars,
  after: Calendars,
): void {
  const { id, calendar, startDate, base } = definition;
  const switched = calendarsOf(definition)
    .flatMap(calendarsBehind)
    .find((name) => before.isBuiltIn(name) !== after.isBuiltIn(name));
  if (switched && before.isBuiltIn(switched)) {
    throw new ConflictError(
      `a timeZone and a usualClose would replace the built-in calendar ${switched}, which ${id} ` +
        'is on. To add days to it, leave both out.',
    );
  }
  if (switched) {
    throw new ConflictError(
      `${id} is on your own calendar ${switched}, which must keep its timeZone and usualClose`,
    );
  }
  const closed = [startDate, base.date].find(
    (date) => after.isKnownShut(calendar, date) && !before.isKnownShut(calendar, date),
  );
  if (closed) throw new ConflictError(`${closed} cannot be closed: ${id} is based on that day`);
}
