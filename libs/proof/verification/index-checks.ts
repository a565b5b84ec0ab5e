import { Injectable } from '@nestjs/common';
import { type AuditRecord, AuditTrail, recordOf } from '#audit';
import { Calculations, Calculator, ChainLinks, Levels, Replayer } from '#calculation';
import { Definitions, type Index, Indices } from '#indices';
import { type Reader, sha256 } from '#platform';
import { Feed, type FeedEvent, Files, MANIFEST } from '#publication';
import { groupBy } from '#values';
import { checkChainLinks } from './chain-link-checks.js';
import { expectSame, feedEvents, Mismatch, nameOf, partLike, type Progress } from './findings.js';
import { checkAgainstAudit, checkAgainstFeed, type Stored } from './ledger-checks.js';
import { ReplayChecks } from './replay-checks.js';

/** Checks one launched index: its definitions, its numbers, and what the audit log and feed say of it. */
@Injectable()
export class IndexChecks {
  constructor(
    private readonly indices: Indices,
    private readonly definitions: Definitions,
    private readonly calculations: Calculations,
    private readonly levels: Levels,
    private readonly files: Files,
    private readonly feed: Feed,
    private readonly trail: AuditTrail,
    private readonly replayChecks: ReplayChecks,
    private readonly chainLinks: ChainLinks,
    private readonly calculator: Calculator,
    private readonly replayer: Replayer,
  ) {}

  async check(reader: Reader, id: string, progress: Progress): Promise<void> {
    const index = await this.indices.get(reader, id);
    const entries: AuditRecord[] = [];
    for await (const row of this.trail.entries({ subject: `index:${id}` }, reader))
      entries.push(recordOf(row));
    checkLaunch(index, entries);
    await this.checkDefinitions(reader, index, entries);
    const stored = await this.storedOf(reader, index);
    await this.replayChecks.check(reader, index, stored, progress);
    const replaying = { reader, calculator: this.calculator, replayer: this.replayer };
    const links = await this.chainLinks.all(reader, index);
    await checkChainLinks(replaying, links, [...stored.values()].flat(), entries);
    checkAgainstAudit(stored, entries);
    const events: FeedEvent[] = [];
    for await (const event of feedEvents(this.feed, reader, id)) events.push(event);
    checkAgainstFeed(stored, events);
    progress.tally.indices++;
  }

  private async checkDefinitions(reader: Reader, index: Index, entries: readonly AuditRecord[]) {
    const versions = await this.definitions.versions(reader, index.id);
    const recorded = entries.filter(({ action }) => action === 'index.defined');
    const stored = versions.map(({ version, actor, reason, definition }) => {
      return [version, { actor, reason, sha256: sha256(JSON.stringify(definition)) }] as const;
    });
    const audited = recorded.map(({ actor, details }) => {
      return [
        Number(details.version),
        { actor, reason: details.reason, sha256: details.sha256 },
      ] as const;
    });
    expectSame(
      'definition',
      Object.fromEntries(stored),
      'the audit log says',
      Object.fromEntries(audited),
    );
    expectSame(
      'the definition in force',
      index.definitionVersion,
      'the latest is',
      versions.at(-1)?.version,
    );
  }

  private async storedOf(reader: Reader, index: Index): Promise<Stored> {
    const levels = await this.levels.everyVersion(reader, index);
    const hashes = await this.files.hashes(
      reader,
      levels.map(({ id }) => id),
    );
    const withManifests = levels.map((level) => ({
      ...level,
      manifest: hashes.get(level.id)?.[MANIFEST],
    }));
    const byCalculation = groupBy(withManifests, ({ calculationId }) => calculationId);
    const calculations = await this.calculations.ofHistory(reader, index.historyId ?? 0);
    const ids = new Set(calculations.map(({ id }) => id));
    const stray = levels.find(({ calculationId }) => !ids.has(calculationId));
    if (stray) throw new Mismatch(`${nameOf(stray)}: its calculation is gone`);
    const empty = calculations.find(({ id }) => !byCalculation.has(id));
    if (empty)
      throw new Mismatch(`${empty.firstDate}: the levels of calculation ${empty.id} are gone`);
    return new Map(calculations.map((each) => [each, byCalculation.get(each.id) ?? []]));
  }
}

function checkLaunch(
  { status, historyId, launchedThrough }: Index,
  entries: readonly AuditRecord[],
): void {
  const launch = entries.find(({ action }) => action === 'index.launched');
  if (!launch) throw new Mismatch('its launch has no audit entry');
  if (status === 'draft')
    throw new Mismatch(`it is a draft, but audit entry ${launch.seq} records its launch`);
  const stored = { history: historyId, through: launchedThrough };
  expectSame(
    "the launch's",
    stored,
    `audit entry ${launch.seq} says`,
    partLike(stored, launch.details),
  );
}
