/** A half-and-half basket of two simulated funds, small enough to follow by hand. */
export const BASKET = {
  id: 'PAIR',
  name: 'Two funds',
  engine: 'weighted-return',
  base: { date: '2024-06-03', value: '1000' },
  parameters: { rebalance: { every: 'month', day: 'first business day' } },
};

export const csv = (...lines) => `${lines.join('\n')}\n`;

export const weightsFile = (index, date = '2024-06-03') =>
  csv('index,date,symbol,weight', `${index},${date},AAA,0.5`, `${index},${date},BBB,0.5`);

/** From `{ date: [AAA, BBB] }`. */
export const pricesFile = (closes) =>
  csv(
    'date,symbol,close',
    ...Object.entries(closes).flatMap(([date, values]) =>
      values.flatMap((value, at) =>
        value === undefined ? [] : `${date},${['AAA', 'BBB'][at]},${value}`,
      ),
    ),
  );

// 1000 buys 5 AAA at 100 and 10 BBB at 50, so each level is 5 × AAA + 10 × BBB.
export const CLOSES = {
  '2024-06-03': [100, 50], // 1000
  '2024-06-04': [102, 51], // 510 + 510 = 1020
  '2024-06-05': [104, 49], // 520 + 490 = 1010
};
export const LEVELS = { '2024-06-03': '1000.00', '2024-06-04': '1020.00', '2024-06-05': '1010.00' };

/** An index that follows another one for one, with a rate of zero. */
export const follower = (id, upstream, date = '2024-06-03') => ({
  id,
  name: `Follows ${upstream}`,
  engine: 'excess-return',
  base: { date, value: '100' },
  parameters: { underlying: `index:${upstream}`, rate: 'ZERO' },
});
export const ZERO_RATE = csv('date,symbol,close', '2024-05-31,ZERO,0');
export const ZERO_INSTRUMENT = csv(
  'symbol,type,frequency,maxStaleDays',
  'ZERO,rate,irregular,1000',
);
