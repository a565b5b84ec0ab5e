import { ACTION_TYPES, type ActionType } from '#facts';
import { MAX_NUMBER_LENGTH, MAX_SYMBOL_LENGTH } from '#formats';
import {
  DECISIONS,
  EVENTS,
  MAX_PROPOSAL_INDICES,
  PROPOSAL_KINDS,
  PROPOSAL_STATUSES,
  type ProposalKind,
  type ProposalStatus,
} from '#governance';
import type { CalendarDate, JsonObject } from '#values';
import {
  ChoiceField,
  DateField,
  DecimalField,
  FlagField,
  IndexIdField,
  MappingField,
  MAX_ID,
  MAX_REASON_LENGTH,
  NestedField,
  TextField,
  WholeField,
} from '../http/index.js';
import { CurrencyField } from '../market-data/actions.dto.js';
import { IndexPageQuery } from '../indices/indices.dto.js';

export const MAX_RATIONALE_LENGTH = 20_000;
const MAX_PROPOSED_MEMBERS = 10_000;

const optional = true;

class ProposedAction {
  @ChoiceField(ACTION_TYPES)
  type!: ActionType;

  @DateField({ optional, description: "The proposal's date if absent" })
  exDate?: CalendarDate;

  @DecimalField({ optional })
  amount?: string;

  @TextField(MAX_NUMBER_LENGTH, { optional, description: '3:2 or 1.5' })
  ratio?: string;

  @TextField(MAX_SYMBOL_LENGTH, { optional })
  otherSymbol?: string;

  @CurrencyField()
  currency?: string;
}

class ProposedMember {
  @TextField(MAX_SYMBOL_LENGTH)
  symbol!: string;

  @DecimalField({
    optional,
    description: 'A fraction, where the scheme uses weights, or in a substitution for a universe',
  })
  weight?: string;
}

class ProposedTerms {
  @DateField({
    description:
      'The effective day. For moved-rebalance the scheduled day, for restatement the first day ' +
      'to restate, and for cessation the final day.',
  })
  date!: CalendarDate;

  @ChoiceField(EVENTS, { optional, description: 'Needed for extraordinary-event' })
  event?: (typeof EVENTS)[number];

  @TextField(MAX_SYMBOL_LENGTH, {
    optional,
    description: 'Needed for extraordinary-event and expert-price',
  })
  symbol?: string;

  @NestedField(ProposedAction, {
    optional,
    description: "An extraordinary-event's adjustment. If absent, the one imported for the date.",
  })
  action?: ProposedAction;

  @NestedField(ProposedMember, {
    optional,
    list: { min: 1, max: MAX_PROPOSED_MEMBERS },
    description:
      'All members from the close of the date: the substitution of an extraordinary-event, or an ' +
      'off-schedule-rebalance, which without them approves the imported file.',
  })
  members?: ProposedMember[];

  @DateField({ optional, description: 'Needed for moved-rebalance' })
  toDate?: CalendarDate;

  @DecimalField({ optional, description: 'Needed for expert-price' })
  price?: string;

  @MappingField({ optional, description: 'Needed for methodology-change: those that change' })
  parameters?: JsonObject;

  @MappingField({
    optional,
    description:
      'Needed for settings-change: those of name, description, tickers, benchmark, corrections, ' +
      'publication and governance that change',
  })
  settings?: JsonObject;

  @FlagField({
    optional,
    description: 'Cancels the extraordinary-event or off-schedule-rebalance approved for the date',
  })
  revoke?: boolean;

  @WholeField(1, 1000, {
    optional,
    description: "Has a restatement use the engine's latest version, and not that of each day",
  })
  engineVersion?: number;
}

export class MotionBody {
  @ChoiceField(PROPOSAL_KINDS)
  kind!: ProposalKind;

  @IndexIdField({ list: { min: 1, max: MAX_PROPOSAL_INDICES }, description: 'Of one committee' })
  indices!: string[];

  @NestedField(ProposedTerms)
  terms!: ProposedTerms;
}

export class NewProposalBody extends MotionBody {
  @TextField(200, { optional, description: 'Made from the terms if absent' })
  title?: string;

  @TextField(MAX_RATIONALE_LENGTH, { description: 'Confidential' })
  rationale!: string;

  @TextField(MAX_REASON_LENGTH, {
    optional,
    description: "What subscribers are told on approval. The preview's summary if absent.",
  })
  announcement?: string;

  @TextField(MAX_REASON_LENGTH, { optional, description: 'The reason to waive the notice period' })
  noticeWaiver?: string;
}

export class ProposalsQuery extends IndexPageQuery {
  @ChoiceField(PROPOSAL_STATUSES, { optional })
  status?: ProposalStatus;

  @ChoiceField(PROPOSAL_KINDS, { optional })
  kind?: ProposalKind;
}

export class VoteBody {
  @ChoiceField(DECISIONS)
  decision!: (typeof DECISIONS)[number];

  @TextField(MAX_REASON_LENGTH, { optional, min: 0, description: 'Confidential' })
  comment?: string;

  @WholeField(1, MAX_ID, { optional, description: 'The one that was read. 409 if superseded.' })
  assessment?: number;
}

export class ProposalWithdrawalBody {
  @TextField(MAX_REASON_LENGTH, { optional })
  reason?: string;
}
