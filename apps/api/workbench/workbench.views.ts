import { z } from 'zod';
import { LAUNCH_WARNING_KINDS, NEED_STATUSES } from '#workbench';
import { dateText, pageView, view } from '../http/index.js';
import { fileMembers } from '../market-data/rebalance-files.dto.js';

const needs = z.array(
  view('DataNeed', {
    what: z.string(),
    status: z.enum(NEED_STATUSES),
    detail: z.string(),
    indices: z.array(z.string()),
  }),
);

export const MembershipView = view('Membership', {
  index: z.string(),
  date: dateText,
  needsWeights: z.boolean(),
  fileDate: dateText.nullable(),
  isInForce: z.boolean(),
  members: fileMembers,
  fileCount: z.int(),
});

export const DataNeedsView = view('DataNeeds', { needs, memberships: z.array(MembershipView) });

export const TemplateNeedsPage = pageView(view('TemplateNeeds', { template: z.string(), needs }));

export const DiscardedView = view('Discarded', { discarded: z.array(z.string()) });

export const LaunchWarningView = view('LaunchWarning', {
  kind: z.enum(LAUNCH_WARNING_KINDS),
  message: z.string(),
});
export const LaunchWarningPage = pageView(LaunchWarningView);
