import type { Credential } from '#access';
import type { Actor } from '#audit';
import { ConflictError, type Rows } from '#platform';
import { type CalendarDate, type JsonObject, plural } from '#values';
import type { Effect } from './effect.js';

/** `lapsed`: the day that it was about has been published without it. */
export const SIGN_OFF_STATUSES = ['open', 'approved', 'rejected', 'withdrawn', 'lapsed'] as const;
export type SignOffStatus = (typeof SIGN_OFF_STATUSES)[number];

export const SIGNING_ROLES = ['operator', 'admin'] as const;
export type SigningRole = (typeof SIGNING_ROLES)[number];

/** Of each of those roles. */
export const PEOPLE_NEEDED = 2;

const MAX_LISTED_CHANGES = 500;

/** The first of the changes, and how many more there are. */
export function listedChanges(changes: readonly string[]): string[] {
  const rest = changes.length - MAX_LISTED_CHANGES;
  const listed = changes.slice(0, MAX_LISTED_CHANGES);
  return rest > 0 ? [...listed, plural(rest, 'more change')] : listed;
}

/** What the maker and the second person are both shown. */
export interface SignOffPreview {
  /** The first of the things that it changes, in words. */
  readonly changes: readonly string[];
  /** For market data, the answer of a dry run. */
  readonly data?: object;
  /** For administration, the audit entries that it would write, each with the last of its kind. */
  readonly entries?: readonly PreviewedEntry[];
  /** For a launch, the definitions that it makes live. */
  readonly definitions?: readonly JsonObject[];
}

export interface PreviewedEntry {
  readonly action: string;
  readonly subject: string;
  readonly details: JsonObject;
  readonly previous: JsonObject | null;
}

/** By index, the first day that a change bears on. Null is every day. */
export type BearsOn = Readonly<Record<string, CalendarDate | null>>;

/** What a transaction is about to commit that needs a second person. */
export interface ControlledChange {
  readonly role: SigningRole;
  readonly summary: string;
  readonly preview: SignOffPreview;
  readonly effect: Effect;
  readonly bearsOn?: BearsOn;
  /** Whether those days wait for it. If not, it lapses once one of them is published. */
  readonly holdsDays?: boolean;
}

export interface SignOff extends Required<Omit<ControlledChange, 'effect'>> {
  readonly id: number;
  readonly status: SignOffStatus;
  readonly maker: Actor;
  readonly kind: string;
  /** What was asked for, without its secrets. */
  readonly request: JsonObject;
  readonly revision: number;
  readonly openedAt: string;
  readonly closedBy: Actor | null;
  readonly closedAt: string | null;
  readonly comment: string | null;
  readonly credential: Credential | null;
}

/** Thrown in the place of a change's result: nothing has changed, and this sign-off is open. */
export class SignOffOpened extends ConflictError {
  constructor(
    readonly signOff: number,
    { role }: Pick<ControlledChange, 'role'>,
  ) {
    super(`nothing has changed yet: sign-off ${signOff} waits for a second ${role}`, { signOff });
  }
}

export function signOffOf(row: Rows.SignOff): SignOff {
  const { id, maker, kind, summary, revision, holdsDays, closedBy, comment } = row;
  return {
    id,
    status: row.status as SignOffStatus,
    role: row.role as SigningRole,
    maker,
    kind,
    summary,
    request: row.request as JsonObject,
    preview: row.preview as unknown as SignOffPreview,
    revision,
    bearsOn: row.bearsOn as BearsOn,
    holdsDays,
    openedAt: row.openedAt.toISOString(),
    closedBy,
    closedAt: row.closedAt?.toISOString() ?? null,
    comment,
    credential: row.credential as Credential | null,
  };
}
