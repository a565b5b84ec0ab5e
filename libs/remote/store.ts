import { randomBytes } from 'node:crypto';
import path from 'node:path';
import { codeOf } from '#platform';
import { InputError, messageOf } from '#values';
import type { AddressRules } from './addresses.js';

export const MAX_LISTED_FILES = 100_000;

export interface TransferRules extends AddressRules {
  /** How long a server may stay silent. */
  readonly timeoutMs: number;
}

export interface RemoteFile {
  /** From the store's own folder, with `/` between its parts. */
  readonly name: string;
  readonly size: number;
  /** Changes whenever the file is written to, as far as the store can tell. */
  readonly stamp: string;
}

/** A folder of files, here or on a server. Every failure is a `RemoteError`. */
export interface RemoteStore {
  /** The files in the store's folder, or in one below it, which has none if it does not exist. */
  list(folder?: string): Promise<RemoteFile[]>;
  read(name: string): AsyncIterable<Uint8Array>;
  /** The file appears whole or not at all, in place of any of that name. Folders are made. */
  write(name: string, bytes: Uint8Array): Promise<void>;
  remove(name: string): Promise<void>;
}

export interface OpenStore extends RemoteStore {
  close(): void;
}

/** Its message is for an operator, and holds no credential. */
export class RemoteError extends InputError {
  override readonly name: string = 'RemoteError';
}

/** The store answered, and the fault is with one file or folder. */
export class RemoteFileError extends RemoteError {
  override readonly name = 'RemoteFileError';
}

export function remoteErrorOf(error: unknown): RemoteError {
  if (error instanceof RemoteError) return error;
  if (error instanceof InputError) return new RemoteError(error.message);
  return new RemoteError(`the connection failed (${codeOf(error) ?? messageOf(error)})`);
}

export function noAnswer({ timeoutMs }: TransferRules): RemoteError {
  return new RemoteError(`no answer within ${timeoutMs / 1000} s`);
}

export function tooManyFiles(): RemoteError {
  return new RemoteError(
    `the folder has over ${MAX_LISTED_FILES} entries. Move the old ones away.`,
  );
}

/** Refuses a name that could lead out of the store's folder. */
export function checkedName(name: string): string {
  const isPlain = (part: string) => !['', '.', '..'].includes(part) && !/[\\\p{Cc}]/u.test(part);
  if (name.split('/').every(isPlain)) return name;
  throw new RemoteFileError(`${JSON.stringify(name)} is not a plain file name`);
}

/** Hidden, and with an ending of its own, so that a reader's pattern passes over it. */
export function temporaryNameBeside(name: string): string {
  return path.posix.join(path.posix.dirname(name), `.${randomBytes(8).toString('hex')}.partial`);
}
