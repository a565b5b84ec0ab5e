// Checks every day and closing time of the built-in calendars against independent lists. Build first.
//   node .ci/check-calendars.js FOLDER…
// Each CSV file's name starts with its calendar's, as `XLON.csv` or `xnys-2023.csv`. It has one of
// two shapes:
//   sessions     a row for each session: its date, then `open` and `close` as instants
//   exceptions   `date,close` for whole years: `closed`, or the time of an early close
// Where a list of exceptions has no early close at all, only its days are compared.
import fs from 'node:fs';
import path from 'node:path';
import { Calendars } from '#calendars';
import {
  addDays,
  dateOf,
  InputError,
  instantAt,
  instantToText,
  isTimeOfDay,
  parseInstant,
  toDate,
  weekdayOf,
  yearOf,
} from '#values';

const CLOSED = 'closed';
const OPEN = 'open';
const calendars = new Calendars();

function readCloses(file) {
  const lines = fs.readFileSync(file, 'utf8').trim().split(/\r?\n/);
  const [header, ...rows] = lines.map((line) => line.split(','));
  const column = header.indexOf('close');
  if (column < 0 || rows.length === 0) throw new InputError(`${file} lists no closes`);
  const closes = new Map(rows.map((row) => [toDate(row[0].slice(0, 10)), row[column]]));
  return { closes, listsSessions: header.includes('open') };
}

function closeFrom(date, text, timeZone) {
  if (text === CLOSED) return CLOSED;
  if (isTimeOfDay(text)) return instantToText(instantAt(date, text, timeZone));
  const instant = parseInstant(text ?? '');
  if (instant === undefined) throw new InputError(`${date}: "${text}" is not a closing time`);
  return instantToText(instant);
}

function check(file) {
  const calendar = calendars.get(path.basename(file).split(/[-.]/)[0].toUpperCase());
  const { name, timeZone, usualClose } = calendar.rules;
  const { closes, listsSessions } = readCloses(file);
  const listsTimes = [...closes.values()].some((close) => close !== CLOSED);
  const compared = (close) => (listsTimes || close === CLOSED ? close : OPEN);
  const dates = [...closes.keys()].sort();
  const first = listsSessions ? dates[0] : dateOf(yearOf(dates[0]), 1, 1);
  const last = listsSessions ? dates.at(-1) : dateOf(yearOf(dates.at(-1)), 12, 31);
  let days = 0;
  let differences = 0;
  for (let date = first; date <= last; date = addDays(date, 1), days++) {
    const isShut = listsSessions || ['saturday', 'sunday'].includes(weekdayOf(date));
    const listed = closeFrom(date, closes.get(date) ?? (isShut ? CLOSED : usualClose), timeZone);
    const ours = calendar.isBusinessDay(date)
      ? instantToText(calendar.closingInstant(date))
      : CLOSED;
    if (compared(listed) === compared(ours)) continue;
    console.error(`${date}: the file has ${listed}, ${name} has ${ours}`);
    differences++;
  }
  console.log(`${path.basename(file)}: ${days} days, ${first} to ${last}, ${differences} differ`);
  return differences;
}

function filesIn(folder) {
  const names = fs.readdirSync(folder).filter((name) => name.endsWith('.csv'));
  if (names.length === 0) throw new InputError(`${folder} has no CSV file`);
  return names.map((name) => path.join(folder, name));
}

try {
  const folders = process.argv.slice(2);
  if (folders.length === 0) throw new InputError('Usage: node .ci/check-calendars.js FOLDER…');
  const differences = folders.flatMap(filesIn).map(check);
  if (differences.some((count) => count > 0)) process.exitCode = 1;
} catch (error) {
  if (!(error instanceof InputError) && !error.syscall) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
