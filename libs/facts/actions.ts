import {
  type CalendarDate,
  compareText,
  type Decimal,
  InputError,
  ONE,
  parseDecimal,
} from '#values';

/** In the order in which the actions of one day apply. */
export const ACTION_TYPES = [
  'split',
  'stock-dividend',
  'cash-dividend',
  'special-dividend',
  'rights',
  'spin-off',
  'share-change',
  'merger',
  'delisting',
  'insolvency',
  'nationalization',
  'symbol-change',
] as const;
export type ActionType = (typeof ACTION_TYPES)[number];

export interface CorporateAction {
  readonly symbol: string;
  readonly exDate: CalendarDate;
  readonly type: ActionType;
  /** Decimal text. */
  readonly amount?: string;
  /** Of a cash amount. Without it, the amount is in the currency that the security is quoted in. */
  readonly currency?: string;
  /** `3:2` or `1.5`. Kept as text because 1:3 has no exact decimal. */
  readonly ratio?: string;
  readonly otherSymbol?: string;
}

export const DIVIDEND_TYPES: readonly ActionType[] = ['cash-dividend', 'special-dividend'];

/** The actions that take a security off the market. */
export const LEAVING_TYPES: readonly ActionType[] = [
  'merger',
  'delisting',
  'insolvency',
  'nationalization',
];

/** The actions whose cash amount enters a calculation. That of a merger or a spin-off does not. */
export const CONVERTED_TYPES: readonly ActionType[] = [
  ...DIVIDEND_TYPES,
  'rights',
  'delisting',
  'insolvency',
  'nationalization',
];

/** Two actions with one key are versions of each other. A parent may spin off several children. */
export function actionKey({ symbol, exDate, type, otherSymbol }: CorporateAction): string {
  return `${type} of ${symbol} on ${exDate}${type === 'spin-off' ? ` (${otherSymbol ?? ''})` : ''}`;
}

/** What to do about two actions with one key, if a company may really have both on one day. */
export function remedyForTwo(type: ActionType): string | undefined {
  if (!DIVIDEND_TYPES.includes(type) && type !== 'stock-dividend') return undefined;
  const terms = type === 'stock-dividend' ? 'ratios' : 'amounts';
  return `If both are real, add them up and give the sum of their ${terms} in one row; if not, remove one`;
}

/** The action with all its terms, for people to read. Nothing is matched on these words. */
export function describeAction(action: CorporateAction): string {
  const terms = [
    action.type !== 'spin-off' && action.otherSymbol && `to ${action.otherSymbol}`,
    action.ratio && `ratio ${action.ratio}`,
    action.amount && `amount ${action.amount}${action.currency ? ` ${action.currency}` : ''}`,
  ];
  return [actionKey(action), ...terms.filter(Boolean)].join(', ');
}

export function compareActions(a: CorporateAction, b: CorporateAction): number {
  return compareText(a.exDate, b.exDate) || compareWithinDay(a, b);
}

export function compareWithinDay(a: CorporateAction, b: CorporateAction): number {
  const byType = ACTION_TYPES.indexOf(a.type) - ACTION_TYPES.indexOf(b.type);
  return byType || compareText(actionKey(a), actionKey(b));
}

/** `received` shares for every `held`, kept apart so that a price can be divided by 1:3 exactly. */
export interface Ratio {
  readonly received: Decimal;
  readonly held: Decimal;
}

export function parseRatio(text: string): Ratio | undefined {
  const parts = text.split(':').map((part) => parseDecimal(part.trim()));
  if (parts.length > 2 || !parts.every((part) => part?.gt(0))) return undefined;
  const [received, held = ONE] = parts;
  return received && { received, held };
}

export function ratioOf(action: CorporateAction): Ratio {
  const ratio = parseRatio(action.ratio ?? '');
  if (!ratio) throw new InputError(`the ${actionKey(action)} needs a ratio, such as 3:2 or 1.5`);
  return ratio;
}

export function amountOf(action: CorporateAction): Decimal {
  const amount = parseDecimal(action.amount ?? '');
  if (!amount) throw new InputError(`the ${actionKey(action)} needs an amount`);
  return amount;
}

/** Shares after for shares before, if the action is a split or a stock dividend. */
export function splitRatioOf(action: CorporateAction): Ratio | undefined {
  if (action.type === 'split') return ratioOf(action);
  if (action.type !== 'stock-dividend') return undefined;
  const { received, held } = ratioOf(action);
  return { received: received.plus(held), held };
}
