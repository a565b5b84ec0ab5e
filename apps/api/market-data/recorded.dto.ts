import { z } from 'zod';
import { BATCH_KINDS } from '#market-data';
import { anyMapping, instantText, view } from '../http/index.js';

export const SourceView = view('DataSource', {
  id: z.int(),
  kind: z.enum(BATCH_KINDS),
  name: z.string(),
  actor: z.string(),
  reason: z.string().nullable(),
  recordedAt: instantText,
  sha256: z.string().nullable(),
});

const CorrectionView = view('DataCorrection', {
  fact: z.string(),
  old: z.string().nullable(),
  new: z.string().nullable(),
});

/** What came of a change to market data. */
export const RECORDED = {
  /** The batch. A dry run has none. */
  id: z.int().nullable(),
  added: z.int(),
  unchanged: z.int(),
  corrected: z.int(),
  withdrawn: z.int(),
  held: z.int(),
  corrections: z.array(CorrectionView),
  warnings: z.array(z.string()),
  impact: z.array(anyMapping),
};
