import { z } from 'zod';
import type { Principal } from '#access';
import { type Author, BATCH_KINDS } from '#market-data';
import {
  anyMapping,
  dateText,
  decimalText,
  FlagField,
  instantText,
  MAX_REASON_LENGTH,
  TextField,
  view,
} from '../http/index.js';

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

export const DoubtView = view('DoubtfulClose', {
  symbol: z.string(),
  date: dateText,
  value: decimalText,
  cause: z.string(),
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
  heldValues: z.array(DoubtView),
  warnings: z.array(z.string()),
  impact: z.array(anyMapping),
};

export const OutcomeView = view('DataChange', RECORDED);

class Rehearsable {
  @FlagField({ optional: true, description: 'Shows what would happen, and stores nothing.' })
  dryRun?: boolean;
}

export class EntryBody extends Rehearsable {
  @TextField(MAX_REASON_LENGTH, {
    optional: true,
    description: 'Needed to change what a published level used.',
  })
  reason?: string;
}

export class JustifiedBody extends Rehearsable {
  @TextField(MAX_REASON_LENGTH)
  reason!: string;
}

export function authorOf(
  { email }: Principal,
  { reason, dryRun }: { reason?: string; dryRun?: boolean },
): Author {
  return { actor: email, reason, isDryRun: dryRun };
}
