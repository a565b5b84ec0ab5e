/** As many bits as a small integer has, so that a page is never an object. */
const PAGE_DAYS = 30;
/** Makes the day numbers of all readable dates positive. */
const OFFSET_DAYS = 90_000;

/** A set of days in about a byte each. Days that come in order rarely touch the map. */
export class DaySet {
  private pages: Map<number, number> | undefined;
  private page = -1;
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
    const page = Math.floor((day + OFFSET_DAYS) / PAGE_DAYS);
    if (page !== this.page) {
      if (this.bits !== 0) (this.pages ??= new Map()).set(this.page, this.bits);
      this.bits = this.pages?.get(page) ?? 0;
      this.page = page;
    }
    return 1 << ((day + OFFSET_DAYS) % PAGE_DAYS);
  }
}
