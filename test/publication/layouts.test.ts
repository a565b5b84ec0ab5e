import { LAYOUT_REVISIONS, latestLayoutVersion } from '#calculation';
import { Verifier } from '#proof';
import { BASKET, CLOSES, pricesFile, weightsFile } from '../support/basket.js';
import { startPlatform } from '../support/platform.js';

const BACK_TESTED = '2024-06-04';
const PUBLISHED = '2024-06-06';
const NEXT = '2024-06-07';

test('a new column reaches new files only, and every day still verifies', async () => {
  const installed = latestLayoutVersion();
  const now = '2024-06-10T12:00:00Z';

  const files = `/v1/indices/${BASKET.id}/files`;
  const read = async ({ api }, date) => ({
    close: await api.get(`${files}/${date}/close.csv`),
    manifest: await api.get(`${files}/${date}/manifest.json`),
  });
  const publish = async ({ api }, date) => {
    await api.import(`${date}.csv`, pricesFile({ [date]: CLOSES['2024-06-05'] }));
    expect((await api.run(BASKET.id, date)).status).toBe('succeeded');
  };

  let platform = await startPlatform({ now });
  try {
    await platform.api.import('prices.csv', pricesFile(CLOSES));
    await platform.api.import('weights.csv', weightsFile(BASKET.id));
    await platform.api.goLive(BASKET, '2024-06-05');
    await publish(platform, PUBLISHED);
    const before = [await read(platform, BACK_TESTED), await read(platform, PUBLISHED)];

    // The next release. It starts anew, so that no file comes from a cache.
    await platform.stop();
    LAYOUT_REVISIONS.push({ close: ['exposure'] });
    platform = await startPlatform({ now, env: { DATABASE_URL: platform.databaseUrl } });
    await publish(platform, NEXT);

    expect([await read(platform, BACK_TESTED), await read(platform, PUBLISHED)]).toEqual(before);
    const { close, manifest } = await read(platform, NEXT);
    expect(manifest.layoutVersion).toBe(installed + 1);
    expect(close.split('\n')[0]).toBe(`${before[1].close.split('\n')[0]},exposure`);
    const verifier = platform.app.get(Verifier);
    expect(await verifier.verify()).toMatchObject({ differences: [], checked: { files: 22 } });

    LAYOUT_REVISIONS.pop();
    const [{ message }] = (await verifier.verify()).differences;
    expect(message).toContain(`these files have layout version ${installed + 1}`);
  } finally {
    LAYOUT_REVISIONS.length = installed - 1;
    await platform.stop();
  }
});
