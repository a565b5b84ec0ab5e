import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { S3mini } from 's3mini';
import { freePort } from '#platform';
import { describeWith } from './servers.js';

const isOnPath = (name) => spawnSync('sh', ['-c', `command -v ${name}`]).status === 0;

/** Debian has no S3 server, so CI has this one only where it can install from conda-forge. */
export const describeS3 = describeWith(isOnPath('weed'), "SeaweedFS's weed", {
  mayBeAbsent: !isOnPath('micromamba'),
});

const KEYS = { accessKeyId: 'desk', secretAccessKey: 'a-test-secret' };
const BUCKET = 'exchange';
const START_MS = 90_000;

/**
 * SeaweedFS on loopback, with one bucket. `fields` are the properties of a source or destination on it,
 * and `client` is the test's own way in. `stop` and `start` take it away and back.
 */
export async function startS3() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'indexdesk-s3-'));
  const ports = await portsOf(['master', 'volume', 'filer', 's3']);
  const endpoint = `http://127.0.0.1:${ports['s3.port']}`;
  const client = new S3mini({ ...KEYS, endpoint: `${endpoint}/${BUCKET}`, region: 'us-east-1' });
  const settings = { ...settingsIn(folder), ...ports };
  const flags = Object.entries(settings).map(([name, value]) => `-${name}=${value}`);
  let program;

  const server = {
    client,
    fields: { type: 's3', endpoint, bucket: BUCKET, ...KEYS },
    async start() {
      program = spawn('weed', ['server', ...flags], { cwd: folder, stdio: 'ignore' });
      await untilWritable(client, program);
    },
    async stop() {
      if (program.kill('SIGKILL')) await once(program, 'exit');
    },
    async close() {
      await server.stop();
      fs.rmSync(folder, { recursive: true, force: true });
    },
  };
  await server.start().catch(async (error) => {
    await server.close();
    throw error;
  });
  return server;
}

async function portsOf(parts) {
  const names = parts.flatMap((part) => [`${part}.port`, `${part}.port.grpc`]);
  const ports = new Set();
  while (ports.size < names.length) ports.add(await freePort());
  return Object.fromEntries([...ports].map((port, at) => [names[at], port]));
}

function settingsIn(folder) {
  const credentials = [{ accessKey: KEYS.accessKeyId, secretKey: KEYS.secretAccessKey }];
  const identity = { name: 'desk', credentials, actions: ['Admin', 'Read', 'Write', 'List'] };
  fs.writeFileSync(path.join(folder, 's3.json'), JSON.stringify({ identities: [identity] }));
  return {
    dir: folder,
    ip: '127.0.0.1',
    'ip.bind': '127.0.0.1',
    'master.telemetry': false,
    'master.peers': 'none',
    'master.volumeSizeLimitMB': 16,
    'volume.max': 32,
    'volume.minFreeSpace': 0,
    'filer.localSocket': path.join(folder, 'filer.sock'),
    s3: true,
    's3.ip.bind': '127.0.0.1',
    's3.config': path.join(folder, 's3.json'),
    's3.localSocket': path.join(folder, 's3.sock'),
    's3.port.iceberg': 0,
  };
}

async function untilWritable(client, program) {
  for (const deadline = Date.now() + START_MS; ; await sleep(200)) {
    try {
      if (!(await client.bucketExists())) await client.createBucket();
      await client.putObject('.ready', 'ready');
      await client.deleteObject('.ready');
      return;
    } catch (error) {
      if (program.exitCode !== null || Date.now() > deadline) throw error;
    }
  }
}
