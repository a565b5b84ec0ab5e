import { setImmediate } from 'node:timers/promises';
import { Gathered } from '#platform';

test('questions asked during a read share the next one, even if it failed', async () => {
  const reads = [];
  const gathered = new Gathered(
    (questions) => new Promise((resolve, reject) => reads.push({ questions, resolve, reject })),
  );
  const first = gathered.ask('a');
  await setImmediate();
  const later = [gathered.ask('b'), gathered.ask('c')];
  reads[0].reject(new Error('away'));
  await expect(first).rejects.toThrow('away');
  await setImmediate();
  reads[1].resolve('fresh');
  expect(await Promise.all(later)).toEqual(['fresh', 'fresh']);
  expect(reads.map(({ questions }) => questions)).toEqual([['a'], ['b', 'c']]);
});
