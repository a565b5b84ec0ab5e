import fs from 'node:fs';

/** The simulated example: a back-test, live days with their files, and an approved restatement. */
export async function fillExample({ api, command, first, approve }, target) {
  command('import', 'examples/data');
  command('apply', 'examples/index.yaml');
  command('run', 'EXAMPLE', '--to', '2024-12-26');
  command('launch', 'EXAMPLE');
  command('run', 'EXAMPLE', '--to', '2024-12-31');

  const { holdings } = await api.json('GET', '/v1/indices/EXAMPLE/constituents/2024-12-30');
  const [{ symbol, price }] = holdings;
  const body = `date,symbol,close\n2024-12-30,${symbol},${Math.round(price) + 2}\n`;
  const query = { name: 'simulated-correction.csv', reason: 'A simulated correction' };
  await api.json('POST', '/v1/imports', { query, body });
  await approve(await first('/v1/proposals?status=open'));
  await first('/v1/restatements?status=published');

  fs.writeFileSync(`${target}.csv`, command('levels', 'EXAMPLE'));
}
