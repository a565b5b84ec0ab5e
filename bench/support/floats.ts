// The benchmark's equal-weight index in binary floats, with no checks. It prints each day's level.
import fs from 'node:fs';
import { entryOf } from '#values';

const closes = new Map<string, Map<string, number>>();
for (const line of fs.readFileSync('data/prices.csv', 'utf8').trimEnd().split('\n').slice(1)) {
  const [date = '', symbol = '', close] = line.split(',');
  entryOf(closes, date, () => new Map<string, number>()).set(symbol, Number(close));
}

const lines: string[] = [];
let level = 1000;
let month = '';
let units = new Map<string, number>();
for (const [date, prices] of closes) {
  if (month)
    level = [...prices].reduce(
      (total, [symbol, price]) => total + price * (units.get(symbol) ?? NaN),
      0,
    );
  if (!date.startsWith(month) || !month) {
    month = date.slice(0, 7);
    units = new Map([...prices].map(([symbol, price]) => [symbol, level / prices.size / price]));
  }
  lines.push(`${date},${level.toFixed(8)}`);
}
console.log(lines.join('\n'));
