import { ONE } from '#values';
import { field } from '../definition/fields.js';
import { aboveZero } from '../strategy/chain.js';
import {
  interestFormula,
  optionalInterest,
  optionalInterestFields,
  unusedWithoutRate,
} from '../strategy/interest.js';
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
  unusedParameters: (given) => unusedWithoutRate(given),
  exposure: ({ leverage }) => leverage,

  level(day, previousLevel, underlyingReturn) {
    const { leverage } = day.parameters;
    const financing = optionalInterest(day);
    const onCash = ONE.minus(leverage).times(financing.interest);
    const indexReturn = leverage.times(underlyingReturn).plus(onCash);
    return {
      level: aboveZero(previousLevel.times(indexReturn.plus(1))),
      terms: { leverage, ...financing, indexReturn },
      formula: [
        ...interestFormula(day.parameters),
        'indexReturn = leverage × underlyingReturn + (1 − leverage) × interest',
        'level = previousLevel × (1 + indexReturn)',
      ],
      gain: { effect: 'interest', points: previousLevel.times(onCash) },
    };
  },
});
