import { createHash } from 'node:crypto';
import { type ApprovalSubject, approvalSubjectOf, type RebalanceFile } from '#facts';
import {
  compareText,
  Decimal,
  decimal,
  entryOf,
  InputError,
  sum,
  toPercent,
  toText,
} from '#values';

export const WEIGHT_TOLERANCE = new Decimal('0.000001');

const hashes = new WeakMap<RebalanceFile, string>();

/** Tells one version of a file's members and weights from another. */
export function hashOf(file: RebalanceFile): string {
  return entryOf(hashes, file, () => {
    const content = file.members
      .toSorted((a, b) => compareText(a.symbol, b.symbol))
      .map(({ symbol, weight }) => [symbol, weight && toText(decimal(weight))]);
    return createHash('sha256').update(JSON.stringify(content)).digest('hex').slice(0, 16);
  });
}

/** Names a file with a hash of its content, so that an approval covers no other version of it. */
export function fileSubjectOf(file: RebalanceFile): ApprovalSubject {
  return approvalSubjectOf({ file: { index: file.index, date: file.date, hash: hashOf(file) } });
}

/** A file's weights, normalised. They must sum to 1 within the tolerance. Zeros are left out. */
export function weightsOf(file: RebalanceFile): { symbol: string; weight: Decimal }[] {
  const place = `${file.index} on ${file.date}`;
  const members = file.members.map(({ symbol, weight }) => {
    if (weight === undefined) throw new InputError(`${symbol} has no weight in ${place}`);
    if (decimal(weight).lt(0)) throw new InputError(`${symbol} has a negative weight in ${place}`);
    return { symbol, weight: decimal(weight) };
  });
  const total = sum(members.map(({ weight }) => weight));
  if (total.minus(1).abs().gt(WEIGHT_TOLERANCE)) {
    throw new InputError(`the weights of ${place} sum to ${toPercent(total)}, not 100%`);
  }
  return members
    .filter(({ weight }) => !weight.isZero())
    .map(({ symbol, weight }) => ({ symbol, weight: weight.div(total) }));
}
