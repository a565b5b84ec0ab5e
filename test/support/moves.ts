import { Decimal, scaledToDecimal, sum } from '#values';

/** An equation as it is shown, worked out in binary floats. */
function evaluate({ parts }) {
  const source = parts
    .map((part) => (typeof part === 'string' ? part : `(${part.value})`))
    .join('')
    .replaceAll('×', '*')
    .replaceAll('÷', '/')
    .replaceAll('−', '-');
  return new Function('max', `return ${source}`)(Math.max);
}

const isNear = (a, b) => Math.abs(a - b) <= 1e-9 * Math.max(1, Math.abs(b));

/** Expects each day's gains to sum to its change of level, and its formula to end on that level. */
export function expectMovesExplained(days, { carry }) {
  const faults = [];
  days.slice(1).forEach((day, at) => {
    const previous = days[at];
    const level = day.report().unroundedLevel;
    const from = carry === 'rounded' ? previous.level : previous.report().unroundedLevel;
    const total = sum(day.gains(previous.level).map(({ points }) => scaledToDecimal(points)));
    const isPublishedChange = isNear(+total, +new Decimal(day.level).minus(previous.level));
    if (!isNear(+total.plus(from), +level) && !isPublishedChange) {
      faults.push(`${day.date}: gains of ${total} lead from ${from} to ${level}`);
    }
    const formula = day.formula();
    if (formula.at(-1)?.value !== level) faults.push(`${day.date}: no formula gives the level`);
    for (const equation of formula.filter((each) => !isNear(evaluate(each), +each.value))) {
      faults.push(`${day.date}: ${equation.name} is ${equation.value}, not ${evaluate(equation)}`);
    }
  });
  expect(faults).toEqual([]);
}
