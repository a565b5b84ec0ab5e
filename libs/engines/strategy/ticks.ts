import type { Tick } from '#facts';
import { Decimal, InputError, instantToText } from '#values';

export function priceOfTick({ symbol, time, price }: Tick): Decimal {
  const value = new Decimal(price);
  if (value.gt(0)) return value;
  const tick = `the tick of ${symbol} at ${instantToText(time)} is ${price}`;
  throw new InputError(`${tick}, and a price must be above zero`);
}
