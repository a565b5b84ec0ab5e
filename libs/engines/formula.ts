import { Decimal, toText } from '#values';
import type { Terms } from './report.js';

/** A named number of an equation. */
export interface Quantity {
  readonly name: string;
  readonly value: string;
}

/** One line of a rule book with a day's numbers in it. Text is an operator, a bracket or a constant. */
export interface Equation extends Quantity {
  readonly parts: readonly (Quantity | string)[];
}

/** A word that opens a bracket is a function. */
const NAME = /([A-Za-z]\w*\b)(?!\()/;

/** Puts the day's numbers into the lines of a `Move`'s formula. */
export function equationsOf(formula: readonly string[], values: Terms): Equation[] {
  function quantityOf(name: string): Quantity {
    const value = values[name];
    if (value instanceof Decimal) return { name, value: toText(value) };
    if (typeof value === 'number') return { name, value: String(value) };
    throw new Error(`The formula names ${name}, which is no number among the day's terms`);
  }

  return formula.map((line) => {
    const [name = '', expression = ''] = line.split(' = ');
    // Splitting on a captured name leaves the names at the odd positions.
    const parts = expression.split(NAME).map((part, at) => (at % 2 ? quantityOf(part) : part));
    return { ...quantityOf(name), parts: parts.filter((part) => part !== '') };
  });
}
