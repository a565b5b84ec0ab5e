import { z } from 'zod';
import { HOLD_STATUSES, type HoldStatus } from '#market-data';
import { ChoiceField, decimalText, PageQuery, pageView, view } from '../http/index.js';
import { DoubtView, SourceView } from './recorded.dto.js';

export class HeldValueQuery extends PageQuery {
  @ChoiceField(HOLD_STATUSES, { optional: true })
  status?: HoldStatus;
}

const HeldValueView = view('HeldValue', {
  id: z.int(),
  ...DoubtView.shape,
  /** The close of the second source that disputes it. */
  secondValue: decimalText.nullable(),
  status: z.enum(HOLD_STATUSES),
  source: SourceView,
  settledBy: SourceView.nullable(),
});

export const HeldValuePage = pageView(HeldValueView);
