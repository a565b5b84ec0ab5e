import { decimal } from '#values';
import {
  dayChangeOf,
  impactOf,
  policyVerdictOf,
  weightShiftBps,
} from '../../libs/restatement/impact.js';

const day = (published, recalculated, date = '2024-06-03') =>
  dayChangeOf(date, published, recalculated);

test.each([
  ['1000.00', '1000.10', '1'], // 0.10 / 1000 × 10,000
  ['1000.00', '995.00', '-50'],
  ['3000.00', '3000.01', '0.0334'], // 0.0333… away from zero
  ['1000.0000000000000', '1000.0000000000001', '0.0001'],
  ['0.00', '0.00', '0'],
  ['0.00', '0.01', '10000'],
])('%s restated as %s is %s bps', (published, recalculated, bps) => {
  expect(day(published, recalculated).changeBps).toBe(bps);
});

test('the impact is the largest change either way, from the first level that changes', () => {
  const days = [day('100', '100'), day('100', '101', '2024-06-04'), day('100', '98', '2024-06-05')];
  expect(impactOf(days)).toMatchObject({ impactBps: '200', firstDate: '2024-06-04' });
});

test('a member that joins or leaves shifts its whole weight', () => {
  const before = [
    { symbol: 'A', weight: '0.9' },
    { symbol: 'B', weight: '0.1' },
  ];
  const after = [
    { symbol: 'A', weight: '0.85' },
    { symbol: 'C', weight: '0.15' },
  ];
  expect(weightShiftBps(before, after).toFixed()).toBe('1500');
});

test.each([
  ['at the threshold', '1000.10', {}, 'below-threshold'],
  ['above it, on the last day of the window', '1000.11', {}, 'published'],
  ['above it, a day later', '1000.11', { ageDays: 3 }, 'awaiting-committee'],
  ['at it, however old', '1000.10', { ageDays: 300 }, 'below-threshold'],
  ['lacking an approval', '1000.00', { lacksApproval: true }, 'awaiting-committee'],
  ['decided', '1000.01', { isDecided: true, ageDays: 300 }, 'published'],
  ['a day that is no more', undefined, {}, 'published'],
  ['in later levels, at the threshold', '1000.00', { laterImpactBps: '1' }, 'below-threshold'],
  ['in later levels, above it', '1000.00', { laterImpactBps: '1.0001' }, 'published'],
  ['in later levels, unmeasured', '1000.00', { laterImpactBps: null }, 'published'],
  ['in coming weights', '1000.00', { comingShiftBps: decimal(2) }, 'published'],
])('an error %s', (_, recalculated, rest, outcome) => {
  const impact = impactOf([day('1000.00', recalculated)]);
  const error = { impact, ageDays: 2, comingShiftBps: decimal(0), laterImpactBps: '0', ...rest };
  expect(policyVerdictOf({ thresholdBps: decimal(1), windowDays: 2 }, error)).toBe(outcome);
});
