import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { Calendars } from '#calendars';
import { packagePath } from '#platform';
import { toDate } from '#values';
import { equalWeightIndex, symbolsOf, Walks } from './support/market.js';
import { median, type Result, timesBaseline, under } from './support/result.js';
import { inTemporaryFolder, time, timeCalc } from './support/timed-process.js';

const NAMES = 500;
const DAYS = 2520;
const REPEATS = 5;
const BASE = toDate('2005-01-03');
const PYTHON = '/usr/bin/python3';

function writeInputs(folder: string, names: number): void {
  const calendar = new Calendars().get('WEEKDAYS');
  const symbols = symbolsOf('S', names);
  const write = (file: string, text: string) => fs.writeFileSync(path.join(folder, file), text);
  fs.mkdirSync(path.join(folder, 'data'), { recursive: true });
  write('index.json', JSON.stringify({ ...equalWeightIndex('EQUAL', BASE), calendar: 'WEEKDAYS' }));
  write(
    'data/members.csv',
    `index,date,symbol\n${symbols.map((each) => `EQUAL,${BASE},${each}\n`).join('')}`,
  );
  write('data/prices.csv', Walks.HEADER);
  const walks = new Walks(symbols);
  for (const date of calendar.businessDays(BASE, calendar.shift(BASE, DAYS - 1))) {
    fs.appendFileSync(path.join(folder, 'data/prices.csv'), walks.rows(date));
  }
}

function measure(folder: string, isFull: boolean): Result[] {
  const baselines = new Map([
    ['plain floats in Node', [process.execPath, packagePath('dist/bench/support/floats.js')]],
  ]);
  if (spawnSync(PYTHON, ['-c', 'import pandas']).status === 0) {
    baselines.set('pandas', [PYTHON, packagePath('bench/support/floats.py')]);
  }
  writeInputs(folder, NAMES);
  const rounds = Array.from({ length: REPEATS }, () => ({
    ours: timeCalc(folder),
    theirs: [...baselines.values()].map(([program = '', ...args]) =>
      time(folder, program, ...args),
    ),
  }));
  if (
    !rounds.every(({ ours, theirs }) =>
      theirs.every(({ level }) => Math.abs(level / ours.level - 1) < 1e-9),
    )
  ) {
    throw new Error('A baseline gives another level than calc');
  }
  const seconds = median(rounds.map(({ ours }) => ours.seconds));
  const results = [...baselines.keys()].map((name, at) => {
    const baseline = median(rounds.map(({ theirs }) => theirs[at]?.seconds ?? NaN));
    const work = `calc, 500 names × 2,520 days, against ${name}`;
    return timesBaseline(work, seconds, baseline, name === 'pandas' ? 1 : 2);
  });
  results.push(
    under('Its peak memory', Math.max(...rounds.map(({ ours }) => ours.megabytes)), 500, 'MB'),
  );
  if (!isFull) return results;
  writeInputs(folder, 10 * NAMES);
  return [
    ...results,
    timesBaseline('5,000 names, against 500', timeCalc(folder).seconds, seconds, 12),
  ];
}

export function run(isFull: boolean): Result[] {
  return inTemporaryFolder((folder) => measure(folder, isFull));
}
