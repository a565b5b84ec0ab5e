import { z } from 'zod';
import { CONSULTATION_STATUSES, DOCUMENT_KINDS } from '#disclosure';
import { FREQUENCIES } from '#rebalances';
import { anyMapping, dateText, decimalText, instantText, pageView, view } from '../http/index.js';

const words = { subject: z.string(), text: z.string() };

export const PublishedAnnouncementView = view('PublishedAnnouncement', {
  indices: z.array(z.string()),
  ...words,
});

export const AnnouncementPage = pageView(
  view('Announcement', {
    cursor: z.string().describe('That of its event in the feed'),
    index: z.string(),
    at: instantText,
    ...words,
    kind: z.string().optional(),
    effectiveDate: dateText.optional(),
    consultation: z.int().optional(),
  }),
);

export const ConsultationView = view('Consultation', {
  id: z.int(),
  indices: z.array(z.string()),
  ...words,
  status: z.enum(CONSULTATION_STATUSES),
  openedAt: instantText,
  closesOn: dateText,
  closesAt: instantText,
  outcome: z
    .object({ text: z.string(), proposalId: z.int().nullable(), publishedAt: instantText })
    .nullable(),
});
export const ConsultationPage = pageView(ConsultationView);

export const ReplyView = view('ConsultationReply', {
  id: z.int(),
  author: z.string(),
  text: z.string(),
  sentAt: instantText,
});
export const ReplyPage = pageView(ReplyView);

export const DocumentView = view('IndexDocument', {
  id: z.int(),
  kind: z.enum(DOCUMENT_KINDS),
  name: z.string(),
  sha256: z.string(),
  bytes: z.int(),
  attachedAt: instantText,
  status: z.enum(['current', 'superseded', 'withdrawn']),
});
export const DocumentPage = pageView(DocumentView);

export const MethodologyView = view('Methodology', {
  index: z.string(),
  name: z.string(),
  description: z.string().optional(),
  tickers: z.array(z.string()),
  engine: z.string(),
  currency: z.string(),
  calendar: z.string(),
  decimals: z.int(),
  base: z.object({ date: dateText, value: decimalText }),
  backTestedThrough: dateText.nullable(),
  finalDay: dateText.nullable(),
  corrections: z.object({ thresholdBps: decimalText, windowDays: z.int().nullable() }),
  publication: z.object({ cutOff: z.string(), carryAtCutOff: z.boolean() }),
  governance: z.object({ noticeDays: z.int(), review: z.enum(['yearly', 'quarterly']) }),
  definitionVersion: z.int(),
  definition: anyMapping.describe('As written, with its parameters and their dated changes'),
  documents: z.array(DocumentView),
});

export const IndexCalendarView = view('IndexCalendar', {
  index: z.string(),
  calendar: z.string(),
  timeZone: z.string(),
  from: dateText,
  to: dateText,
  holidays: z
    .array(z.object({ date: dateText, kind: z.enum(['holiday', 'closure']) }))
    .describe('The days from Monday to Friday that have no level'),
  earlyCloses: z.array(z.object({ date: dateText, close: z.string() })),
  rebalances: z.array(
    z.object({
      every: z.enum(FREQUENCIES),
      determination: dateText,
      effective: dateText,
      scheduled: dateText,
    }),
  ),
});
