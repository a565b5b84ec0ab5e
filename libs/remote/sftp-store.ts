import net from 'node:net';
import path from 'node:path';
import type SftpClient from 'ssh2-sftp-client';
import { messageOf } from '#values';
import { checkedLookup, checkHost } from './addresses.js';
import type { Credentials, SftpConnection } from './connection.js';
import { fingerprintOf, HostKeyError } from './host-key.js';
import {
  checkedName,
  MAX_LISTED_FILES,
  noAnswer,
  type OpenStore,
  RemoteError,
  remoteErrorOf,
  type RemoteFile,
  RemoteFileError,
  temporaryNameBeside,
  tooManyFiles,
  type TransferRules,
} from './store.js';

const READ_BYTES = 256 * 1024;

/** SFTP's own status codes, and the client's word for the first. */
const FILE_FAULTS = new Map<unknown, string>([
  [2, 'it does not exist'],
  ['ENOENT', 'it does not exist'],
  [3, 'permission denied'],
  ['EACCES', 'permission denied'],
]);

/** One connection to an SFTP server, whose host key is pinned. */
export class SftpStore implements OpenStore {
  private readonly madeFolders = new Map<string, Promise<unknown>>();
  /** Fails what is under way when the connection ends. The client leaves some requests unanswered. */
  private readonly waiting = new Set<(error: RemoteError) => void>();
  private loss: RemoteError | undefined;

  private constructor(
    private readonly client: SftpClient,
    private readonly socket: net.Socket,
    private readonly base: string,
  ) {
    socket.on('error', (error) => this.lose(remoteErrorOf(error)));
    socket.on('end', () => this.lose(new RemoteError('the server closed the connection')));
    socket.on('close', () => this.lose(new RemoteError('the connection was closed')));
  }

  static async open(connection: SftpConnection, credentials: Credentials, rules: TransferRules) {
    const { port, username, hostKey } = connection;
    const { password, privateKey, passphrase } = credentials;
    // Loaded on first use, since most processes never need it and it is slow to load.
    const { default: Client } = await import('ssh2-sftp-client');
    // Without listeners of its own, the client prints each event.
    const quiet = () => undefined;
    const client = new Client('sftp', { error: quiet, end: quiet, close: quiet });
    const host = checkHost(connection.host, rules.allowPrivate);
    const sock = net.connect({ host, port, lookup: checkedLookup(rules), noDelay: true });
    const store = new SftpStore(client, sock, connection.path || '.');
    sock.setTimeout(rules.timeoutMs, () => store.lose(noAnswer(rules)));
    const hostVerifier = (key: Buffer) => {
      const offered = fingerprintOf(key);
      if (offered !== hostKey) store.lose(new HostKeyError(offered, hostKey));
      return offered === hostKey;
    };
    const readyTimeout = 2 * rules.timeoutMs;
    const login = { sock, username, password, privateKey, passphrase, hostVerifier, readyTimeout };
    await store.unlessLost(client.connect(login)).catch((error: unknown) => {
      store.close();
      throw error instanceof RemoteError ? error : loginFailure(error, username);
    });
    return store;
  }

  async list(folder = ''): Promise<RemoteFile[]> {
    const place = folder ? this.locate(folder) : this.base;
    const what = `the folder ${place} cannot be listed`;
    if (folder && !(await this.attempt(what, this.client.exists(place)))) return [];
    const entries = await this.attempt(what, this.client.list(place));
    if (entries.length > MAX_LISTED_FILES) throw tooManyFiles();
    const files: RemoteFile[] = [];
    for (const entry of entries) {
      const stats = entry.type === 'l' ? await this.target(`${place}/${entry.name}`) : entry;
      if (!stats || entry.type === 'd') continue;
      const name = path.posix.join(folder, entry.name);
      files.push({ name, size: stats.size, stamp: `${stats.size} ${stats.modifyTime}` });
    }
    return files;
  }

  async *read(name: string): AsyncIterable<Uint8Array> {
    if (this.loss) throw this.loss;
    const options = { autoClose: true, highWaterMark: READ_BYTES };
    const stream = this.client.createReadStream(this.locate(name), options);
    const chunks: AsyncIterator<Buffer, unknown> = stream[Symbol.asyncIterator]();
    try {
      for (;;) {
        const chunk = await this.attempt(`${name} cannot be read`, chunks.next());
        if (chunk.done) return;
        yield chunk.value;
      }
    } finally {
      stream.on('error', () => undefined).destroy();
    }
  }

  async write(name: string, bytes: Uint8Array): Promise<void> {
    const what = `${name} cannot be written`;
    const target = this.locate(name);
    const temporary = temporaryNameBeside(target);
    await this.attempt(what, this.makeFolder(path.posix.dirname(target)));
    try {
      const options = { writeStreamOptions: { mode: 0o644 } };
      await this.attempt(what, this.client.put(Buffer.from(bytes), temporary, options));
      const { size } = await this.attempt(what, this.client.stat(temporary));
      if (size !== bytes.length) throw new RemoteFileError(`${what} (the server cut it short)`);
      await this.attempt(what, this.replace(temporary, target));
    } catch (error) {
      await this.unlessLost(this.client.delete(temporary, true)).catch(() => undefined);
      throw error;
    }
  }

  async remove(name: string): Promise<void> {
    await this.attempt(`${name} cannot be removed`, this.client.delete(this.locate(name)));
  }

  close(): void {
    this.socket.destroy();
  }

  private locate(name: string): string {
    return path.posix.join(this.base, checkedName(name));
  }

  /** The file to which a link leads, if it leads to one. */
  private async target(link: string) {
    const stats = await this.unlessLost(this.client.stat(link).catch(() => undefined));
    return stats?.isFile ? stats : undefined;
  }

  private makeFolder(folder: string): Promise<unknown> {
    const parent = path.posix.dirname(folder);
    const make = async () => {
      if (parent === folder || (await this.client.exists(folder))) return;
      await this.makeFolder(parent);
      await this.client.mkdir(folder).catch(async (error: unknown) => {
        // Another connection may have made it meanwhile.
        if (!(await this.client.exists(folder))) throw error;
      });
    };
    const made = this.madeFolders.get(folder) ?? make();
    this.madeFolders.set(folder, made);
    return made;
  }

  /** Plain SFTP renames only to a free name. OpenSSH's extension replaces a file in one step. */
  private async replace(temporary: string, target: string): Promise<void> {
    try {
      await this.client.posixRename(temporary, target);
    } catch (error) {
      if (!/not support|unsupported/i.test(messageOf(error))) throw error;
      await this.client.delete(target, true);
      await this.client.rename(temporary, target);
    }
  }

  private async attempt<T>(what: string, request: Promise<T>): Promise<T> {
    try {
      return await this.unlessLost(request);
    } catch (error) {
      if (this.loss) throw this.loss;
      const cause = FILE_FAULTS.get((error as { code?: unknown }).code);
      if (cause) throw new RemoteFileError(`${what} (${cause})`);
      throw new RemoteError(`${what} (${messageOf(error)})`);
    }
  }

  private unlessLost<T>(request: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.loss) reject(this.loss);
      this.waiting.add(reject);
      void request.then(resolve, reject).finally(() => this.waiting.delete(reject));
    });
  }

  private lose(error: RemoteError): void {
    this.loss ??= error;
    for (const reject of this.waiting) reject(this.loss);
    this.close();
  }
}

function loginFailure(error: unknown, username: string): RemoteError {
  const message = messageOf(error);
  if (message.includes('authentication methods failed')) {
    return new RemoteError(`the server refused the password or key of ${username}`);
  }
  return new RemoteError(`the connection failed (${message})`);
}
