import { Injectable } from '@nestjs/common';
import { Explanations, Levels, type Prepared, Replayer, type StoredLevel } from '#calculation';
import { backTest, documentWithoutVariants, Solutions, versionsBetween } from '#engines';
import { type FactRecords, FactsBuilder, INDEX_PREFIX } from '#facts';
import { readFacts, sourceOf, writeFacts } from '#formats';
import type { Index } from '#indices';
import { ConflictError, Database, paced, sha256 } from '#platform';
import { addDays, type CalendarDate, InputError } from '#values';
import { readmeOf } from './evidence-readme.js';

export interface EvidencePack {
  /** A name for its folder or its zip. */
  readonly name: string;
  readonly files: ReadonlyMap<string, Buffer>;
}

const jsonOf = (value: unknown) => Buffer.from(`${JSON.stringify(value, null, 2)}\n`);

/** Gathers the files from which `indexdesk calc` gives one version of a level on any machine. */
@Injectable()
export class Evidence {
  constructor(
    private readonly database: Database,
    private readonly levels: Levels,
    private readonly replayer: Replayer,
    private readonly explanations: Explanations,
  ) {}

  async pack(index: Index, day: CalendarDate | 'latest', wanted?: number): Promise<EvidencePack> {
    const stored = await this.levels.get(this.database, index, day, wanted);
    const replay = await this.replayer.replay(this.database, stored);
    const { definition, after, solutions } = replay.prepared;
    const data = await dataOf(replay.prepared);
    await refuseUnlessReproduced(replay.prepared, data, stored);

    const { date, version, level } = stored;
    const files = new Map([
      ['definition.json', jsonOf(documentWithoutVariants(definition))],
      ...data,
    ]);
    if (after) files.set('checkpoint.json', jsonOf({ index: index.id, ...after }));
    if (solutions.used.size > 0) files.set('solutions.json', jsonOf([...solutions.used.values()]));
    const command = [
      'indexdesk calc definition.json --data data',
      ...['checkpoint', 'solutions'].flatMap((name) =>
        files.has(`${name}.json`) ? `--${name} ${name}.json` : [],
      ),
      `--to ${date}`,
    ].join(' ');
    const explanation = await this.explanations.of(index, stored, replay);
    files.set('explanation.json', jsonOf(explanation));
    files.set(
      'README.md',
      Buffer.from(readmeOf(explanation, command, after?.date, [...files.keys()])),
    );
    const listed = [...files].map(([name, bytes]) => ({
      name,
      bytes: bytes.length,
      sha256: sha256(bytes),
    }));
    const { calculation } = explanation;
    const first = after ? addDays(after.date, 1) : definition.startDate;
    const earlier = versionsBetween(definition, first, date).earlierEngineVersions;
    // calc takes the engine's versions from here.
    const manifest = {
      index: index.id,
      date,
      version,
      level,
      calculation,
      earlierEngineVersions: earlier.length > 0 ? earlier : undefined,
      command,
      files: listed,
    };
    files.set('manifest.json', jsonOf(manifest));
    return { name: `${index.id}_${date}_v${version}_evidence`, files };
  }
}

async function dataOf(prepared: Prepared): Promise<Map<string, Buffer>> {
  const files = new Map<string, Buffer>();
  for await (const { name, content } of paced(writeFacts(withUpstream(prepared)))) {
    files.set(`data/${name}`, Buffer.from(content));
  }
  return files;
}

/** Other indices go in as the levels that were published, which their own inputs may no longer give. */
function withUpstream({ facts, request }: Prepared): FactRecords {
  const observations = new Map(facts.records.observations);
  const symbols = request.indices.map((id) => INDEX_PREFIX + id);
  const instruments = facts.records.instruments.filter(({ symbol }) => !symbols.includes(symbol));
  for (const symbol of symbols) {
    const upstream = facts.named(symbol, request.to);
    observations.set(symbol, new Map([['close', upstream.series('close')]]));
    instruments.push({ symbol, ...upstream.details });
  }
  return { ...facts.records, observations, instruments };
}

/** A pack is read back and calculated before it leaves, so that none goes out that proves nothing. */
async function refuseUnlessReproduced(
  { definition, after, solutions }: Prepared,
  data: ReadonlyMap<string, Buffer>,
  { date, level }: StoredLevel,
): Promise<void> {
  let outcome = 'no level';
  try {
    const builder = new FactsBuilder();
    for (const [name, bytes] of data) await readFacts(sourceOf(name, bytes), builder, {});
    const days = backTest([definition], builder.build(), {
      to: date,
      checkpoints: after && new Map([[definition.id, after]]),
      solutions: new Solutions([...solutions.used.values()]),
    });
    for await (const { day } of paced(days)) if (day.date === date) outcome = day.level;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    outcome = `an error (${error.message})`;
  }
  if (outcome === level) return;
  throw new ConflictError(
    `written as files, the inputs of ${definition.id} on ${date} give ${outcome}, not ${level}`,
  );
}
