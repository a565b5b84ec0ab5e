import type { CalculatedDay } from './fold.js';

/** A symbol that only one of two calculations of a day holds, at the close or in its coming basket. */
export function memberNotInBoth(a: CalculatedDay, b: CalculatedDay): string | undefined {
  const first = membersOf(a);
  const second = membersOf(b);
  return [...first, ...second].find((symbol) => first.has(symbol) !== second.has(symbol));
}

function membersOf(day: CalculatedDay): Set<string> {
  const { holdings, proForma } = day.report();
  return new Set([...holdings, ...(proForma?.holdings ?? [])].map(({ symbol }) => symbol));
}
