import { approvalSubjectOf, approvedFact, isSameSubject } from '#facts';

const exDate = '2024-06-12';
const merger = { type: 'merger', symbol: 'BRK B', exDate, otherSymbol: 'C, Inc', ratio: '1:2' };

// As release 1.0.0 stored them, with no key.
test.each([
  ['delisting of A on 2024-06-12', { action: { type: 'delisting', symbol: 'A', exDate } }],
  ['merger of BRK B on 2024-06-12, to C, Inc, ratio 1:2', { action: merger }],
  [
    'merger of BRK B on 2024-06-12, to C, Inc, ratio 1:2, amount 4.5',
    { action: { ...merger, amount: '4.5' } },
  ],
  [
    'spin-off of A on 2024-06-12 (KID), ratio 0.5',
    { action: { type: 'spin-off', symbol: 'A', exDate, otherSymbol: 'KID', ratio: '0.5' } },
  ],
  [
    'off-schedule rebalance of X-1 on 2024-06-12 (file 0123456789abcdef)',
    { file: { index: 'X-1', date: exDate, hash: '0123456789abcdef' } },
  ],
])('the stored approval of the %s is honoured, however it is now worded', (subject, fact) => {
  const reworded = { ...approvalSubjectOf(fact), subject: 'Other words' };
  expect(isSameSubject({ subject }, reworded)).toBe(true);
  expect(approvedFact({ subject })).toEqual(fact);
  expect(approvedFact(reworded)).toEqual(fact);
});

test.each([{ ratio: '1:3' }, { amount: '1' }, { otherSymbol: 'D' }, { currency: 'EUR' }])(
  'an approval does not cover the other terms %j, even in the same words',
  (terms) => {
    const approved = approvalSubjectOf({ action: merger });
    const { approvalKey } = approvalSubjectOf({ action: { ...merger, ...terms } });
    expect(isSameSubject(approved, { ...approved, approvalKey })).toBe(false);
  },
);

test('a key keeps its stored form', () => {
  expect(approvalSubjectOf({ action: merger }).approvalKey).toBe(
    '{"action":{"type":"merger","symbol":"BRK B","exDate":"2024-06-12","otherSymbol":"C, Inc","ratio":"1:2"}}',
  );
});
