import fs from 'node:fs';
import { withConnection } from '#platform';
import { applyMigrations } from '../../libs/platform/database/migrate.js';
import { newDatabase } from '../support/database.js';

const ID = '0b0e4b9c-6f0a-4c57-9a57-3d1f2a7c5e11';

test('a webhook of the first release keeps its filters, its place in the feed and its log', async () => {
  const all = fs.readdirSync('migrations').filter((name) => /^\d/.test(name));
  const released = all.filter((name) => name.startsWith('20261221'));
  const rows = await withConnection(await newDatabase('template0'), async (client) => {
    await client.query('BEGIN');
    await applyMigrations(client, released);
    await client.query(`
      INSERT INTO indices (id, status, definition_version) VALUES ('PAIR', 'draft', 1);
      INSERT INTO feed_events VALUES (7, 'publication', 'PAIR', now(), '{}');
      INSERT INTO webhooks (id, url, secret, indices, types, paused, cursor, created_at)
        VALUES ('${ID}', 'https://receiver.invalid/', 's', '{PAIR}', '{publication}', true, 9, now());
      INSERT INTO webhook_deliveries VALUES ('${ID}', 7, 'pending', now(), 1);
      INSERT INTO webhook_attempts VALUES ('${ID}', 7, 1, now(), 500, 'refused')`);
    await applyMigrations(client, all);
    const sql = `SELECT kind, indices, types, paused, cursor, notices, seq, status, sent_parts, error
      FROM recipients JOIN webhooks USING (id) JOIN deliveries ON recipient_id = id
        JOIN delivery_attempts USING (recipient_id, seq)`;
    return (await client.query(sql)).rows;
  });
  expect(rows).toEqual([
    {
      kind: 'webhook',
      indices: ['PAIR'],
      types: ['publication'],
      paused: true,
      cursor: 9,
      notices: [],
      seq: 7,
      status: 'pending',
      sent_parts: [],
      error: 'refused',
    },
  ]);
});
