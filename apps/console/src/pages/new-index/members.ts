import { Decimal } from 'decimal.js';
import { api, type Membership } from '../../api/client.js';
import { isDecimal } from '../../format/decimals.js';

/** `percent` is as typed. Where no member has one, they are weighted equally. */
export interface PickedMember {
  readonly symbol: string;
  readonly percent: string;
}

export function storedMembersOf({ members }: Membership): PickedMember[] {
  const areEqual = new Set(members.map(({ weight }) => weight)).size === 1;
  return members.map(({ symbol, weight }) => ({
    symbol,
    percent: weight === undefined || areEqual ? '' : new Decimal(weight).times(100).toFixed(),
  }));
}

export async function saveMembers(membership: Membership, picked: readonly PickedMember[]) {
  const { index: id, needsWeights, fileCount } = membership;
  if (picked.length === 0 && fileCount === 0) return;
  if (picked.length === 0) throw new Error(`Pick at least one member for ${id}.`);
  const members = picked.map(({ symbol, percent }) => {
    if (!needsWeights || percent === '') return { symbol };
    if (!isDecimal(percent)) throw new Error(`The weight of ${symbol} is not a number.`);
    return { symbol, weight: new Decimal(percent).div(100).toFixed() };
  });
  await api.PUT('/v1/indices/{id}/members', { params: { path: { id } }, body: { members } });
}
