import { Injectable } from '@nestjs/common';
import { Mapping } from '#formats';
import { Batches, ColumnMappings, FactStore } from '#market-data';
import { Config, Database, UnreadableSecretError } from '#platform';
import { checkUrl, type ConnectionFields, givenFields, RemoteStores } from '#remote';
import {
  type Fault,
  FaultsError,
  InputError,
  isTimeOfDay,
  isTimeZone,
  parseFraction,
  plural,
  toDate,
} from '#values';
import { isDated, Pattern, withDate } from './pattern.js';
import {
  DEFAULT_SETTINGS,
  type Source,
  type SourceAccess,
  type SourceCredentials,
  type SourceOptions,
  type SourceSettings,
  type SourceType,
} from './source.js';

/** A source as a request gives it. What a change leaves out stays as it is. */
export interface SourceFields extends ConnectionFields, Partial<SourceSettings> {
  readonly name?: string | undefined;
  readonly url?: string | undefined;
  readonly authorization?: string | undefined;
  readonly paused?: boolean | undefined;
}

export interface CheckedSource extends SourceAccess {
  readonly reading: SourceOptions;
}

interface Context {
  readonly type: SourceType;
  readonly isSecond: boolean;
  /** The source that is being changed. */
  readonly stored?: Source | undefined;
  /** Set for a test of the connection, which may be made to learn a host's key. */
  readonly isTrial?: boolean;
}

const SETTINGS = Object.keys(DEFAULT_SETTINGS) as (keyof SourceSettings)[];
const OF_SECOND_SOURCE = ['tolerance', 'fallback', 'waitSeconds'] as const;
const OF_HTTP = ['url', 'authorization'] as const;

/** Checks all that can be told of a source without connecting to it. */
@Injectable()
export class SourceChecks {
  constructor(
    private readonly database: Database,
    private readonly stores: RemoteStores,
    private readonly mappings: ColumnMappings,
    private readonly batches: Batches,
    private readonly facts: FactStore,
    private readonly config: Config,
  ) {}

  async check(given: SourceFields, context: Context): Promise<CheckedSource> {
    const changed = SETTINGS.filter((name) => given[name] !== undefined);
    const settings: SourceSettings = {
      ...(context.stored?.settings ?? DEFAULT_SETTINGS),
      ...Object.fromEntries(changed.map((name) => [name, given[name]])),
    };
    const { database } = this;
    const calendars = await this.facts.calendars(database, await this.batches.latest(database));
    refuse([
      ...misplaced(given, context),
      ...faultsOf(settings),
      ...faultIn('calendar', () => calendars.get(settings.calendar)),
    ]);
    const reading = await this.readingOf(settings, given, context.stored);
    return { ...(await this.accessOf(given, context)), settings, reading };
  }

  /** Throws if they were encrypted with a key that the platform does not have. */
  credentialsOf({ encryptedCredentials }: Source): SourceCredentials {
    if (encryptedCredentials === null) return {};
    return JSON.parse(this.config.keyring.decrypt(encryptedCredentials)) as SourceCredentials;
  }

  /** A mapping is copied, so that nobody changes how a source is read without changing the source. */
  private async readingOf(settings: SourceSettings, given: SourceFields, stored?: Source) {
    if (stored && given.mapping === undefined && given.options === undefined) return stored.reading;
    const { mapping, options } = settings;
    return mapping ? this.mappings.optionsWith(mapping, options) : options;
  }

  private async accessOf(given: SourceFields, { type, stored, isTrial }: Context) {
    if (type === 'http') return this.httpAccessOf(given, stored);
    const connection = stored?.connection.type === 'http' ? undefined : stored?.connection;
    const before = stored && connection && { connection, credentials: this.readable(stored) };
    return this.stores.check(type, given, { stored: before, isTrial });
  }

  private httpAccessOf(given: SourceFields, stored: Source | undefined) {
    const oldUrl = stored?.connection.type === 'http' ? stored.connection.url : undefined;
    const url = (given.url ?? oldUrl ?? '').trim();
    refuse(faultIn('url', () => checkAddress(url, this.stores.rules.allowPrivate)));
    const kept = stored && this.readable(stored).authorization;
    const isMoved = oldUrl !== undefined && new URL(oldUrl).origin !== new URL(url).origin;
    if (kept && isMoved && given.authorization === undefined) {
      const cause = 'is needed again. Stored credentials are not sent to another server';
      refuse([{ place: 'authorization', cause }]);
    }
    const authorization = (given.authorization ?? kept)?.trim();
    if (authorization && !/^[ -~]+$/.test(authorization)) {
      refuse([{ place: 'authorization', cause: 'must be one line of ASCII text' }]);
    }
    const credentials = authorization ? { authorization } : {};
    return { connection: { type: 'http', url } as const, credentials };
  }

  /** Credentials that cannot be decrypted can still be replaced. */
  private readable(stored: Source): SourceCredentials {
    try {
      return this.credentialsOf(stored);
    } catch (error) {
      if (error instanceof UnreadableSecretError) return {};
      throw error;
    }
  }
}

function checkAddress(template: string, allowPrivate: boolean): void {
  if (!template) throw new InputError('is needed for the type http');
  const url = checkUrl(withDate(template, toDate('2000-01-01')), allowPrivate);
  if (isDated(template) && /^[^/]*\/\/[^/?]*\{/.test(template)) {
    throw new InputError("may not have a date in its host's name");
  }
  if (url.protocol === 'http:' && !allowPrivate) throw new InputError('must begin with https://');
}

function misplaced(given: SourceFields, { type, isSecond }: Context): Fault[] {
  const has = (name: keyof SourceFields) => given[name] !== undefined;
  const ofOtherType = type === 'http' ? givenFields(given) : OF_HTTP.filter(has);
  const ofSecond = isSecond ? [] : OF_SECOND_SOURCE.filter(has);
  return [
    ...ofOtherType.map((place) => ({ place, cause: `does not belong to the type ${type}` })),
    ...ofSecond.map((place) => ({ place, cause: 'belongs to a source that checks another' })),
  ];
}

function faultsOf({ pattern, options, expectedBy, timeZone, tolerance }: SourceSettings): Fault[] {
  const faults = [
    ...faultIn('pattern', () => new Pattern(pattern)),
    ...faultIn('options', () => new Mapping(options)),
  ];
  if (expectedBy && !isTimeOfDay(expectedBy)) {
    faults.push({ place: 'expectedBy', cause: 'must be a time of day, as HH:MM' });
  }
  if (timeZone && !isTimeZone(timeZone)) {
    faults.push({ place: 'timeZone', cause: 'must be a time zone, such as Europe/London' });
  }
  const fraction = parseFraction(tolerance);
  if (!fraction || fraction.isNegative() || fraction.gte(1)) {
    faults.push({ place: 'tolerance', cause: 'must be from 0% to under 100%, such as "0.5%"' });
  }
  return faults;
}

function faultIn(place: string, check: () => unknown): Fault[] {
  try {
    check();
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [{ place, cause: error.message }];
  }
}

function refuse(faults: readonly Fault[]): void {
  if (faults.length === 0) return;
  throw new FaultsError(`The source has ${plural(faults.length, 'fault')}:`, faults);
}
