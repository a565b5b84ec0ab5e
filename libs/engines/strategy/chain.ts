import { type Decimal, InputError, toText } from '#values';

/** The `continueFrom` of an engine whose state keeps one level. */
export function withLevel<State extends { level: Decimal }>(state: State, level: Decimal): State {
  return { ...state, level };
}

/** The `continueFrom` of an engine whose state keeps its latest levels, newest first. */
export function withNewestLevel<State extends { levels: Decimal[] }>(state: State, level: Decimal) {
  return { ...state, levels: [level, ...state.levels.slice(1)] };
}

/** No rule says what follows a total loss, so the run stops there. */
export function aboveZero(level: Decimal): Decimal {
  if (level.gt(0)) return level;
  throw new InputError(
    `the level would be ${toText(level.toSignificantDigits(8))}, and must stay above zero. ` +
      'Check the inputs of this day. If they are right, the committee must set a price, ' +
      'change the methodology or cease the index.',
  );
}
