import { z } from 'zod';
import { INDEX_STATUSES } from '#indices';
import { anyMapping, dateText, decimalText, instantText, pageView, view } from '../http/index.js';
import { LaunchWarningView } from '../workbench/workbench.views.js';

export const LevelView = view('Level', {
  date: dateText,
  index: z.string(),
  level: decimalText,
  version: z.int(),
  backTested: z.boolean(),
  carried: z.boolean(),
  publishedAt: instantText,
});
export const LevelPage = pageView(LevelView);

export const IndexSummaryView = view('IndexSummary', {
  id: z.string(),
  name: z.string(),
  status: z.enum(INDEX_STATUSES),
  engine: z.string(),
  currency: z.string(),
  calendar: z.string(),
  tickers: z.array(z.string()),
  decimals: z.int(),
  variantOf: z.string().nullable(),
  definitionVersion: z.int(),
  launchedAt: instantText.nullable(),
  backTestedThrough: dateText.nullable(),
  finalDay: dateText.nullable(),
  latest: LevelView.optional(),
  previous: LevelView.optional(),
});
export const IndexPage = pageView(IndexSummaryView);

export const IndexView = view('Index', {
  ...IndexSummaryView.shape,
  description: z.string().optional(),
  definition: anyMapping.optional(),
  /** The parent and its variants, as far as the caller may see them. Empty for a lone index. */
  family: z.array(IndexSummaryView),
  upstream: z.array(z.string()),
  dependants: z.array(z.string()),
});

export const LaunchView = view('Launch', {
  ...IndexView.shape,
  warnings: z.array(LaunchWarningView),
  /** In the histories that have become official. `days` is on how many each could not be made. */
  postponedRebalances: z.array(
    z.object({
      index: z.string(),
      scheduled: z.iso.date(),
      days: z.int(),
      through: z.iso.date(),
      reason: z.string(),
    }),
  ),
});

export const AppliedPage = pageView(
  view('AppliedDefinition', {
    id: z.string(),
    status: z.enum(INDEX_STATUSES),
    definitionVersion: z.int(),
    change: z.enum(['created', 'updated', 'unchanged']),
  }),
);

export const DefinitionPage = pageView(
  view('DefinitionVersion', {
    version: z.int(),
    actor: z.string(),
    reason: z.string().nullable(),
    recordedAt: instantText,
    definition: anyMapping,
  }),
);

export const TemplatePage = pageView(
  view('Template', {
    name: z.string(),
    description: z.string(),
    summary: z.string(),
    indices: z.array(z.object({ id: z.string(), name: z.string(), engine: z.string() })),
    text: z.string(),
  }),
);
