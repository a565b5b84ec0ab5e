import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import type { Credential } from '#access';
import { type Actor, Audit } from '#audit';
import {
  Clock,
  ConflictError,
  Keyring,
  type Prisma,
  type Reader,
  type Rows,
  sha256,
  type Transaction,
} from '#platform';
import { isPlainObject, type Json, type JsonObject, LimitError, required } from '#values';
import type { Effect } from './effect.js';
import { SignOffHooks } from './sign-off-hooks.js';
import { type ControlledChange, type SignOff, signOffOf, type SignOffStatus } from './sign-off.js';

export const MAX_OPEN_SIGN_OFFS = 1000;

const HIDDEN = '(hidden)';
const SECRET_NAME =
  /password|passphrase|secret|credential|token|privateKey|accessKey|authorization|headers/i;

/** A change as it was asked for, in a form that can be stored and made later. */
export interface ChangeRequest {
  readonly maker: Actor;
  /** Names the performer that makes the change from its terms. */
  readonly kind: string;
  readonly terms: JsonObject;
}

export interface Closing {
  readonly status: Exclude<SignOffStatus, 'open'>;
  readonly closedBy: Actor;
  readonly comment?: string | undefined;
  readonly credential?: Credential | undefined;
}

/** Writes sign-offs, each step with its audit entry. */
@Injectable()
export class SignOffStore {
  constructor(
    private readonly hooks: SignOffHooks,
    private readonly audit: Audit,
    private readonly keyring: Keyring,
    private readonly clock: Clock,
  ) {}

  /** The same request, sent again while its sign-off is open, gets that one. */
  async open(tx: Transaction, request: ChangeRequest, change: ControlledChange): Promise<number> {
    const { maker, kind } = request;
    const terms = JSON.stringify(request.terms);
    const identity = { status: 'open', maker, kind };
    await this.lockFor(tx, change);
    const alike = await tx.prisma.signOff.findMany({
      where: { ...identity, summary: change.summary },
    });
    const same = alike.find((row) => isDeepStrictEqual(this.termsOf(row), JSON.parse(terms)));
    if (same) return same.id;
    if ((await tx.prisma.signOff.count({ where: { status: 'open' } })) >= MAX_OPEN_SIGN_OFFS) {
      throw new LimitError(`${MAX_OPEN_SIGN_OFFS} sign-offs are open already. Decide some first.`);
    }
    const row = await tx.prisma.signOff.create({
      data: {
        ...identity,
        ...columnsOf(change),
        encryptedTerms: this.keyring.encrypt(terms),
        request: asColumn(withoutSecrets(request.terms)),
        revision: 1,
        openedAt: this.clock.timestamp(),
      },
    });
    const signOff = signOffOf(row);
    this.record(tx, maker, 'opened', signOff, { role: change.role, summary: change.summary });
    await this.hooks.opened.run(tx, signOff);
    return signOff.id;
  }

  /** What an open sign-off would be made from, and the effect that was last shown. */
  async pending(reader: Reader, id: number): Promise<{ terms: JsonObject; effect: Effect }> {
    const row = await reader.prisma.signOff.findUnique({ where: { id, status: 'open' } });
    if (!row) throw notOpen(id);
    const terms = this.termsOf(row);
    if (!terms) {
      throw new ConflictError(
        `sign-off ${id} holds a secret that the platform cannot decrypt. Add the earlier ` +
          'encryption key, or reject it and ask again.',
      );
    }
    // The request that was shown is sealed, and the encrypted terms are not.
    if (!isDeepStrictEqual(withoutSecrets(terms), row.request)) {
      throw new ConflictError(
        `the stored terms of sign-off ${id} have been altered, so it can only be rejected`,
      );
    }
    return { terms, effect: row.effect as unknown as Effect };
  }

  /** Replaces the preview with that of the change as it would be now. */
  async revise(tx: Transaction, actor: Actor, shown: SignOff, change: ControlledChange) {
    await this.lockFor(tx, shown);
    const revised = await this.update(tx, shown, {
      ...columnsOf(change),
      revision: shown.revision + 1,
    });
    this.record(tx, actor, 'revised', revised, {});
    return revised;
  }

  async close(tx: Transaction, signOff: SignOff, closing: Closing): Promise<SignOff> {
    const { status, closedBy, comment } = closing;
    const credential = closing.credential && { ...closing.credential };
    await this.lockFor(tx, signOff);
    const closed = await this.update(tx, signOff, {
      status,
      closedBy,
      comment,
      credential,
      closedAt: this.clock.timestamp(),
      encryptedTerms: null,
    });
    this.record(tx, closedBy, status, closed, { maker: signOff.maker, comment, credential });
    await this.hooks.closed.run(tx, closed);
    return closed;
  }

  /** Without the key, the request that is shown serves, unless a secret was left out of it. */
  private termsOf({ encryptedTerms, request }: Rows.SignOff): JsonObject | undefined {
    const stored = required(encryptedTerms, 'the terms of an open sign-off');
    if (this.keyring.canDecrypt(stored))
      return JSON.parse(this.keyring.decrypt(stored)) as JsonObject;
    return JSON.stringify(request).includes(HIDDEN) ? undefined : (request as JsonObject);
  }

  /** No day is being attempted while a sign-off that it would wait for comes or goes. */
  private async lockFor(tx: Transaction, { holdsDays }: Pick<ControlledChange, 'holdsDays'>) {
    if (holdsDays) await tx.lock('batches');
  }

  /** Refuses if someone else has closed or revised it since it was read. */
  private async update(tx: Transaction, read: SignOff, data: Prisma.SignOffUpdateInput) {
    const where = { id: read.id, status: 'open', revision: read.revision };
    const [row] = await tx.prisma.signOff.updateManyAndReturn({ where, data });
    if (!row) throw notOpen(read.id);
    return signOffOf(row);
  }

  private record(tx: Transaction, actor: Actor, verb: string, signOff: SignOff, more: JsonObject) {
    const { id, revision, preview } = signOff;
    this.audit.record(tx, {
      actor,
      action: `sign-off.${verb}`,
      subject: `sign-off:${id}`,
      details: { ...more, revision, preview: sha256(JSON.stringify(preview)) },
    });
  }
}

const notOpen = (id: number) =>
  new ConflictError(`sign-off ${id} has just been closed or shown anew. Read it again.`);

function columnsOf(change: ControlledChange) {
  const { role, summary, preview, effect, bearsOn = {}, holdsDays = false } = change;
  return {
    role,
    summary,
    preview: asColumn(preview),
    effect: asColumn(effect),
    bearsOn,
    holdsDays,
  };
}

const asColumn = (value: Json | object) => value as Prisma.InputJsonObject;

function withoutSecrets(value: Json): Json {
  if (Array.isArray(value)) return value.map(withoutSecrets);
  if (!isPlainObject(value)) return value;
  const entries = Object.entries(value).flatMap(([name, item]) =>
    item === undefined ? [] : [[name, SECRET_NAME.test(name) ? HIDDEN : withoutSecrets(item)]],
  );
  return Object.fromEntries(entries) as JsonObject;
}
