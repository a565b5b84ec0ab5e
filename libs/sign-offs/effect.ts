import { sha256 } from '#platform';
import { Decimal, decimal, type Json } from '#values';

// A projection moves a little with each day's prices. It has changed materially when it has moved by
// more than both a floor and a share of what was shown.
const MATERIAL_SHARE = new Decimal('0.2');
export const MATERIAL_BPS = new Decimal(1);
export const MATERIAL_WEIGHT = new Decimal('0.02');

export function hasMoved(shown: string | null, now: string | null, floor: Decimal): boolean {
  if (shown === null || now === null) return false;
  const allowed = Decimal.max(floor, decimal(shown).abs().times(MATERIAL_SHARE));
  return decimal(now).minus(shown).abs().gt(allowed);
}

/** Projected figures, by a name that reads in a sentence. One that is absent is zero. */
export type Figures = Readonly<Record<string, string>>;

/** What two previews of a change are compared by. */
export interface Effect {
  /** Of all that must be exactly the same. */
  readonly sha256: string;
  readonly bps: Figures;
  readonly weights: Figures;
}

export function effectOf(exact: Json, bps: Figures = {}, weights: Figures = {}): Effect {
  return { sha256: sha256(JSON.stringify(exact)), bps, weights };
}

/** How `now` differs from the effect that was shown, if enough to show it again. */
export function materialChange(shown: Effect, now: Effect): string | undefined {
  if (shown.sha256 !== now.sha256) return 'it would now do something else';
  return (
    movedFigure(shown.bps, now.bps, MATERIAL_BPS) ??
    movedFigure(shown.weights, now.weights, MATERIAL_WEIGHT)
  );
}

function movedFigure(shown: Figures, now: Figures, floor: Decimal): string | undefined {
  for (const name of Object.keys({ ...shown, ...now })) {
    const was = shown[name] ?? '0';
    const is = now[name] ?? '0';
    if (hasMoved(was, is, floor)) return `${name} is now ${is}, not ${was}`;
  }
  return undefined;
}
