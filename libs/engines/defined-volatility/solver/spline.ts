import { required } from '#values';

export interface Knot {
  readonly x: number;
  readonly y: number;
}

/** The natural cubic spline through knots in ascending order, continued along its end tangents. */
export function splineAt(knots: readonly Knot[], x: number): number {
  const pieces = piecesOf(knots);
  const piece = pieces.findLast(({ from }) => from.x <= x) ?? pieces[0];
  if (!piece) return required(knots[0], 'a knot').y;
  const { from, width, slope, bendFrom, bendTo } = piece;
  const inside = Math.min(Math.max(x - from.x, 0), width);
  const beyond = x - from.x - inside;
  const linear = slope - (width * (2 * bendFrom + bendTo)) / 6;
  const square = bendFrom / 2;
  const cubic = (bendTo - bendFrom) / (6 * width);
  const tangent = linear + inside * (2 * square + 3 * cubic * inside);
  return from.y + inside * (linear + inside * (square + inside * cubic)) + beyond * tangent;
}

/** Each interval with the second derivative (`bend`) at its two ends, by the Thomas algorithm. */
function piecesOf(knots: readonly Knot[]) {
  const pieces = knots.slice(1).map((to, at) => {
    const from = required(knots[at], 'a knot');
    const width = to.x - from.x;
    return { from, width, slope: (to.y - from.y) / width, carry: 0, bendFrom: 0, bendTo: 0 };
  });
  pieces.forEach((piece, at) => {
    const before = pieces[at - 1];
    if (!before) return;
    const pivot = 2 * (before.width + piece.width) - before.width * before.carry;
    piece.carry = piece.width / pivot;
    piece.bendFrom = (6 * (piece.slope - before.slope) - before.width * before.bendFrom) / pivot;
  });
  let bend = 0;
  for (const piece of pieces.toReversed()) {
    piece.bendTo = bend;
    piece.bendFrom -= piece.carry * bend;
    bend = piece.bendFrom;
  }
  return pieces;
}
