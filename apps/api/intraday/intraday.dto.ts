import { z } from 'zod';
import { MAX_SYMBOL_LENGTH } from '#formats';
import { MAX_TICKS_PER_POST } from '#intraday';
import type { Instant } from '#values';
import {
  anyMapping,
  dateText,
  DecimalField,
  decimalText,
  IndexIdField,
  InstantField,
  instantText,
  NestedField,
  pageView,
  TextField,
  view,
} from '../http/index.js';

const MAX_STREAMED_INDICES = 100;

class TickBody {
  @TextField(MAX_SYMBOL_LENGTH)
  symbol!: string;

  @DecimalField()
  price!: string;

  @InstantField({ optional: true, description: 'Now, if absent' })
  time?: Instant;
}

export class TicksBody {
  @NestedField(TickBody, { list: { min: 1, max: MAX_TICKS_PER_POST } })
  ticks!: TickBody[];
}

export class StreamQuery {
  @IndexIdField({ list: { min: 1, max: MAX_STREAMED_INDICES } })
  index!: string[];
}

export const AcceptedTicksView = view('AcceptedTicks', { accepted: z.int() });

const indicative = {
  index: z.string(),
  indicative: z.literal(true),
  date: dateText,
  at: instantText,
  level: decimalText.nullable(),
  problem: z.string().nullable(),
  lastTickAt: instantText.nullable(),
};

export const IndicativeLevelView = view('IndicativeLevel', {
  ...indicative,
  previous: z.object({ date: dateText, level: decimalText, version: z.int() }).nullable(),
});

const FixingView = view('Fixing', { id: z.int(), name: z.string(), ...indicative });
export const FixingPage = pageView(FixingView);

export const ExplainedFixingView = view('ExplainedFixing', {
  ...FixingView.shape,
  inputs: z.array(
    z.object({
      index: z.string(),
      level: decimalText,
      pins: anyMapping,
      ticks: z.array(z.object({ symbol: z.string(), price: decimalText, time: instantText })),
    }),
  ),
});
