import { z } from 'zod';
import { dateText, decimalText, pageView, view } from '../http/index.js';

const factors = {
  tos: decimalText.optional(),
  iwf: decimalText.optional(),
  awf: decimalText.optional(),
};

export const HoldingView = view('Holding', {
  symbol: z.string(),
  name: z.string().optional(),
  price: decimalText,
  carriedFrom: dateText.optional(),
  currency: z.string().optional(),
  fx: decimalText.optional(),
  units: decimalText,
  weight: decimalText,
  ...factors,
});

export const ProFormaView = view('ProForma', {
  determination: dateText,
  effective: dateText,
  holdings: z.array(HoldingView),
});

export const ConstituentsView = view('Constituents', {
  index: z.string(),
  date: dateText,
  version: z.int(),
  level: decimalText,
  backTested: z.boolean(),
  divisor: decimalText.optional(),
  holdings: z.array(HoldingView),
  proForma: ProFormaView.optional(),
});

export const WeightsPage = pageView(
  view('Weights', {
    date: dateText,
    weights: z.array(z.object({ symbol: z.string(), weight: decimalText })),
  }),
);

export const HoldingChangeView = view('HoldingChange', {
  kind: z.literal('holding'),
  cause: z.string(),
  symbol: z.string(),
  units: decimalText,
  weight: decimalText.optional(),
  ...factors,
});

export const DivisorChangeView = view('DivisorChange', {
  kind: z.literal('divisor'),
  cause: z.string(),
  at: z.enum(['open', 'close']),
  divisorBefore: decimalText.optional(),
  divisor: decimalText,
  marketValueBefore: decimalText.optional(),
  marketValueAfter: decimalText,
});

const dated = { date: dateText, position: z.int() };
export const HoldingChangePage = pageView(
  view('DatedHoldingChange', { ...dated, ...HoldingChangeView.shape }),
);
export const DivisorChangePage = pageView(
  view('DatedDivisorChange', { ...dated, ...DivisorChangeView.shape }),
);

export const RebalanceDayPage = pageView(view('RebalanceDay', { date: dateText }));
