import type { CorporateAction } from '#facts';

/**
 * The cause that is stored with a change of holdings or of the divisor. A replay must give the same
 * text, so it shares nothing with messages, and rewording it makes a new version of the engine.
 */
export function causeOf(actions: readonly CorporateAction[]): string {
  return actions.map(causeOfOne).join('; ');
}

function causeOfOne(action: CorporateAction): string {
  const { type, symbol, exDate, otherSymbol, ratio, amount, currency } = action;
  let cause = `${type} of ${symbol} on ${exDate}`;
  if (type === 'spin-off') cause += ` (${otherSymbol ?? ''})`;
  else if (otherSymbol) cause += `, to ${otherSymbol}`;
  if (ratio) cause += `, ratio ${ratio}`;
  if (amount) cause += currency ? `, amount ${amount} ${currency}` : `, amount ${amount}`;
  return cause;
}
