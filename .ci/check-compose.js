// Has Compose read docker-compose.yml, and checks that every setting reaches the API and the workers.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';

const source = fs.readFileSync('libs/platform/config.ts', 'utf8');
const names = [...source.match(/INDEXDESK_[A-Z_]+/g), 'INDEXDESK_ENCRYPTION_KEY_FILE'];
const settings = Object.fromEntries(names.map((name) => [name, `the value of ${name}`]));

const output = execFileSync('docker-compose', ['config', '--format', 'json'], {
  env: { ...process.env, ...settings, POSTGRES_PASSWORD: 'secret' },
});
const { services } = JSON.parse(output);
for (const service of [services.api, services.worker]) {
  assert.deepEqual(service.environment, {
    DATABASE_URL: 'postgresql://indexdesk:secret@postgres/indexdesk',
    REDIS_URL: 'redis://redis',
    ...settings,
  });
}
console.log(`Compose passes ${Object.keys(settings).length} settings to the API and the workers.`);
