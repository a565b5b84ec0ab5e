import { spawn } from 'node:child_process';
import { createHash, generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import ssh2 from 'ssh2';
import { describeWith } from './servers.js';

const PROGRAM = ['/usr/lib/openssh', '/usr/libexec/openssh', '/usr/lib/ssh', '/usr/libexec']
  .map((folder) => path.join(folder, 'sftp-server'))
  .find((file) => fs.existsSync(file));

export const describeSftp = describeWith(PROGRAM, "OpenSSH's sftp-server");

export function newKey() {
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'prime256v1' });
  const text = privateKey.export({ type: 'sec1', format: 'pem' });
  const publicKey = ssh2.utils.parseKey(text).getPublicSSH();
  const hash = createHash('sha256').update(publicKey).digest('base64').replace(/=+$/, '');
  return { text, publicKey, fingerprint: `SHA256:${hash}` };
}

/**
 * OpenSSH's sftp-server behind ssh2's transport, on loopback, serving a new `folder`. `fields` are the
 * properties of a source or destination on it. `stop` and `start` take it away and back.
 */
export async function startSftp() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'indexdesk-sftp-'));
  const sockets = new Set();
  const userKey = newKey();
  let hostKey = newKey();
  let port = 0;
  let listener;

  const server = {
    folder,
    userKey,
    /** How many times a client has offered a password or a key. */
    logins: 0,
    /** Is given the size of each piece sent or received. Once it returns true, that session hangs. */
    stallWhen: () => false,
    async start({ withNewKey = false } = {}) {
      if (withNewKey) hostKey = newKey();
      const ssh = new ssh2.Server({ hostKeys: [hostKey.text] }, (client) => serve(client, server));
      listener = net.createServer({ noDelay: true }, (socket) => {
        sockets.add(socket.on('close', () => sockets.delete(socket)));
        ssh.injectSocket(socket);
      });
      await once(listener.listen(port, '127.0.0.1'), 'listening');
      port = listener.address().port;
      return hostKey;
    },
    async stop() {
      for (const socket of sockets) socket.destroy();
      await new Promise((resolve) => listener.close(resolve));
    },
    async close() {
      await server.stop();
      fs.rmSync(folder, { recursive: true, force: true });
    },
  };
  await server.start();
  const address = { type: 'sftp', host: '127.0.0.1', port, hostKey: hostKey.fingerprint };
  server.fields = { ...address, username: 'desk', password: 'a test password' };
  return server;
}

function serve(client, server) {
  client.on('error', () => undefined);
  client.on('authentication', (attempt) => {
    if (attempt.method !== 'none') server.logins++;
    const isKnown =
      attempt.password === server.fields.password ||
      attempt.key?.data.equals(server.userKey.publicKey);
    if (isKnown && attempt.username === server.fields.username) attempt.accept();
    else attempt.reject(['password', 'publickey']);
  });
  client.on('session', (acceptSession) => {
    acceptSession().on('subsystem', (accept) => {
      const channel = accept();
      const program = spawn(PROGRAM, ['-d', server.folder], { stdio: ['pipe', 'pipe', 'ignore'] });
      let isStalled = false;
      const relayTo = (target) => (bytes) => {
        isStalled ||= server.stallWhen(bytes.length);
        if (!isStalled) target.write(bytes);
      };
      channel.on('data', relayTo(program.stdin)).on('error', () => undefined);
      program.stdout.on('data', relayTo(channel));
      program.stdin.on('error', () => undefined);
      client.on('close', () => program.kill());
    });
  });
}
