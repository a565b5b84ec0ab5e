import { z } from 'zod';
import type { ConnectionFields } from '#remote';
import { TextField, view, WholeField } from '../http/index.js';

const MAX_PATH_LENGTH = 500;
const MAX_KEY_LENGTH = 16_000;

const optional = (description: string, min = 1) => ({ optional: true, description, min });
const secret = (what: string) => optional(`${what} It is stored encrypted, and never shown again.`);

/** The properties of a source or a destination that say where its files are. */
export class ConnectionBody implements ConnectionFields {
  @TextField(
    MAX_PATH_LENGTH,
    optional('A folder inside INDEXDESK_EXCHANGE_DIR, on the server, or in the bucket.', 0),
  )
  path?: string;

  @TextField(253, optional('sftp: the name or address of the server.'))
  host?: string;

  @WholeField(1, 65_535, { optional: true, description: 'sftp: 22 by default.' })
  port?: number;

  @TextField(200, optional('sftp: the account.'))
  username?: string;

  @TextField(MAX_KEY_LENGTH, optional("sftp: the server's public key, or its SHA256 fingerprint."))
  hostKey?: string;

  @TextField(1000, secret("sftp: the account's password."))
  password?: string;

  @TextField(MAX_KEY_LENGTH, secret('sftp: a private key, in place of a password.'))
  privateKey?: string;

  @TextField(1000, secret('sftp: the passphrase of the private key.'))
  passphrase?: string;

  @TextField(MAX_PATH_LENGTH, optional("s3: the server's address. Amazon's by default.", 0))
  endpoint?: string;

  @TextField(64, optional('s3: us-east-1 by default.', 0))
  region?: string;

  @TextField(255, optional('s3: the name of the bucket.'))
  bucket?: string;

  @TextField(200, secret("s3: the access key's id."))
  accessKeyId?: string;

  @TextField(1000, secret("s3: the access key's secret."))
  secretAccessKey?: string;
}

/** For the view of a source or a destination, which has those of its type. */
export const connectionShape = {
  path: z.string().optional(),
  host: z.string().optional(),
  port: z.int().optional(),
  username: z.string().optional(),
  hostKey: z.string().optional(),
  endpoint: z.string().optional(),
  region: z.string().optional(),
  bucket: z.string().optional(),
};

export const ConnectionTestView = view('ConnectionTest', {
  ok: z.boolean(),
  message: z.string(),
  hostKey: z.string().nullable(),
});
