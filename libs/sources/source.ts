import type { ReadOptions } from '#formats';
import type { Connection, Credentials } from '#remote';
import type { Instant } from '#values';

export const SOURCE_TYPES = ['folder', 'sftp', 's3', 'http'] as const;
export type SourceType = (typeof SOURCE_TYPES)[number];

export const MAX_SOURCES = 100;

/** Its address may hold a date's placeholders. */
export type HttpConnection = Readonly<{ type: 'http'; url: string }>;

export type SourceCredentials = Credentials & { readonly authorization?: string };

export type SourceSettings = Readonly<{
  pattern: string;
  everySeconds: number;
  /** How long a file must stay unchanged to count as whole. */
  settleSeconds: number;
  /** The time, `HH:MM`, by which a file should have come on each business day. Empty for none. */
  expectedBy: string;
  calendar: string;
  /** Empty for the calendar's. */
  timeZone: string;
  /** By how many business days the date in a name is behind the day on which the file comes. */
  lagDays: number;
  /** The saved column mapping whose options were copied into the source. Empty for none. */
  mapping: string;
  /** The reading options that were given beside the mapping. */
  options: SourceOptions;
  /** These three belong to a second source. */
  tolerance: string;
  fallback: boolean;
  waitSeconds: number;
}>;

export type SourceOptions = Omit<ReadOptions, 'date' | 'time' | 'onlyIfAmbiguous'>;

export const DEFAULT_SETTINGS: SourceSettings = {
  pattern: '*',
  everySeconds: 60,
  settleSeconds: 5,
  expectedBy: '',
  calendar: 'WEEKDAYS',
  timeZone: '',
  lagDays: 0,
  mapping: '',
  options: {},
  tolerance: '0.5%',
  fallback: false,
  waitSeconds: 900,
};

/** All that is needed to reach a source's files. */
export interface SourceAccess {
  readonly connection: Connection | HttpConnection;
  readonly credentials: SourceCredentials;
  readonly settings: SourceSettings;
}

export interface Source extends Omit<SourceAccess, 'credentials'> {
  readonly id: string;
  readonly name: string;
  readonly encryptedCredentials: string | null;
  readonly reading: SourceOptions;
  /** Set on a second source: the source that it checks. */
  readonly checksId: string | null;
  readonly paused: boolean;
  readonly createdAt: Instant;
  readonly polledAt: Instant | null;
  readonly failures: number;
  readonly error: string | null;
}

/** The actor of the batches that a source records. */
export const actorOf = ({ name }: Pick<Source, 'name'>) => `source:${name}`;

export const subjectOf = ({ id }: Pick<Source, 'id'>) => `source:${id}`;
