import {
  type CalendarDate,
  countWhile,
  dateOfDayNumber,
  Decimal,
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
const [MINUS, POINT, DIGIT_ZERO] = [45, 46, 48];

/**
 * One field's values by day, in columns: 13 bytes a value and no object, so that millions of prices
 * cost little memory and no garbage collection. Values are exact, as whole units and a scale.
 */
export class Series {
  length = 0;
  private days = new Int32Array(4);
  private units = new Float64Array(4);
  private scales = new Uint8Array(4);
  private readonly long: string[] = [];
  private isAscending = true;
  /** Where the last search ended. A fold asks for one day after another. */
  private cursor = 0;

  /** Adds decimal text in plain notation. Call `inOrder` before reading. */
  append(dayNumber: number, text: string): void {
    if (this.length === this.days.length) this.grow();
    const at = this.length++;
    if (at > 0 && dayNumber <= this.dayNumberAt(at - 1)) this.isAscending = false;
    this.days[at] = dayNumber;
    if (text.length > COMPACT_DIGITS) {
      this.units[at] = this.long.push(text) - 1;
      this.scales[at] = LONG;
      return;
    }
    let units = 0;
    let scale = 0;
    for (let position = 0; position < text.length; position++) {
      const code = text.charCodeAt(position);
      if (code === POINT) scale = text.length - position - 1;
      else if (code !== MINUS) units = units * 10 + (code - DIGIT_ZERO);
    }
    this.units[at] = text.charCodeAt(0) === MINUS ? -units : units;
    this.scales[at] = scale;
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
    if (next < this.length && this.days[next] === dayNumber) return (this.cursor = next);
    if (this.cursor < this.length && this.days[this.cursor] === dayNumber) return this.cursor;
    return (this.cursor = countWhile(this.length, (at) => this.dayNumberAt(at) <= dayNumber) - 1);
  }

  dayNumberAt(position: number): number {
    return this.days[position] ?? NaN;
  }

  dateAt(position: number): CalendarDate {
    return dateOfDayNumber(this.dayNumberAt(position));
  }

  scaledAt(position: number): Scaled {
    const scale = this.scales[position] ?? NaN;
    if (scale === LONG) return scaledFromText(this.longAt(position));
    return { units: BigInt(this.units[position] ?? NaN), scale };
  }

  valueAt(position: number): Decimal {
    if (this.scales[position] === LONG) return new Decimal(this.longAt(position));
    return scaledToDecimal(this.scaledAt(position));
  }

  /** As a binary float, for checks that no level depends on. */
  approximateAt(position: number): number {
    const scale = this.scales[position] ?? NaN;
    if (scale === LONG) return Number(this.longAt(position));
    return (this.units[position] ?? NaN) / (POWERS_OF_TEN[scale] ?? NaN);
  }

  textAt(position: number): string {
    return this.valueAt(position).toFixed();
  }

  private longAt(position: number): string {
    return required(this.long[this.units[position] ?? NaN], 'a long value');
  }

  private copy(source: Series, position: number): void {
    const isLong = source.scales[position] === LONG;
    this.append(source.dayNumberAt(position), isLong ? source.longAt(position) : '');
    if (isLong) return;
    this.units[this.length - 1] = source.units[position] ?? NaN;
    this.scales[this.length - 1] = source.scales[position] ?? NaN;
  }

  private grow(): void {
    const { days, units, scales, length } = this;
    (this.days = new Int32Array(length * 2)).set(days);
    (this.units = new Float64Array(length * 2)).set(units);
    (this.scales = new Uint8Array(length * 2)).set(scales);
  }
}
