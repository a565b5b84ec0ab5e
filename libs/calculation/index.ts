import { Feature } from '#platform';
import { Calculations } from './calculations.js';
import { Calculator } from './calculator.js';
import { Changes } from './changes.js';
import { Constituents } from './constituents.js';
import { Explanations } from './explanations.js';
import { Inputs } from './inputs.js';
import { Levels } from './levels.js';
import { Overviews } from './overviews.js';
import { Replayer } from './replayer.js';

export * from './calculations.js';
export * from './calculator.js';
export * from './changes.js';
export * from './constituents.js';
export * from './day-record.js';
export * from './explanations.js';
export * from './inputs.js';
export { type LevelRange, Levels, type StoredLevel } from './levels.js';
export * from './overviews.js';
export * from './pins.js';
export * from './prepared.js';
export * from './replayer.js';
export * from './served-level.js';
export * from './used-facts.js';

@Feature(
  Levels,
  Changes,
  Inputs,
  Calculator,
  Calculations,
  Replayer,
  Explanations,
  Constituents,
  Overviews,
)
export class CalculationModule {}
