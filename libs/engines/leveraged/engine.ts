import { ONE } from '#values';
import { field } from '../definition/fields.js';
import { aboveZero } from '../strategy/chain.js';
import { optionalInterest, optionalInterestFields } from '../strategy/interest.js';
import { overlayEngine } from '../strategy/overlay.js';

const MAX_LEVERAGE = 100;

/** A multiple of an underlying's daily return, with interest on what is borrowed or left in cash. */
export const leveraged = overlayEngine({
  name: 'leveraged',
  version: 1,
  parameters: field.group({
    underlying: field.series,
    leverage: field.fraction({ min: -MAX_LEVERAGE, max: MAX_LEVERAGE }),
    ...optionalInterestFields,
  }),
  exposure: ({ leverage }) => leverage,

  /** `I(t−1) × (1 + leverage × r + (1 − leverage) × interest)` */
  level(day, previousLevel, underlyingReturn) {
    const { leverage } = day.parameters;
    const financing = optionalInterest(day);
    const indexReturn = leverage
      .times(underlyingReturn)
      .plus(ONE.minus(leverage).times(financing.interest));
    return {
      level: aboveZero(previousLevel.times(indexReturn.plus(1))),
      terms: { leverage, ...financing, indexReturn },
    };
  },
});
