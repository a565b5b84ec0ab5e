import { ONE } from '#values';
import { field } from '../definition/fields.js';
import { interestFields, OVERNIGHT_INTEREST, overnightInterest } from '../strategy/interest.js';
import { overlayEngine } from '../strategy/overlay.js';

/** An underlying's return less the cost of financing it: the first formula of PRISM. */
export const excessReturn = overlayEngine({
  name: 'excess-return',
  version: 1,
  parameters: field.group({ underlying: field.series, ...interestFields }),
  exposure: () => ONE,

  level(day, previousLevel, underlyingReturn) {
    const financing = overnightInterest(day, day.parameters);
    const excess = underlyingReturn.minus(financing.interest);
    return {
      level: previousLevel.times(excess.plus(1)),
      terms: { ...financing, excessReturn: excess },
      formula: [OVERNIGHT_INTEREST, 'level = previousLevel × (1 + underlyingReturn − interest)'],
      gain: { effect: 'interest', points: previousLevel.times(financing.interest).neg() },
    };
  },
});
