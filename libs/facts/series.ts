import {
  type CalendarDate,
  countWhile,
  dateOfDayNumber,
  Decimal,
  type ExactSum,
  InputError,
  type Multiplicand,
  required,
  type Scaled,
  scaledFromText,
  scaledToDecimal,
} from '#values';

/** A Float64Array holds every whole number of this many digits exactly. */
const COMPACT_DIGITS = 15;
/** The scale that marks a value too long for that; its `units` is then a position in `long`. */
const LONG = 255;
const POWERS_OF_TEN = Array.from({ length: COMPACT_DIGITS }, (_, power) => 10 ** power);
const MINUS = 45;
const POINT = 46;
const DIGIT_ZERO = 48;
const DIGIT_NINE = 57;
const PLAIN = /^-?(\d+(\.\d*)?|\.\d+)$/;

function notPlain(text: string): InputError {
  return new InputError(`"${text}" is not a number in plain notation, such as -1234.5`);
}

/**
 * One field's values by day: 16 bytes a value and no object, so that millions of prices cost little
 * memory and no garbage collection. Values are exact, as whole units and a scale.
 */
export class Series {
  length = 0;
  /**
   * Pairs of `day << 8 | scale` and units. Files and folds go from series to series within a day, so
   * keeping a value in one place makes that one miss of the cache.
   */
  private cells = new Float64Array(8);
  private readonly long: string[] = [];
  private isAscending = true;
  /** Where the last search ended. A fold asks for one day after another. */
  private cursor = 0;

  /** Adds decimal text in plain notation, and refuses any other. Call `inOrder` before reading. */
  append(dayNumber: number, text: string): void {
    if (text.length > COMPACT_DIGITS) {
      if (!PLAIN.test(text)) throw notPlain(text);
      this.push(dayNumber, this.long.push(text) - 1, LONG);
      return;
    }
    const start = text.charCodeAt(0) === MINUS ? 1 : 0;
    let units = 0;
    let point = -1;
    for (let position = start; position < text.length; position++) {
      const code = text.charCodeAt(position);
      if (code >= DIGIT_ZERO && code <= DIGIT_NINE) units = units * 10 + (code - DIGIT_ZERO);
      else if (code === POINT && point < 0) point = position;
      else throw notPlain(text);
    }
    if (text.length === start + (point < 0 ? 0 : 1)) throw notPlain(text);
    this.push(dayNumber, start === 1 ? -units : units, point < 0 ? 0 : text.length - point - 1);
  }

  /** The series by ascending day. Of two values for a day the later stays, if `onConflict` returns. */
  inOrder(onConflict: (firstPosition: number, secondPosition: number) => void): Series {
    if (this.isAscending) return this;
    const order = Array.from({ length: this.length }, (_, at) => at);
    order.sort((a, b) => this.dayNumberAt(a) - this.dayNumberAt(b) || a - b);
    const sorted = new Series();
    order.forEach((at, rank) => {
      const next = order[rank + 1];
      if (next === undefined || this.dayNumberAt(next) !== this.dayNumberAt(at)) {
        sorted.copy(this, at);
      } else if (!this.valueAt(at).eq(this.valueAt(next))) {
        onConflict(at, next);
      }
    });
    return sorted;
  }

  /** Appends the values of `source` on the days in [`from`, `until`). */
  appendRange(source: Series, from: number, until: number): void {
    const end = source.positionOn(until - 1);
    for (let at = source.positionOn(from - 1) + 1; at <= end; at++) this.copy(source, at);
  }

  /** The position of the latest value on or before a day, or -1 if there is none. */
  positionOn(dayNumber: number): number {
    const next = this.cursor + 1;
    if (this.dayNumberAt(next) === dayNumber) return (this.cursor = next);
    if (this.dayNumberAt(this.cursor) === dayNumber) return this.cursor;
    return (this.cursor = this.search(dayNumber));
  }

  dayNumberAt(position: number): number {
    return position >= 0 && position < this.length ? (this.cells[2 * position] ?? NaN) >> 8 : NaN;
  }

  dateAt(position: number): CalendarDate {
    return dateOfDayNumber(this.dayNumberAt(position));
  }

  scaledAt(position: number): Scaled {
    const scale = this.scaleAt(position);
    if (scale === LONG) return scaledFromText(this.longAt(position));
    return { units: BigInt(this.unitsAt(position)), scale };
  }

  /** Adds the value times `factor` to a sum, exactly. */
  addTo(sum: ExactSum, position: number, factor: Multiplicand): void {
    const scale = this.scaleAt(position);
    if (scale === LONG) sum.addProduct(factor.value, this.scaledAt(position));
    else sum.addMultiple(factor, this.unitsAt(position), scale);
  }

  isAboveZeroAt(position: number): boolean {
    if (this.scaleAt(position) === LONG) return this.scaledAt(position).units > 0n;
    return this.unitsAt(position) > 0;
  }

  valueAt(position: number): Decimal {
    if (this.scaleAt(position) === LONG) return new Decimal(this.longAt(position));
    return scaledToDecimal(this.scaledAt(position));
  }

  /** As a binary float, for checks that no level depends on. */
  approximateAt(position: number): number {
    const scale = this.scaleAt(position);
    if (scale === LONG) return Number(this.longAt(position));
    return this.unitsAt(position) / (POWERS_OF_TEN[scale] ?? NaN);
  }

  textAt(position: number): string {
    return this.valueAt(position).toFixed();
  }

  /** Apart from `positionOn`, each call of which would otherwise allocate for the closure. */
  private search(dayNumber: number): number {
    return countWhile(this.length, (at) => this.dayNumberAt(at) <= dayNumber) - 1;
  }

  private longAt(position: number): string {
    return required(this.long[this.unitsAt(position)], 'a long value');
  }

  private unitsAt(position: number): number {
    return this.cells[2 * position + 1] ?? NaN;
  }

  private scaleAt(position: number): number {
    return (this.cells[2 * position] ?? NaN) & 0xff;
  }

  private copy(source: Series, position: number): void {
    const dayNumber = source.dayNumberAt(position);
    const scale = source.scaleAt(position);
    if (scale === LONG) this.append(dayNumber, source.longAt(position));
    else this.push(dayNumber, source.unitsAt(position), scale);
  }

  private push(dayNumber: number, units: number, scale: number): void {
    const { cells, length } = this;
    if (2 * length === cells.length) (this.cells = new Float64Array(4 * length)).set(cells);
    if (dayNumber <= this.dayNumberAt(length - 1)) this.isAscending = false;
    this.cells[2 * length] = (dayNumber << 8) | scale;
    this.cells[2 * length + 1] = units;
    this.length++;
  }
}
