import { LiveDays } from '#cycle';
import { csv } from '../support/basket.js';

/** One share each of a simulated US and a simulated German company. */
export const SHARES = {
  id: 'SHARES',
  name: '=Two shares',
  engine: 'divisor',
  base: { date: '2024-06-03', value: '100' },
  decimals: '6',
  parameters: { returnType: 'price', weighting: { scheme: 'price' } },
};

export const membersFile = (index) =>
  csv('index,date,symbol', `${index},2024-06-03,USA`, `${index},2024-06-03,GER`);

/** From `{ date: [USA, GER, EURUSD] }`. */
export const sharePrices = (closes) =>
  csv(
    'date,symbol,close',
    ...Object.entries(closes).flatMap(([date, values]) =>
      values.flatMap((value, at) =>
        value ? `${date},${['USA', 'GER', 'EURUSD'][at]},${value}` : [],
      ),
    ),
  );

export const SHARE_INSTRUMENTS = csv(
  'symbol,name,currency',
  'USA,"@Acme, Inc.",USD',
  'GER,Beispiel AG,EUR',
);

/** Sets the clock to the evening of a day, and publishes what is due. */
export async function publishThrough(platform, date, ...ids) {
  platform.clock.set(`${date}T22:00:00Z`);
  for (const id of ids) await platform.app.get(LiveDays).catchUp(id, 'operator@example.com');
}
