import { type Fault, FaultsError, InputError, plural } from '#values';
import { checkHost, checkUrl } from './addresses.js';
import { readHostKey } from './host-key.js';
import { checkedName } from './store.js';

export const STORE_TYPES = ['folder', 'sftp', 's3'] as const;
export type StoreType = (typeof STORE_TYPES)[number];

export type FolderConnection = Readonly<{ type: 'folder'; path: string }>;
export type SftpConnection = Readonly<{
  type: 'sftp';
  host: string;
  port: number;
  username: string;
  /** The fingerprint of the server's key. Empty only in a test, which then reports the key. */
  hostKey: string;
  path: string;
}>;
export type S3Connection = Readonly<{
  type: 's3';
  endpoint: string;
  region: string;
  bucket: string;
  path: string;
}>;

/** Where a store is. It holds nothing secret, and may be shown and audited. */
export type Connection = FolderConnection | SftpConnection | S3Connection;

const SETTINGS = {
  folder: ['path'],
  sftp: ['host', 'port', 'username', 'hostKey', 'path'],
  s3: ['endpoint', 'region', 'bucket', 'path'],
} as const;

const CREDENTIALS = {
  folder: [],
  sftp: ['password', 'privateKey', 'passphrase'],
  s3: ['accessKeyId', 'secretAccessKey'],
} as const;

export type Credentials = Readonly<
  Partial<Record<(typeof CREDENTIALS)[StoreType][number], string>>
>;

/** All that is needed to open a store. */
export interface Remote {
  readonly connection: Connection;
  readonly credentials: Credentials;
}

/** A connection as a request gives it. */
export type ConnectionFields = Credentials &
  Partial<Omit<SftpConnection, 'type'> & Omit<S3Connection, 'type'>>;

const FIELDS = [...new Set([...Object.values(SETTINGS), ...Object.values(CREDENTIALS)].flat())];

/** Those of a request's properties that are a connection's and have a value. */
export function givenFields(request: ConnectionFields): (keyof ConnectionFields)[] {
  return FIELDS.filter((field) => request[field] !== undefined);
}

export function refuseConnection(faults: readonly Fault[]): void {
  if (faults.length === 0) return;
  throw new FaultsError(`The connection has ${plural(faults.length, 'fault')}:`, faults);
}

export interface ConnectionRules {
  readonly allowPrivate: boolean;
  /** The connection that is being changed. What is not given stays as it is there. */
  readonly stored?: Remote | undefined;
  /** Lets the host key be left out, for a test that is to learn it. */
  readonly isTrial?: boolean | undefined;
}

/** Checks what can be told without connecting, and reports every fault at once. */
export function readConnection(
  type: StoreType,
  given: ConnectionFields,
  rules: ConnectionRules,
): Remote {
  const known: readonly string[] = [...SETTINGS[type], ...CREDENTIALS[type]];
  const faults = givenFields(given)
    .filter((field) => !known.includes(field))
    .map((place): Fault => ({ place, cause: `does not belong to the type ${type}` }));
  const old: ConnectionFields = rules.stored?.connection ?? {};
  const read: ReadField = (place, parse, fallback) => {
    const text = (given[place] ?? old[place])?.trim();
    try {
      if (text) return parse(text);
      if (fallback === undefined) throw new InputError(`is needed for the type ${type}`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push({ place, cause: error.message });
    }
    return fallback ?? '';
  };
  const connection = connectionOf(type, read, given.port ?? old.port, rules);
  refuseConnection(faults);
  return { connection, credentials: credentialsOf(connection, given, rules) };
}

type ReadField = (
  place: Exclude<keyof ConnectionFields, 'port'>,
  parse: (text: string) => string,
  fallback?: string,
) => string;

function connectionOf(
  type: StoreType,
  read: ReadField,
  port: number | undefined,
  { allowPrivate, isTrial }: ConnectionRules,
): Connection {
  if (type === 'folder') return { type, path: read('path', String) };
  if (type === 'sftp') {
    return {
      type,
      host: read('host', (host) => checkHost(host, allowPrivate)),
      port: port ?? 22,
      username: read('username', String),
      hostKey: read('hostKey', readHostKey, isTrial ? '' : undefined),
      path: read('path', String, ''),
    };
  }
  const region = read('region', readName, 'us-east-1');
  const amazon = `https://s3.${region}.amazonaws.com`;
  return {
    type,
    endpoint: read('endpoint', (url) => readEndpoint(url, allowPrivate), amazon),
    region,
    bucket: read('bucket', readName),
    path: read('path', readPrefix, ''),
  };
}

function readName(text: string): string {
  if (/^[a-z\d][\w.-]*$/i.test(text)) return text;
  throw new InputError('may hold only letters, digits, dots, hyphens and underscores');
}

function readEndpoint(text: string, allowPrivate: boolean): string {
  const { origin, href } = checkUrl(text, allowPrivate);
  if (href === `${origin}/`) return origin;
  throw new InputError('must end with the host or its port. Give the bucket by itself.');
}

function readPrefix(text: string): string {
  const prefix = text.replace(/^\/+|\/+$/g, '');
  return prefix && checkedName(prefix);
}

/** Stored credentials never go to another server, or a change of address would reveal them. */
function credentialsOf(connection: Connection, given: ConnectionFields, rules: ConnectionRules) {
  const { stored, isTrial } = rules;
  const names = CREDENTIALS[connection.type].filter((name) => given[name] !== undefined);
  if (names.length === 0 && stored && serverOf(stored.connection) === serverOf(connection)) {
    return stored.credentials;
  }
  const credentials: Credentials = Object.fromEntries(names.map((name) => [name, given[name]]));
  const { password, privateKey, accessKeyId, secretAccessKey } = credentials;
  const again = stored ? '. Stored credentials are not sent to another server or host key' : '';
  const isLearningKey = isTrial && connection.type === 'sftp' && !connection.hostKey;
  if (connection.type === 'sftp' && !password && !privateKey && !isLearningKey) {
    refuseConnection([{ place: 'password', cause: `is needed, or else a private key${again}` }]);
  }
  const isPublicBucket = names.length === 0 && !stored?.credentials.accessKeyId;
  if (connection.type === 's3' && !isPublicBucket && !(accessKeyId && secretAccessKey)) {
    const cause = `is needed, together with the access key's id${again}`;
    refuseConnection([{ place: 'secretAccessKey', cause }]);
  }
  return credentials;
}

function serverOf(connection: Connection): string {
  if (connection.type === 'folder') return '';
  if (connection.type === 's3') return connection.endpoint;
  return `${connection.host} ${connection.port} ${connection.hostKey}`;
}
