import { type CalendarDate, toDate } from '#values';

/** The column of a property: `exDate` is in `ex_date`. */
export function columnNameOf(property: string): string {
  return property.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

// Prisma gives a `date` column as a JavaScript `Date` at midnight UTC. It goes no further than here.

export function toDateColumn(date: CalendarDate): Date {
  return new Date(`${date}T00:00:00Z`);
}

export function fromDateColumn(column: Date): CalendarDate {
  return toDate(column.toISOString().slice(0, 10));
}
