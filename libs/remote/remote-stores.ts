import { Injectable } from '@nestjs/common';
import { Config } from '#platform';
import { InputError, messageOf, plural } from '#values';
import {
  type ConnectionFields,
  type ConnectionRules,
  readConnection,
  refuseConnection,
  type Remote,
  type StoreType,
} from './connection.js';
import { ExchangeFolder } from './exchange-folder.js';
import { FolderStore } from './folder-store.js';
import { HostKeyError } from './host-key.js';
import { S3Store } from './s3-store.js';
import { SftpStore } from './sftp-store.js';
import {
  type OpenStore,
  remoteErrorOf,
  type RemoteStore,
  temporaryNameBeside,
  type TransferRules,
} from './store.js';

export interface ConnectionTest {
  readonly ok: boolean;
  readonly message: string;
  /** The fingerprint that an SFTP server showed, if that is not the pinned one. */
  readonly hostKey: string | null;
}

/** Opens folders, SFTP servers and S3 buckets, within the exchange folder and the address guard. */
@Injectable()
export class RemoteStores {
  readonly rules: TransferRules;

  constructor(private readonly config: Config) {
    this.rules = {
      allowPrivate: config.allowsPrivateWebhooks,
      timeoutMs: config.transferTimeoutMs,
    };
  }

  /** The connection that a request describes, or a refusal that names each field at fault. */
  async check(
    type: StoreType,
    given: ConnectionFields,
    options: Omit<ConnectionRules, 'allowPrivate'> = {},
  ): Promise<Remote> {
    const { allowPrivate } = this.rules;
    const remote = readConnection(type, given, { ...options, allowPrivate });
    if (type !== 'folder') return remote;
    try {
      const exchange = await ExchangeFolder.open(this.config.exchangeFolder);
      await exchange.locate(remote.connection.path);
    } catch (error) {
      refuseConnection([{ place: 'path', cause: messageOf(error) }]);
    }
    return remote;
  }

  /** An SFTP connection is closed when it stays idle, so `work` should do little but transfer. */
  async using<T>(remote: Remote, work: (store: RemoteStore) => Promise<T>): Promise<T> {
    const store = await this.open(remote).catch((error: unknown) => {
      throw remoteErrorOf(error);
    });
    try {
      return await work(store);
    } finally {
      store.close();
    }
  }

  /** To test writing, it writes a hidden file and removes it. */
  test(remote: Remote, purpose: 'read' | 'write'): Promise<ConnectionTest> {
    return connectionTest(() => this.using(remote, purpose === 'read' ? tryReading : tryWriting));
  }

  private async open({ connection, credentials }: Remote): Promise<OpenStore> {
    if (connection.type === 'sftp') return SftpStore.open(connection, credentials, this.rules);
    if (connection.type === 's3') return new S3Store(connection, credentials, this.rules);
    return new FolderStore(await ExchangeFolder.open(this.config.exchangeFolder), connection.path);
  }
}

/** Makes a result of a trial that either says what it found or throws. */
export async function connectionTest(trial: () => Promise<string>): Promise<ConnectionTest> {
  try {
    return { ok: true, message: await trial(), hostKey: null };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const hostKey = error instanceof HostKeyError ? error.offered : null;
    return { ok: false, message: error.message, hostKey };
  }
}

async function tryReading(store: RemoteStore): Promise<string> {
  return `Connected. The folder has ${plural((await store.list()).length, 'file')}.`;
}

async function tryWriting(store: RemoteStore): Promise<string> {
  const name = temporaryNameBeside('test');
  await store.write(name, Buffer.from('A test of the connection, by Indexdesk.\n'));
  // An account that may only add files is still a good destination.
  return store.remove(name).then(
    () => 'Connected. A test file was written and removed.',
    () => `Connected. The test file ${name} was written, but could not be removed.`,
  );
}
