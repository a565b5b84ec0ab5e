import { Checkbox } from '@mantine/core';
import { parse } from 'yaml';
import type { MotionBody, ProposedTerms } from '../../api/client.js';
import { ChoiceField, Field, type FormValues, LongField } from '../../ui/index.js';
import { ActionFields, actionTermsOf } from '../data/action-fields.js';

export type Kind = MotionBody['kind'];

/** Each kind of proposal, with what its date means. */
export const DATE_LABELS: Record<Kind, string> = {
  'extraordinary-event': 'Effective day',
  'off-schedule-rebalance': 'Effective day',
  'moved-rebalance': 'Scheduled day',
  'market-disruption': 'Disrupted day',
  'expert-price': 'Day of the price',
  'methodology-change': 'First day of the change',
  'settings-change': 'First day of the settings',
  restatement: 'First day to restate',
  cessation: 'Final day',
};

const EVENTS = [
  'merger',
  'takeover-bid',
  'delisting',
  'nationalization',
  'insolvency',
  'other',
] as const;
const MEMBERS =
  'A line for each member: its symbol, then its weight as a fraction if the index uses weights.';
const CODE = {
  styles: { input: { fontFamily: 'var(--mantine-font-family-monospace)' } },
  rows: 5,
  spellCheck: false,
};

const REVOKE = <Checkbox name="revoke" label="Cancel the one already approved for that day" />;

export function TermFields({ kind }: { kind: Kind }) {
  switch (kind) {
    case 'extraordinary-event':
      return (
        <>
          <ChoiceField name="event" label="Event" choices={EVENTS} />
          <Field name="symbol" label="Symbol" />
          <ActionFields none="The action imported for that day" />
          <LongField
            name="members"
            label="Members after a substitution"
            optional
            description={MEMBERS}
            {...CODE}
          />
          {REVOKE}
        </>
      );
    case 'off-schedule-rebalance':
      return (
        <>
          <LongField
            name="members"
            label="Members"
            optional
            description={`${MEMBERS} Leave it empty to approve an imported file.`}
            {...CODE}
          />
          {REVOKE}
        </>
      );
    case 'moved-rebalance':
      return <Field name="toDate" label="New day" type="date" />;
    case 'expert-price':
      return (
        <>
          <Field name="symbol" label="Symbol" />
          <Field
            name="price"
            label="Price"
            inputMode="decimal"
            optional
            description="Leave it empty to cancel one."
          />
          {REVOKE}
        </>
      );
    case 'methodology-change':
      return (
        <LongField
          name="parameters"
          label="Parameters that change"
          description="In YAML, as in the definition."
          placeholder="target: 12%"
          {...CODE}
        />
      );
    case 'settings-change':
      return (
        <LongField
          name="settings"
          label="Settings that change"
          description="In YAML, as in the definition: name, description, tickers, benchmark, corrections, publication or governance."
          placeholder="publication: { cutOff: '21:00' }"
          {...CODE}
        />
      );
    case 'restatement':
      return (
        <Field
          name="engineVersion"
          label="Engine version"
          type="number"
          optional
          description="Leave it empty to keep the version that calculated each day. After an upgrade, indexdesk verify --upgrade gives the day and the version."
        />
      );
    default:
      return null;
  }
}

export function termsOf(values: FormValues): ProposedTerms {
  const engineVersion = values.optional('engineVersion');
  return {
    date: values.text('date'),
    event: EVENTS.find((event) => event === values.text('event')),
    symbol: values.optional('symbol'),
    toDate: values.optional('toDate'),
    price: values.optional('price'),
    engineVersion: engineVersion === undefined ? undefined : Number(engineVersion),
    action: actionTermsOf(values),
    revoke: values.has('revoke') ? true : undefined,
    members: values
      .optional('members')
      ?.split(/\s*\n\s*/)
      .map(memberOf),
    parameters: mappingOf(values.optional('parameters')),
    settings: mappingOf(values.optional('settings')),
  };
}

/** This schema reads every number as text, so that none passes through a binary float. */
function mappingOf(yaml: string | undefined) {
  if (yaml === undefined) return undefined;
  return parse(yaml, { schema: 'failsafe' }) as ProposedTerms['parameters'];
}

function memberOf(line: string) {
  const [symbol = '', weight, ...rest] = line.split(/\s*[,;\t]\s*|\s+/);
  if (rest.length > 0) throw new Error(`The line “${line}” holds more than a symbol and a weight.`);
  return { symbol, weight };
}
