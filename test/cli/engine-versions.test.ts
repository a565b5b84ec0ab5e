import { folderWith, indexdesk } from '../support/cli.js';

const MANIFEST = { index: 'X', calculation: { engine: 'divisor', engineVersion: 2 } };

function calc(manifest, ...flags) {
  const cwd = folderWith({
    'definition.json': JSON.stringify({
      id: 'X',
      name: 'Simulated',
      engine: 'divisor',
      base: { date: '2024-06-03', value: 100 },
      parameters: { weighting: { scheme: 'price' } },
    }),
    'data/prices.csv': 'date,symbol,close\n2024-06-03,A,10\n2024-06-04,A,11\n',
    'data/members.csv': 'index,date,symbol\nX,2024-06-03,A\n',
    'manifest.json': JSON.stringify(manifest),
  });
  return indexdesk(['calc', 'definition.json', '--data', 'data', ...flags], { cwd });
}

test('a pack whose days span versions is calculated by each in turn', async () => {
  const earlierEngineVersions = [{ version: 1, through: '2024-06-03' }];
  expect(await calc({ ...MANIFEST, earlierEngineVersions })).toMatchObject({
    code: 0,
    stderr: expect.stringContaining(
      'X is calculated by version 1 and then 2 of the divisor engine',
    ),
  });
});

test("another program's manifest is passed over", async () => {
  expect(await calc({ name: 'Something else' })).toMatchObject({ code: 0, stderr: '' });
});

test.each([
  [{ ...MANIFEST, calculation: { engine: 'divisor', engineVersion: 99 } }, [], 'needs version 99'],
  [{ ...MANIFEST, calculation: { engine: 'divisor', engineVersion: 0 } }, [], 'engineVersion'],
  [MANIFEST, ['--engine-version', '1'], 'is not ENGINE=NUMBER'],
  [MANIFEST, ['--engine-version', 'cash=1'], 'no definition uses the engine cash'],
])('the manifest %j with the flags %j is refused', async (manifest, flags, cause) => {
  expect(await calc(manifest, ...flags)).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});
