import { Injectable } from '@nestjs/common';
import { isMailAddress, Mailer, MailError, oneLine } from '#mail';
import { Keyring, type Rows } from '#platform';
import {
  type Connection,
  type ConnectionFields,
  type ConnectionTest,
  type Credentials,
  givenFields,
  refuseConnection,
  type Remote,
  RemoteStores,
  STORE_TYPES,
} from '#remote';
import type { Fault } from '#values';

export const DESTINATION_TYPES = [...STORE_TYPES, 'email'] as const;
export type DestinationType = (typeof DESTINATION_TYPES)[number];

type MailTarget = Readonly<{ type: 'email'; addresses: readonly string[] }>;

/** Where a destination's files go. It holds nothing secret. */
export type Target = Connection | MailTarget;

export interface TargetFields extends ConnectionFields {
  readonly addresses?: readonly string[] | undefined;
}

type Stored = Pick<Rows.Destination, 'target' | 'encryptedCredentials'>;

export const targetOf = ({ target }: Pick<Stored, 'target'>) => target as Target;

/** Checks, tests and encrypts the part of a destination that says where its files go. */
@Injectable()
export class Targets {
  constructor(
    private readonly stores: RemoteStores,
    private readonly mailer: Mailer,
    private readonly keyring: Keyring,
  ) {}

  /** The columns to store. What is not given stays as it is in `stored`. */
  async check(type: DestinationType, given: TargetFields, stored?: Stored) {
    if (type === 'email') {
      return { target: this.mailTarget(given, stored), encryptedCredentials: null };
    }
    const { connection, credentials } = await this.remote(type, given, stored, false);
    const hasCredentials = Object.keys(credentials).length > 0;
    return {
      target: connection,
      encryptedCredentials: hasCredentials
        ? this.keyring.encrypt(JSON.stringify(credentials))
        : null,
    };
  }

  async test(type: DestinationType, given: TargetFields, stored?: Stored): Promise<ConnectionTest> {
    if (type !== 'email') {
      return this.stores.test(await this.remote(type, given, stored, true), 'write');
    }
    this.mailTarget(given, stored);
    try {
      await this.mailer.verify();
      return { ok: true, message: 'The mail server answered. No mail was sent.', hostKey: null };
    } catch (error) {
      if (!(error instanceof MailError)) throw error;
      return { ok: false, message: error.message, hostKey: null };
    }
  }

  credentialsOf({ encryptedCredentials }: Stored): Credentials {
    if (encryptedCredentials === null) return {};
    return JSON.parse(this.keyring.decrypt(encryptedCredentials)) as Credentials;
  }

  private remote(
    type: Connection['type'],
    given: TargetFields,
    stored: Stored | undefined,
    isTrial: boolean,
  ): Promise<Remote> {
    if (given.addresses) {
      refuseConnection([{ place: 'addresses', cause: `does not belong to the type ${type}` }]);
    }
    return this.stores.check(type, given, { stored: this.storedRemote(type, stored), isTrial });
  }

  /** Credentials whose key is lost can still be replaced. */
  private storedRemote(type: Connection['type'], stored: Stored | undefined): Remote | undefined {
    const connection = stored && targetOf(stored);
    if (!stored || connection?.type !== type) return undefined;
    const isReadable = this.keyring.canDecrypt(stored.encryptedCredentials ?? '');
    return { connection, credentials: isReadable ? this.credentialsOf(stored) : {} };
  }

  private mailTarget(given: TargetFields, stored: Stored | undefined): MailTarget {
    this.mailer.requireServer();
    const old = stored && targetOf(stored);
    const addresses = given.addresses ?? (old?.type === 'email' ? old.addresses : []);
    const faults = givenFields(given).map((place): Fault => {
      return { place, cause: 'does not belong to the type email' };
    });
    const place = 'addresses';
    if (addresses.length === 0) faults.push({ place, cause: 'is needed for the type email' });
    for (const address of addresses.filter((each) => !isMailAddress(each))) {
      faults.push({ place, cause: `has "${oneLine(address)}", which is not a plain mail address` });
    }
    refuseConnection(faults);
    return { type: 'email', addresses: [...new Set(addresses)] };
  }
}
