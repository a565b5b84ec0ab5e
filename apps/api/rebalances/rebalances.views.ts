import { z } from 'zod';
import { FILE_STATES, FREQUENCIES } from '#rebalances';
import { dateText, decimalText, pageView, view } from '../http/index.js';
import { SourceView } from '../market-data/recorded.dto.js';

export const RebalancePage = pageView(
  view('Rebalance', {
    index: z.string(),
    name: z.string(),
    every: z.enum(FREQUENCIES),
    /** In words, such as "Quarterly". */
    frequency: z.string(),
    determination: dateText,
    effective: dateText,
    scheduled: dateText,
    fileState: z.enum(FILE_STATES),
    isFileOverdue: z.boolean().describe('It is missing, and needed within three business days'),
    fileDate: dateText.nullable(),
  }),
);

const FILE = { index: z.string(), date: dateText };
const VersionView = view('RebalanceFileSummary', {
  version: z.int(),
  memberCount: z.int(),
  isWithdrawn: z.boolean(),
  source: SourceView,
});

export const RebalanceFilePage = pageView(
  view('RebalanceFileDay', { ...FILE, versions: z.array(VersionView) }),
);

/** Also an item of an import's `impact`. */
export const PreviewView = view('RebalancePreview', {
  kind: z.literal('rebalance'),
  ...FILE,
  effective: dateText,
  isOffSchedule: z.boolean(),
  needsApproval: z.boolean(),
  holdingsDate: dateText,
  adds: z.array(z.string()),
  drops: z.array(z.string()),
  turnover: decimalText.nullable(),
  weights: z.array(
    z.object({ symbol: z.string(), before: decimalText, after: decimalText.nullable() }),
  ),
  note: z.string().nullable(),
});
