import { z } from 'zod';
import {
  COMPLAINT_OUTCOMES,
  COMPLAINT_STATUSES,
  type ComplaintOutcome,
  type ComplaintStatus,
} from '#registers';
import type { CalendarDate } from '#values';
import {
  ChoiceField,
  DateField,
  dateText,
  EmailField,
  IndexIdField,
  instantText,
  MAX_ID,
  PageQuery,
  pageView,
  TextField,
  view,
  WholeField,
} from '../http/index.js';

const MAX_LINE_LENGTH = 300;
const MAX_COMPLAINT_LENGTH = 20_000;
const MAX_NAMED_USERS = 100;

export class NewComplaintBody {
  @TextField(MAX_LINE_LENGTH, { description: 'A name or an email address' })
  complainant!: string;

  @TextField(MAX_LINE_LENGTH)
  subject!: string;

  @TextField(MAX_COMPLAINT_LENGTH)
  text!: string;

  @DateField({ optional: true, description: 'Today if absent' })
  receivedOn?: CalendarDate;

  @IndexIdField({ optional: true, description: 'The index that it is about' })
  index?: string;

  @DateField({ optional: true, description: 'The day of that index that it is about' })
  date?: CalendarDate;

  @WholeField(1, MAX_ID, { optional: true, description: 'The proposal that it is about' })
  proposalId?: number;

  @EmailField({
    optional: true,
    list: { max: MAX_NAMED_USERS },
    description: 'Users who were involved, besides those whom the records show',
  })
  involved?: string[];
}

export class AssignmentBody {
  @EmailField()
  assignee!: string;
}

export class ComplaintAnswerBody {
  @ChoiceField(COMPLAINT_OUTCOMES)
  outcome!: ComplaintOutcome;

  @TextField(MAX_COMPLAINT_LENGTH)
  answer!: string;
}

export class ComplaintsQuery extends PageQuery {
  @ChoiceField(COMPLAINT_STATUSES, { optional: true })
  status?: ComplaintStatus;
}

export const ComplaintView = view('Complaint', {
  id: z.int(),
  status: z.enum(COMPLAINT_STATUSES),
  complainant: z.string(),
  subject: z.string(),
  text: z.string(),
  receivedOn: dateText,
  index: z.string().nullable(),
  date: dateText.nullable(),
  proposalId: z.int().nullable(),
  involved: z.array(z.string()).describe('Those to whom it cannot be assigned'),
  recordedBy: z.string(),
  recordedAt: instantText,
  assignee: z.string().nullable(),
  assignedAt: instantText.nullable(),
  outcome: z.enum(COMPLAINT_OUTCOMES).nullable(),
  answer: z.string().nullable(),
  answeredAt: instantText.nullable(),
});
export const ComplaintPage = pageView(ComplaintView);
