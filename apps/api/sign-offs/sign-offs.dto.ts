import { z } from 'zod';
import { CREDENTIAL_KINDS } from '#access';
import {
  type Decision,
  SIGN_OFF_DECISIONS,
  SIGN_OFF_STATUSES,
  SIGNING_ROLES,
  type SignOffStatus,
} from '#sign-offs';
import {
  anyMapping,
  ChoiceField,
  dateText,
  FlagField,
  instantText,
  MAX_ID,
  MAX_REASON_LENGTH,
  PageQuery,
  pageView,
  TextField,
  view,
  WholeField,
} from '../http/index.js';
import { OutcomeView } from '../market-data/recorded.dto.js';

export class SignOffsQuery extends PageQuery {
  @ChoiceField(SIGN_OFF_STATUSES, { optional: true })
  status?: SignOffStatus;
}

export class SignOffCommentBody {
  @TextField(MAX_REASON_LENGTH, { optional: true, min: 0 })
  comment?: string;
}

export class SignOffDecisionBody extends SignOffCommentBody {
  @ChoiceField(SIGN_OFF_DECISIONS)
  decision!: Decision['decision'];

  @WholeField(1, MAX_ID, {
    optional: true,
    description: 'The revision that was read. The decision is refused if there is a later one.',
  })
  revision?: number;
}

export class DualControlBody {
  @FlagField()
  enabled!: boolean;
}

const CREDENTIAL = { kind: z.enum(CREDENTIAL_KINDS), issuedBy: z.string(), issuedAt: instantText };

const PreviewedEntryView = view('PreviewedEntry', {
  action: z.string(),
  subject: z.string(),
  details: anyMapping,
  previous: anyMapping.nullable(),
});

export const SignOffView = view('SignOff', {
  id: z.int(),
  status: z.enum(SIGN_OFF_STATUSES),
  role: z.enum(SIGNING_ROLES),
  maker: z.string(),
  summary: z.string(),
  kind: z.string(),
  request: anyMapping.nullable().describe('Without its secrets. Only admins see what admins ask.'),
  preview: z.object({
    changes: z.array(z.string()),
    data: OutcomeView.omit({ id: true }).optional(),
    entries: z.array(PreviewedEntryView).optional(),
    definitions: z.array(anyMapping).optional(),
  }),
  revision: z.int(),
  indices: z.array(z.object({ index: z.string(), from: dateText.nullable() })),
  holdsDays: z.boolean().describe('Whether those indices wait for it, each from its day'),
  signers: z.array(z.string()).describe('Who could decide it, while it is open'),
  openedAt: instantText,
  closedBy: z.string().nullable(),
  closedAt: instantText.nullable(),
  comment: z.string().nullable(),
  credential: z.object(CREDENTIAL).nullable(),
});

export const SignOffPage = pageView(SignOffView);

export const DecidedSignOffView = view('DecidedSignOff', {
  ...SignOffView.shape,
  result: z.unknown().optional().describe('What the approved request answered. It is not kept.'),
});

const IssuedCredentialView = view('IssuedCredential', {
  ...CREDENTIAL,
  user: z.string(),
  id: z.string().nullable(),
  name: z.string().nullable(),
});

export const DualControlView = view('DualControl', {
  enabled: z.boolean(),
  changedBy: z.string().nullable(),
  changedAt: instantText.nullable(),
  operators: z.int(),
  admins: z.int(),
  toReplace: z
    .array(IssuedCredentialView)
    .describe("The keys and passwords that others issued. Only admins see other people's."),
});
