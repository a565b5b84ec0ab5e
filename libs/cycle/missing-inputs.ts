import type { MissingInput } from '#engines';
import { indexIdOf } from '#facts';
import { type CalendarDate, plural } from '#values';

const MAX_INPUTS_IN_MESSAGE = 5;

export function missingUpstream(index: string, date: CalendarDate): MissingInput {
  return { kind: 'upstream', index, date, message: `the level of ${index} for ${date}` };
}

/** An engine reads another index as it reads any series, but its level may never be carried. */
export function withUpstreamNamed(input: MissingInput): MissingInput {
  if (input.kind !== 'value') return input;
  const index = indexIdOf(input.symbol);
  return index ? missingUpstream(index, input.date) : input;
}

/** Identifies one missing input across attempts, in which its message may differ. */
export function keyOf(input: MissingInput): string {
  if (input.kind === 'value') return JSON.stringify([input.symbol, input.field, input.date]);
  return input.kind === 'rebalance-file' ? input.date : input.message;
}

export function describeMissing(inputs: readonly MissingInput[]): string {
  const named = inputs
    .slice(0, MAX_INPUTS_IN_MESSAGE)
    .map(({ message, heldId }) => (heldId ? `${message}, which is held` : message));
  const rest = inputs.length - named.length;
  return [...named, ...(rest > 0 ? [plural(rest, 'more input')] : [])].join('; ');
}
