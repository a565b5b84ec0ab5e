import { z } from 'zod';
import { SELECTION_OUTCOMES, SELECTION_REASONS } from '#engines';
import { dateText, decimalText, pageView, view } from '../http/index.js';

const DAYS = { determination: dateText, effective: dateText };

export const SelectionDaysPage = pageView(view('SelectionDays', DAYS));

const CandidateView = view('SelectionCandidate', {
  symbol: z.string(),
  rank: z.int().nullable(),
  /** The figure of `rankBy`. */
  value: decimalText.nullable(),
  outcome: z.enum(SELECTION_OUTCOMES),
  weight: decimalText.nullable(),
  reason: z.enum(SELECTION_REASONS),
  explanation: z.string(),
});

export const SelectionListView = view('SelectionList', {
  index: z.string(),
  ...DAYS,
  isPreview: z.boolean(),
  /** The day of the data: the determination day, or in a preview the index's latest. */
  asOf: dateText,
  rankBy: z.string().nullable(),
  candidates: z.array(CandidateView),
  warnings: z.array(z.string()),
});
