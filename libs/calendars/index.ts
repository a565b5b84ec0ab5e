export * from './calendar.js';
export * from './calendars.js';
export * from './timetable.js';
