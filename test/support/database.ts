import { randomUUID } from 'node:crypto';
import { withConnection } from '#platform';

/** The address of a new, migrated database whose own zone is New York. */
export async function newDatabase(template = 'migrated') {
  const server = process.env.TEST_DATABASE_URL;
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await withConnection(server, async (client) => {
    await client.query(`CREATE DATABASE ${name} TEMPLATE ${template}`);
    await client.query(`ALTER DATABASE ${name} SET TimeZone = 'America/New_York'`);
  });
  return server.replace(/postgres$/, name);
}
