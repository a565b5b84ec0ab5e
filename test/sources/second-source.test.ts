import { eventually } from '../support/client.js';
import { closesFile, THU, useSources } from './support.js';

const desk = useSources();

/** A live index whose Thursday has closed, with its two sources. The cut-off is at 22:00 UTC. */
async function open(id, check = {}, publication = {}) {
  await desk.launch(id, { publication: { cutOff: '18:00', ...publication } });
  await desk.close(THU);
  const first = await desk.add(`${id}-first`);
  const second = await desk.add(`${id}-second`, { checks: first.id, tolerance: '1%', ...check });
  const file = (A, B) => ({
    'closes.csv': closesFile(THU, { [`${id}_A`]: A, ...(B && { [`${id}_B`]: B }) }),
  });
  return { first, second, file };
}

const published = (id, level) =>
  eventually(async () => expect(await desk.level(id, THU)).toBe(level));

test("the first's closes wait for the second's, and one within the tolerance is used", async () => {
  const { first, second, file } = await open('AGREE');
  await first.deliver(file(101, 40));
  expect(await first.files()).toMatchObject([
    { status: 'fetched', message: 'waits for the closes of AGREE-second' },
  ]);
  // 101 is 1% from 100, and no more.
  await second.deliver(file(100, 40));
  await published('AGREE', '1005.00'); // 5 × 101 + 12.5 × 40
  expect(await second.statuses()).toEqual(['closes.csv compared']);
  expect(await desk.importsOf('AGREE-second')).toEqual([]);
});

test('closes that differ are held with both shown, until an operator decides', async () => {
  const { first, second, file } = await open('DIFFER');
  await second.deliver(file(100, 40));
  await first.deliver(file(101.01, 40));
  const [hold] = await desk.holds('DIFFER_A');
  expect(hold).toMatchObject({ status: 'open', value: '101.01', secondValue: '100' });
  expect(hold.cause).toContain(
    'at 101.01 on 2024-06-06, but at 100 in the second source DIFFER-second',
  );
  // Neither the end of the check nor another batch with the symbol releases it.
  await desk.api.call('DELETE', `/v1/sources/${second.id}`);
  await desk.prices('DIFFER', THU, { A: 101.01 });
  await desk.prices('DIFFER', '2024-06-07', { A: 101 });
  expect(await desk.status('DIFFER')).toMatchObject({ state: 'held' });
  await desk.api.post(`/v1/held-values/${hold.id}/release`, { reason: 'The exchange agrees' });
  await published('DIFFER', '1005.05'); // 5 × 101.01 + 500
});

test('a stored close is held when the second comes later, and reported once it is published', async () => {
  const { first, second, file } = await open('LATER', { waitSeconds: 0 });
  await first.deliver(file(110));
  await second.deliver(file(100));
  const [hold] = await desk.holds('LATER_A');
  expect(hold).toMatchObject({ status: 'open', value: '110', secondValue: '100' });
  await first.deliver(file(100, 44));
  await published('LATER', '1050.00'); // 5 × 100 + 12.5 × 44
  await second.deliver(file(100, 40));
  expect(await desk.alerts('waiting-file')).toEqual([
    expect.stringContaining('LATER_B closed at 44 on 2024-06-06, but at 40'),
  ]);
  expect(await desk.holds('LATER_B')).toEqual([]);
});

test("at the cut-off the second's close is used, not carried, and the explanation says so", async () => {
  const { first, second, file } = await open('FALL', { fallback: true }, { carryAtCutOff: true });
  await second.deliver(file(102.5, 42));
  await first.deliver(file(102));
  await desk.close(THU, '21:59');
  expect(await desk.status('FALL')).toMatchObject({ state: 'waiting' });
  await desk.close(THU, '22:00');
  await published('FALL', '1035.00'); // 5 × 102 + 12.5 × 42
  const explanation = await desk.api.get(`/v1/indices/FALL/levels/${THU}/explain`);
  expect(JSON.stringify(explanation)).toContain(
    'fallback to closes.csv from the second source FALL-second, because FALL-first had no close by the cut-off',
  );
  // The first's own close, when it comes, is disputed or a correction like any other.
  await first.deliver(file(102, 42.1));
  expect((await first.statuses()).at(-1)).toBe('closes.csv waiting');
});

test('the first source is polled once more before a fallback is used', async () => {
  const { first, second, file } = await open('LAST', { fallback: true });
  await second.deliver(file(102.5, 40));
  first.put('closes.csv', file(102, 40)['closes.csv']);
  await desk.close(THU, '22:00');
  await first.deliver();
  await published('LAST', '1010.00');
});

test("no fallback is used for a close in a file of the first's that waits for its check", async () => {
  const { first, second, file } = await open('BOTH', { fallback: true, waitSeconds: 86_400 });
  await second.deliver(file(102.5, 40));
  desk.platform.clock.set(`${THU}T21:59:52Z`);
  await first.deliver({ 'two-days.csv': `${file(102, 40)['closes.csv']}2024-06-07,BOTH_A,103\n` });
  await desk.close(THU, '22:00');
  await first.poll();
  expect(await desk.level('BOTH', THU)).toBeUndefined();
  await first.poll(10);
  await published('BOTH', '1010.00');
});

test('with no fallback the day waits, and a silent second source delays it only to the cut-off', async () => {
  const none = await open('NONE');
  await none.second.deliver(none.file(102, 40));
  const mute = await open('MUTE', { waitSeconds: 86_400 }, { carryAtCutOff: true });
  await mute.first.deliver(mute.file(102, 40));
  expect(await desk.level('MUTE', THU)).toBeUndefined();
  await desk.close(THU, '22:00');
  await published('MUTE', '1010.00');
  expect(await desk.status('NONE')).toMatchObject({ state: 'waiting' });
});

test('a source has one check, which has none, and is not removed from under it', async () => {
  const first = await desk.add('one');
  const second = await desk.add('two', { checks: first.id });
  const statusOf = async (checks) =>
    (
      await desk.api.request('POST', '/v1/sources', {
        name: 'x',
        type: 'folder',
        path: 'x',
        checks,
      })
    ).status;
  expect([await statusOf(first.id), await statusOf(second.id)]).toEqual([409, 422]);
  expect((await desk.api.request('DELETE', `/v1/sources/${first.id}`)).status).toBe(409);
});
