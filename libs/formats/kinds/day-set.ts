/** A page has 2^5 days, one for each bit of a small integer, so that it is never an object. */
const PAGE_SHIFT = 5;
const DAY_MASK = 2 ** PAGE_SHIFT - 1;

/** A set of days in about a byte each. Days that come in order rarely touch the map. */
export class DaySet {
  private pages: Map<number, number> | undefined;
  private page = 0;
  private bits = 0;

  has(day: number): boolean {
    const bit = this.turnTo(day);
    return (this.bits & bit) !== 0;
  }

  /** Whether the day is new. */
  add(day: number): boolean {
    const bit = this.turnTo(day);
    const isNew = (this.bits & bit) === 0;
    this.bits |= bit;
    return isNew;
  }

  private turnTo(day: number): number {
    const page = day >> PAGE_SHIFT;
    if (page !== this.page) {
      if (this.bits !== 0) (this.pages ??= new Map()).set(this.page, this.bits);
      this.bits = this.pages?.get(page) ?? 0;
      this.page = page;
    }
    return 1 << (day & DAY_MASK);
  }
}
