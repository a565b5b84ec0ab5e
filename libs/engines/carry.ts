import type { Definition } from './definition/definition.js';
import type { Step } from './engine.js';
import type { Scale } from './scale.js';
import { aboveZero } from './strategy/chain.js';

/** Under `carry: rounded`, puts the published level into the state from which the next day starts. */
export function withCarriedLevel(
  { carry, engine, decimals }: Definition,
  step: Step<unknown>,
  scale: Scale | undefined,
): Step<unknown> {
  if (carry !== 'rounded' || !engine.continueFrom) return step;
  const published = (scale?.level(step.level) ?? step.level).toDecimalPlaces(decimals);
  // An engine whose own rule ends at zero may stay there.
  if (step.level.gt(0)) aboveZero(published);
  return {
    ...step,
    state: engine.continueFrom(step.state, scale?.unscaled(published) ?? published),
  };
}
