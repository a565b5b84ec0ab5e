import { z } from 'zod';
import { ALERT_KINDS, ALERT_STATUSES, DAY_STATES, LEVEL_HOLD_STATUSES } from '#cycle';
import { dateText, decimalText, instantText, pageView, view } from '../http/index.js';

const GapView = view('Gap', {
  kind: z.enum([
    'value',
    'rebalance-file',
    'approval',
    'upstream',
    'data',
    'level-release',
    'restatement',
    'sign-off',
  ]),
  message: z.string(),
  /** Of a value. */
  symbol: z.string().optional(),
  field: z.string().optional(),
  heldId: z.int().optional(),
  /** Of a value, a rebalance file or an upstream's level. */
  date: dateText.optional(),
  /** The upstream. */
  index: z.string().optional(),
  /** What the committee is to approve. */
  subject: z.string().optional(),
  /** The hold that an operator is to release. */
  levelHoldId: z.int().optional(),
  approvalKey: z.string().optional(),
  /** The restatement that must be settled first. */
  restatement: z.int().optional(),
  /** The sign-off that must be decided first. */
  signOff: z.int().optional(),
});

const StatusLevelView = view('StatusLevel', {
  date: dateText,
  level: decimalText,
  version: z.int(),
  carried: z.boolean(),
  publishedAt: instantText,
});

export const IndexStatusView = view('IndexDayStatus', {
  index: z.string(),
  name: z.string(),
  engine: z.string(),
  calendar: z.string(),
  state: z.enum(DAY_STATES),
  date: dateText,
  closesAt: instantText,
  cutOffAt: instantText,
  carryAtCutOff: z.boolean(),
  isLate: z.boolean(),
  delaySeconds: z.int().nullable(),
  latest: StatusLevelView,
  previous: StatusLevelView.nullable(),
  gaps: z.array(GapView),
  gapCount: z.int(),
  error: z.string().nullable(),
  attempts: z.int(),
  attemptedAt: instantText.nullable(),
  nextAttemptAt: instantText.nullable(),
});

export const StatusView = view('DayStatus', {
  at: instantText,
  counts: z.record(z.enum(DAY_STATES), z.int()),
  openAlerts: z.int(),
  items: z.array(IndexStatusView),
  next: z.string().nullable(),
});

export const AlertPage = pageView(
  view('Alert', {
    id: z.int(),
    /** `index:ID`, or whatever else it is about, such as `destination:ID`. */
    subject: z.string(),
    index: z.string().nullable(),
    kind: z.enum(ALERT_KINDS),
    status: z.enum(ALERT_STATUSES),
    date: dateText,
    message: z.string(),
    raisedAt: instantText,
    resolvedAt: instantText.nullable(),
  }),
);

export const CarryView = view('Carry', {
  id: z.int(),
  index: z.string(),
  date: dateText,
  gaps: z.array(GapView),
  actor: z.string(),
  reason: z.string(),
  decidedAt: instantText,
});

export const CarryPage = pageView(CarryView);

export const LevelHoldView = view('LevelHold', {
  id: z.int(),
  index: z.string(),
  date: dateText,
  status: z.enum(LEVEL_HOLD_STATUSES),
  previousLevel: decimalText,
  level: decimalText,
  maxMove: decimalText,
  /** The holdings with the largest effect, each as a fraction of the previous level. */
  movers: z.array(z.object({ symbol: z.string(), contribution: decimalText })),
  inputsSha256: z.string(),
  heldAt: instantText,
  release: z.object({ actor: z.string(), reason: z.string(), releasedAt: instantText }).nullable(),
});

export const LevelHoldPage = pageView(LevelHoldView);
