/** A range of day numbers, empty until it is widened. */
export class DayRange {
  first = Infinity;
  last = -Infinity;

  get isEmpty(): boolean {
    return this.first > this.last;
  }

  has(day: number): boolean {
    return day >= this.first && day <= this.last;
  }

  widen(day: number): void {
    if (day < this.first) this.first = day;
    if (day > this.last) this.last = day;
  }
}
