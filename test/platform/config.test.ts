import { Config } from '#platform';

test.each([
  ['INDEXDESK_SWEEP_SECONDS', 'sweepMs'],
  ['INDEXDESK_JOB_LOCK_SECONDS', 'jobLockMs'],
  ['INDEXDESK_WEBHOOK_TIMEOUT_SECONDS', 'webhookTimeoutMs'],
])('%s is from a second to a day', (name, setting) => {
  const read = (text) => new Config({ DATABASE_URL: 'postgres://unused', [name]: text })[setting];
  expect([read('1'), read('86400')]).toEqual([1000, 86_400_000]);
  expect(() => read('0')).toThrow(`${name} must be a whole number of at least 1`);
  expect(() => read('9999999')).toThrow(`${name} may be 86400 at most`);
});
