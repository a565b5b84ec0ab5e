import path from 'node:path';
import { S3mini, S3ServiceError } from 's3mini';
import type { Credentials, S3Connection } from './connection.js';
import { bodyOf, guardedRequest } from './request.js';
import {
  checkedName,
  MAX_LISTED_FILES,
  type OpenStore,
  RemoteError,
  remoteErrorOf,
  type RemoteFile,
  RemoteFileError,
  tooManyFiles,
  type TransferRules,
} from './store.js';

const STATUSES_WITHOUT_BODY = [204, 205, 304];

/** The objects of an S3 bucket under one prefix. An object appears only when it is whole. */
export class S3Store implements OpenStore {
  private readonly client: S3mini;
  private readonly bucket: string;
  private readonly prefix: string;

  constructor(connection: S3Connection, credentials: Credentials, rules: TransferRules) {
    this.bucket = connection.bucket;
    this.prefix = connection.path ? `${connection.path}/` : '';
    this.client = new S3mini({
      endpoint: `${connection.endpoint}/${connection.bucket}`,
      region: connection.region,
      accessKeyId: credentials.accessKeyId ?? '',
      secretAccessKey: credentials.secretAccessKey ?? '',
      fetch: guardedFetch(rules),
    });
  }

  async list(folder = ''): Promise<RemoteFile[]> {
    const prefix = folder ? `${this.keyOf(folder)}/` : this.prefix;
    const objects = await this.client
      .listObjects('/', prefix, MAX_LISTED_FILES + 1, { delimiter: '/' })
      .catch(failure(`the bucket ${this.bucket} cannot be listed`));
    if (!objects) throw new RemoteError(`there is no bucket ${this.bucket}`);
    if (objects.length > MAX_LISTED_FILES) throw tooManyFiles();
    return objects
      .filter(({ Key }) => !Key.endsWith('/'))
      .map(({ Key, Size, ETag, LastModified }) => ({
        name: path.posix.join(folder, unescaped(Key).slice(prefix.length)),
        size: Size,
        stamp: `${Size} ${ETag} ${LastModified.getTime()}`,
      }));
  }

  async *read(name: string): AsyncIterable<Uint8Array> {
    const what = `${name} cannot be read`;
    const response = await this.client.getObjectResponse(this.keyOf(name)).catch(failure(what));
    if (!response?.body) throw new RemoteFileError(`${what} (it does not exist)`);
    yield* bodyOf(response.body as AsyncIterable<Uint8Array>);
  }

  async write(name: string, bytes: Uint8Array): Promise<void> {
    const what = `${name} cannot be written`;
    const response = await this.client.putObject(this.keyOf(name), bytes).catch(failure(what));
    await response.arrayBuffer().catch(failure(what));
  }

  async remove(name: string): Promise<void> {
    await this.client.deleteObject(this.keyOf(name)).catch(failure(`${name} cannot be removed`));
  }

  close(): void {
    // Each request has its own connection.
  }

  private keyOf(name: string): string {
    return this.prefix + checkedName(name);
  }
}

/** The client decodes XML's named entities, but not the numeric ones that some servers send. */
function unescaped(key: string): string {
  return key.replace(/&#(\d{1,3});/g, (_, code: string) => String.fromCodePoint(Number(code)));
}

function failure(what: string) {
  return (error: unknown): never => {
    if (!(error instanceof S3ServiceError)) throw remoteErrorOf(error);
    const message = `${what} (the server answered ${error.status}, ${error.serviceCode})`;
    throw error.status < 500 ? new RemoteFileError(message) : new RemoteError(message);
  };
}

/** As much of `fetch` as the client uses. Node's own cannot be held to the addresses checked. */
function guardedFetch(rules: TransferRules): typeof fetch {
  return async (url, init = {}) => {
    const request = {
      url: url as string,
      method: init.method,
      headers: init.headers as Record<string, string>,
      body: init.body as Uint8Array | string | undefined,
    };
    const answer = await guardedRequest(request, rules);
    const status = answer.statusCode ?? 0;
    const headers = { 'content-type': answer.headers['content-type'] ?? '' };
    if (!STATUSES_WITHOUT_BODY.includes(status)) return new Response(answer, { status, headers });
    answer.destroy();
    return new Response(null, { status, headers });
  };
}
