import {
  checkPrices,
  childCloseIn,
  type Facts,
  isSecurity,
  type PriceFinding,
  type SeriesKind,
} from '#facts';
import type { Reader } from '#platform';
import { dayNumberOf } from '#values';
import type { Window } from '../reading/observations.js';
import type { Snapshot } from '../reading/snapshot.js';
import type { PriceUses } from './price-uses.js';
import { closesAround, holdersIn } from './spans.js';

/** What is doubtful about the stored closes in some spans, and about the next close after each. */
export async function* findingsIn(
  reader: Reader,
  snapshot: Snapshot,
  uses: PriceUses,
  spans: readonly Window[],
): AsyncGenerator<PriceFinding, void> {
  const known = await snapshot.follow(
    reader,
    spans.map(({ symbol }) => symbol),
  );
  // One that was renamed may have its type under the other symbol.
  const mayBeChecked = spans.filter(({ symbol }) => {
    const { rows = [], links = [] } = known.get(symbol) ?? {};
    return uses.kindOf(symbol) !== undefined || rows.some(isSecurity) || links.length > 0;
  });
  for await (const { spans: some, facts } of closesAround(reader, snapshot, mayBeChecked)) {
    const findings = some.flatMap((span) => check(facts, span, uses.kindOf(span.symbol)));
    yield* new Map(findings.map((finding) => [finding.message, finding])).values();
  }
}

function check(facts: Facts, span: Window, kind: SeriesKind | undefined): PriceFinding[] {
  return [...holdersIn(facts, span)].flatMap((instrument) => {
    if (!kind && !isSecurity(instrument.details)) return [];
    const closes = instrument.series('close');
    const next = closes.positionOn(dayNumberOf(span.to)) + 1;
    const to = next < closes.length ? closes.dateAt(next) : span.to;
    const childClose = childCloseIn(facts);
    return checkPrices(instrument, { from: span.from, to, kind, childClose, facts });
  });
}
