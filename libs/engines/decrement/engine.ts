import { daysBetween, ONE, required } from '#values';
import { field } from '../definition/fields.js';
import { aboveZero } from '../strategy/chain.js';
import { accrued, dayCountField } from '../strategy/interest.js';
import { overlayEngine } from '../strategy/overlay.js';

const parameters = field
  .group({
    underlying: field.series,
    percent: field.fraction({ min: 0, below: 1 }).optional(),
    points: field.number({ min: 0 }).optional(),
    dayCount: dayCountField.default(365),
  })
  .refine(({ percent, points }) => (percent === undefined) !== (points === undefined), {
    error: 'must have either percent or points',
  });

/** An underlying's return less a fixed yearly charge, in percent of the level or in index points. */
export const decrement = overlayEngine({
  name: 'decrement',
  version: 1,
  parameters,
  refuseDefinition: ({ points }, { isScaled }) =>
    points && isScaled
      ? 'points cannot be used with a firstValueDate, since scaling the history would scale them too'
      : undefined,
  exposure: () => ONE,

  level(day, previousLevel, underlyingReturn) {
    const { percent, points, dayCount } = day.parameters;
    const yearlyPoints = points ?? previousLevel.times(required(percent, 'a decrement'));
    const decrementPoints = accrued(day, yearlyPoints, dayCount);
    const calendarDays = daysBetween(day.previous, day.date);
    return {
      level: aboveZero(previousLevel.times(underlyingReturn.plus(1)).minus(decrementPoints)),
      terms: { percent, points, calendarDays, dayCount, decrementPoints },
      formula: [
        `decrementPoints = ${points ? 'points' : 'previousLevel × percent'} × calendarDays ÷ dayCount`,
        'level = previousLevel × (1 + underlyingReturn) − decrementPoints',
      ],
      gain: { effect: 'decrement', points: decrementPoints.neg() },
    };
  },
});
