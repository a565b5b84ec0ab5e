import { useState } from 'react';
import type { ActionBody } from '../../api/client.js';
import { ChoiceField, Field, type FormValues } from '../../ui/index.js';

export type ActionTerms = Pick<
  ActionBody,
  'type' | 'amount' | 'currency' | 'ratio' | 'otherSymbol'
>;
type Term = Exclude<keyof ActionTerms, 'type' | 'currency'>;

/** What each type's terms mean. A label that ends in `?` is optional. */
const TERMS: Record<ActionTerms['type'], Partial<Record<Term, string>>> = {
  'cash-dividend': { amount: 'Amount per share' },
  'special-dividend': { amount: 'Amount per share' },
  split: { ratio: 'New shares to old' },
  'stock-dividend': { ratio: 'New shares to held' },
  rights: { ratio: 'New shares to held', amount: 'Subscription price' },
  'spin-off': {
    otherSymbol: 'Child',
    ratio: 'Child shares to held',
    amount: 'Value of a child share?',
  },
  'share-change': { amount: 'Shares outstanding' },
  merger: {
    otherSymbol: 'Acquirer?',
    ratio: 'Acquirer shares to held?',
    amount: 'Cash per share?',
  },
  delisting: { amount: 'Exit price?' },
  insolvency: { amount: 'Exit price?' },
  nationalization: { amount: 'Exit price?' },
  'symbol-change': { otherSymbol: 'New symbol' },
};

const isType = (text: string): text is ActionTerms['type'] => Object.hasOwn(TERMS, text);

export function actionTermsOf(values: FormValues): ActionTerms | undefined {
  const type = values.text('type');
  if (!isType(type)) return undefined;
  return {
    type,
    amount: values.optional('amount'),
    currency: values.optional('currency'),
    ratio: values.optional('ratio'),
    otherSymbol: values.optional('otherSymbol'),
  };
}

export function describeTerms({
  amount,
  currency,
  ratio,
  otherSymbol,
}: Omit<ActionTerms, 'type'>): string {
  const cash = [amount, currency].filter(Boolean).join(' ');
  return [otherSymbol, ratio, cash].filter(Boolean).join(' · ');
}

/** The type of an action, and the terms which that type takes. `none` labels the choice of no action. */
export function ActionFields({ initial, none }: { initial?: ActionTerms; none?: string }) {
  const [type, setType] = useState<string>(initial?.type ?? (none ? '' : 'cash-dividend'));
  return (
    <>
      <ChoiceField
        name="type"
        label={none ? 'Adjustment' : 'Type'}
        choices={Object.keys(TERMS)}
        none={none}
        value={type}
        onChange={(event) => setType(event.currentTarget.value)}
      />
      {Object.entries(isType(type) ? TERMS[type] : {}).map(([name, label]) => (
        <Field
          key={name}
          name={name}
          label={label.replace('?', '')}
          optional={label.endsWith('?')}
          defaultValue={initial?.[name as Term]}
          placeholder={name === 'ratio' ? '3:2' : undefined}
        />
      ))}
      {isType(type) && type !== 'share-change' && TERMS[type].amount && (
        <Field
          name="currency"
          label="Currency of the amount"
          optional
          description="A code such as USD, if it is not the security's own."
          defaultValue={initial?.currency}
        />
      )}
    </>
  );
}
