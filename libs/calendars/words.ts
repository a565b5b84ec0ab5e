import { combinationNamed } from './combined.js';
import type { Schedule } from './timetable.js';

const TITLES = new Map([
  ['XNYS', 'New York Stock Exchange'],
  ['XTSE', 'Toronto Stock Exchange'],
  ['XLON', 'London Stock Exchange'],
  ['XETR', 'Xetra'],
  ['XPAR', 'Euronext Paris'],
  ['XSWX', 'SIX Swiss Exchange'],
  ['XTKS', 'Tokyo Stock Exchange'],
  ['XASX', 'Australian Securities Exchange'],
  ['TARGET', 'Euro payment system (TARGET)'],
  ['USGS', 'US government bond market'],
  ['WEEKDAYS', 'Monday to Friday'],
]);

/** A calendar as a client would name it. A user's own calendar has only the name that it was given. */
export function calendarTitleOf(name: string): string {
  const combination = combinationNamed(name);
  if (!combination) return TITLES.get(name) ?? name;
  const type = combination.rule === 'any' ? 'disjunction' : 'conjunction';
  return new Intl.ListFormat('en-GB', { type }).format(combination.members.map(calendarTitleOf));
}

const EVENLY_SPACED = new Map([
  [12, 'Monthly'],
  [6, 'Every two months'],
  [4, 'Quarterly'],
  [3, 'Every four months'],
  [2, 'Half-yearly'],
  [1, 'Yearly'],
]);

/** How often a schedule comes round, such as "Quarterly". */
export function frequencyOf(schedule: Schedule): string {
  if (schedule.every !== 'month') return schedule.every === 'day' ? 'Daily' : 'Weekly';
  if (!schedule.months) return 'Monthly';
  const months = [...new Set(schedule.months)].sort((a, b) => a - b);
  const gap = 12 / months.length;
  const isEven = months.every((month, at) => month - (months[0] ?? 0) === at * gap);
  const name = isEven ? EVENLY_SPACED.get(months.length) : undefined;
  return name ?? (months.length === 2 ? 'Twice a year' : `${months.length} times a year`);
}
