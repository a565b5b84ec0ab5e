import fs from 'node:fs';
import { restore } from '#platform';
import { Verifier } from '#proof';
import { csv } from '../support/basket.js';
import { newDatabase } from '../support/database.js';
import { startPlatform } from '../support/platform.js';

// Each backup was made by scripts/release-database.js, with the levels that were then served beside it.
const RELEASES = ['1.0.0', '1.1.0'];

test.each(RELEASES)(
  'the database of release %s opens whole, verifies, and goes on',
  async (release) => {
    const DATABASE_URL = await newDatabase('template0');
    await restore(DATABASE_URL, fs.createReadStream(`test/release/${release}.backup`));
    const platform = await startPlatform({ env: { DATABASE_URL }, now: '2030-01-02T12:00:00Z' });
    try {
      const { api, app } = platform;
      const served = await api.get('/v1/indices/EXAMPLE/levels', { Accept: 'text/csv' });
      expect(served).toBe(fs.readFileSync(`test/release/${release}.csv`, 'utf8'));
      expect(served).toMatch(/^2024-12-30,EXAMPLE,[\d.]+,2$/m);
      expect(await api.get('/v1/indices/EXAMPLE/files/2024-12-30/levels.csv?version=1')).toContain(
        '2024-12-30',
      );
      expect(await app.get(Verifier).verify({})).toMatchObject({ intact: true, differences: [] });

      // No price moves, so neither does the level.
      const { holdings, level } = await api.get('/v1/indices/EXAMPLE/constituents/latest');
      const closes = holdings.map(({ symbol, price }) => `2025-01-02,${symbol},${price}`);
      await api.import('next.csv', csv('date,symbol,close', ...closes));
      expect((await api.run('EXAMPLE', '2025-01-02')).status).toBe('succeeded');
      expect((await api.levels('EXAMPLE'))['2025-01-02']).toBe(level);
    } finally {
      await platform.stop();
    }
  },
);
