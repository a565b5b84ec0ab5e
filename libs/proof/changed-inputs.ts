import type { Explanation, UsedFacts } from '#calculation';
import { actionKey, describeAction, rulingKey } from '#facts';
import type { FactKeys } from '#market-data';
import { type CalendarDate, instantToText } from '#values';

export const INPUT_KINDS = [
  'value',
  'index',
  'action',
  'rebalance',
  'ruling',
  'tick',
  'quote',
  'attribute',
] as const;

/** A stored fact, in the form in which its batch is looked up. */
export type FactKey = {
  [Table in keyof FactKeys]: { table: Table; key: FactKeys[Table][number] };
}[keyof FactKeys];

export interface Input {
  readonly kind: (typeof INPUT_KINDS)[number];
  /** The same in every version that reads it. */
  readonly name: string;
  readonly value: string;
  /** If the value was carried, the day that it is from. */
  readonly carriedFrom?: CalendarDate | undefined;
  /** Of another index's level. */
  readonly version?: number | undefined;
  readonly fact?: FactKey;
}

export interface InputPair extends Pick<Input, 'kind' | 'name'> {
  readonly before: Input | undefined;
  readonly after: Input | undefined;
}

/** All that one version of a level read, as one flat list. */
export function inputsOf(used: UsedFacts, upstream: Explanation['inputs']['indices']): Input[] {
  return [
    ...valuesOf(used, upstream),
    ...eventsOf(used),
    ...intradayOf(used),
    ...attributesOf(used),
  ];
}

export function changedInputs(before: readonly Input[], after: readonly Input[]): InputPair[] {
  const byName = (inputs: readonly Input[]) => new Map(inputs.map((input) => [input.name, input]));
  const old = byName(before);
  const now = byName(after);
  return [...byName([...before, ...after]).values()]
    .map(({ kind, name }) => ({ kind, name, before: old.get(name), after: now.get(name) }))
    .filter(
      (pair) =>
        pair.before?.value !== pair.after?.value ||
        pair.before?.carriedFrom !== pair.after?.carriedFrom,
    );
}

function valuesOf({ series }: UsedFacts, upstream: Explanation['inputs']['indices']): Input[] {
  const carried = (date: CalendarDate, observedOn: CalendarDate) =>
    observedOn === date ? undefined : observedOn;
  return [
    ...series.flatMap(({ symbol, field, values }) =>
      values.map(({ date, observedOn, value, origin }): Input => ({
        kind: 'value',
        name: `${field} of ${symbol} on ${date}`,
        value,
        carriedFrom: carried(date, observedOn),
        fact:
          'type' in origin
            ? { table: 'rulings', key: origin }
            : { table: 'observations', key: origin },
      })),
    ),
    ...upstream.flatMap(({ index, values }) =>
      values.map(({ date, observedOn, value, version }): Input => {
        const name = `level of ${index} on ${date}`;
        return { kind: 'index', name, value, carriedFrom: carried(date, observedOn), version };
      }),
    ),
  ];
}

function eventsOf({ actions, rebalanceFiles, rulings }: UsedFacts): Input[] {
  return [
    ...actions.map((key): Input => {
      const name = actionKey(key);
      const value = describeAction(key).slice(name.length + 2) || key.type;
      return { kind: 'action', name, value, fact: { table: 'actions', key } };
    }),
    ...rebalanceFiles.flatMap((key) =>
      key.members.map(({ symbol, weight = 'member' }): Input => {
        const name = `${symbol} in the rebalance of ${key.date}`;
        return { kind: 'rebalance', name, value: weight, fact: { table: 'rebalanceFiles', key } };
      }),
    ),
    ...rulings.map((key): Input => {
      const value = 'price' in key ? key.price : 'toDate' in key ? key.toDate : key.type;
      return { kind: 'ruling', name: rulingKey(key), value, fact: { table: 'rulings', key } };
    }),
  ];
}

function attributesOf({ attributes }: UsedFacts): Input[] {
  return attributes.map((key) => ({
    kind: 'attribute',
    name: `${key.attribute} of ${key.symbol}`,
    value: key.value,
    fact: { table: 'attributes', key },
  }));
}

function intradayOf({ ticks, optionQuotes }: UsedFacts): Input[] {
  return [
    ...ticks.map((key): Input => {
      const name = `tick of ${key.symbol} at ${instantToText(key.time)}`;
      return { kind: 'tick', name, value: key.price, fact: { table: 'ticks', key } };
    }),
    ...optionQuotes.map((key): Input => {
      const name = `quote of ${key.root} ${key.expiry} ${key.strike} ${key.right} at ${instantToText(key.time)}`;
      return {
        kind: 'quote',
        name,
        value: `bid ${key.bid}, ask ${key.ask}`,
        fact: { table: 'optionQuotes', key },
      };
    }),
  ];
}
