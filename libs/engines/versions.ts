import { addDays, type CalendarDate, InputError } from '#values';
import type { Engine } from './engine.js';

/** A version that calculates the days after the entry before it, through a day. */
export interface EarlierVersion {
  readonly version: number;
  readonly through: CalendarDate;
}

/** Which version of its engine calculates each day of an index. */
export interface EngineVersions {
  /** That of every day after those of `earlierEngineVersions`. */
  readonly engineVersion: number;
  /** Oldest first. Empty, unless the index was live when its engine got a new version. */
  readonly earlierEngineVersions: readonly EarlierVersion[];
}

export function onlyVersion(engineVersion: number): EngineVersions {
  return { engineVersion, earlierEngineVersions: [] };
}

/** Oldest first. */
export function everyVersion({ engineVersion, earlierEngineVersions }: EngineVersions): number[] {
  return [...earlierEngineVersions.map(({ version }) => version), engineVersion];
}

export function engineVersionOn(versions: EngineVersions, date: CalendarDate): number {
  const earlier = versions.earlierEngineVersions.find(({ through }) => date <= through);
  return earlier?.version ?? versions.engineVersion;
}

/** The versions of the days from `first` through `last`, without those of any other day. */
export function versionsBetween(
  versions: EngineVersions,
  first: CalendarDate,
  last: CalendarDate,
): EngineVersions {
  return {
    engineVersion: engineVersionOn(versions, last),
    earlierEngineVersions: versions.earlierEngineVersions.filter(
      ({ through }) => first <= through && through < last,
    ),
  };
}

/** Has `version` calculate the days from `from` on, except those that have a later version. */
export function upgradedFrom(
  versions: EngineVersions,
  version: number,
  from: CalendarDate,
): EngineVersions {
  const replaced = engineVersionOn(versions, from);
  if (replaced >= version) return versions;
  const { earlierEngineVersions: earlier } = versions;
  const dayBefore = addDays(from, -1);
  const kept = earlier.filter(({ through }) => through < dayBefore);
  kept.push({ version: engineVersionOn(versions, dayBefore), through: dayBefore });
  if (versions.engineVersion <= version)
    return { engineVersion: version, earlierEngineVersions: kept };
  const lastUpgraded = earlier.findLast((each) => each.version <= version);
  if (lastUpgraded) kept.push({ version, through: lastUpgraded.through });
  kept.push(...earlier.filter((each) => each.version > version));
  return { engineVersion: versions.engineVersion, earlierEngineVersions: kept };
}

/** The definition as other versions of its engine calculate it. A parsed one has the latest. */
export function withEngineVersions<Definition extends EngineVersions & { readonly engine: Engine }>(
  definition: Definition,
  { engineVersion, earlierEngineVersions }: EngineVersions,
): Definition {
  refuseNewerVersion(definition.engine, engineVersion);
  return { ...definition, engineVersion, earlierEngineVersions };
}

export function refuseNewerVersion(engine: Engine, version: number): void {
  if (version <= engine.version) return;
  throw new InputError(
    `this needs version ${version} of the ${engine.name} engine, and this Indexdesk has versions ` +
      `up to ${engine.version}. Upgrade Indexdesk.`,
  );
}

/** What the versions after `before`, through `after`, calculate differently. */
export function revisionsBetween(engine: Engine, before: number, after: number): string[] {
  return Object.entries(engine.revisions ?? {})
    .filter(([version]) => before < Number(version) && Number(version) <= after)
    .map(([, revision]) => revision);
}
