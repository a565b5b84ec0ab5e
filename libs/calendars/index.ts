export * from './calendar.js';
export * from './calendars.js';
export { calendarsBehind, nameOfCombination } from './combined.js';
export * from './timetable.js';
export * from './words.js';
