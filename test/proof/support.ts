import { eventually } from '../support/platform.js';

const RATIONALE = 'A simulated decision';

/** Two members, who are a quorum. */
export async function committeeOf(platform) {
  const members = [await platform.user('committee'), await platform.user('committee')];
  async function vote(id, decision) {
    for (const member of members) {
      const { status } = await member.post(`/v1/proposals/${id}/votes`, { decision });
      if (status !== 'open') return status;
    }
    return 'open';
  }
  async function decide(kind, index, terms) {
    const motion = { kind, indices: [index], terms, rationale: RATIONALE };
    const { id } = await platform.api.post('/v1/proposals', motion);
    expect(await vote(id, 'approve')).toBe('approved');
  }
  return { members, vote, decide };
}

/** Waits until a day's latest version is this one. */
export const versionOf = (api, index, date, version) =>
  eventually(async () => {
    const { items } = await api.get(`/v1/indices/${index}/levels?from=${date}&to=${date}`);
    expect(items).toMatchObject([{ version }]);
  });

/** Gives a function that alters the database, does some work, and puts the altered tables back. */
export function tamperer(platform, usualWork) {
  // The database's owner can switch off the triggers and the foreign keys.
  const asOwner = (sql) => platform.sql(`SET session_replication_role = replica; ${sql}`);
  const keep = (name) => `CREATE TABLE kept_${name} AS TABLE ${name};`;
  const restore = (name) =>
    `DELETE FROM ${name}; INSERT INTO ${name} TABLE kept_${name}; DROP TABLE kept_${name};`;
  return async (sql, work = usualWork) => {
    const named = sql.matchAll(/(?:UPDATE|DELETE FROM|INSERT INTO) (\w+)/g);
    const tables = [...new Set([...named].map(([, name]) => name))];
    await asOwner(tables.map(keep).join('') + sql);
    try {
      return await work();
    } finally {
      await asOwner(tables.map(restore).join(''));
    }
  };
}
