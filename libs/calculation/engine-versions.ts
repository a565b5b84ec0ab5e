import type { Actor } from '#audit';
import { type EngineVersions, onlyVersion, upgradedFrom } from '#engines';
import type { Index } from '#indices';
import type { Reader, Transaction } from '#platform';
import { addDays, type CalendarDate } from '#values';

/** A committee's decision that a later version of the engine calculates published days. */
export interface EngineUpgrade {
  readonly index: string;
  readonly version: number;
  readonly from: CalendarDate;
}

interface LatestPins extends EngineVersions {
  readonly lastDate: CalendarDate;
  readonly upgrades: readonly Omit<EngineUpgrade, 'index'>[];
}

type Row = LatestPins & Pick<Index, 'historyId'>;

// Every calculation pins the versions of the whole history, so the latest one knows them all.
const LATEST_PINS = `
  SELECT h.id AS "historyId", engine_version AS "engineVersion",
    earlier_engine_versions AS "earlierEngineVersions",
    (SELECT max(date) FROM levels WHERE history_id = h.id) AS "lastDate",
    (SELECT coalesce(json_agg(json_build_object('version', version, 'from', from_date) ORDER BY id), '[]')
      FROM engine_upgrades WHERE history_id = h.id) AS upgrades
  FROM unnest($1::int[]) AS h(id), LATERAL (SELECT * FROM calculations WHERE id = (
    SELECT calculation_id FROM levels WHERE history_id = h.id ORDER BY history_id DESC, id DESC LIMIT 1)
    OFFSET 0) c`;

/**
 * The versions for a new calculation of each index. A published day keeps the one that it was published by,
 * even in a restatement, unless the committee has decided otherwise. Later days, and drafts, take the latest.
 */
export async function engineVersionsOf(
  reader: Reader,
  indices: readonly Index[],
): Promise<EngineVersions[]> {
  const histories = indices.flatMap(({ status, historyId }) =>
    status === 'draft' ? [] : historyId,
  );
  const rows = histories.length > 0 ? await reader.query<Row>(LATEST_PINS, [histories]) : [];
  const byHistory = new Map(rows.map(({ historyId, ...latest }) => [historyId, latest]));
  return indices.map((index) => versionsAfter(index, byHistory.get(index.historyId)));
}

function versionsAfter({ definition }: Index, latest: LatestPins | undefined): EngineVersions {
  const { engine } = definition;
  if (!latest) return onlyVersion(engine.version);
  const { lastDate, upgrades, ...published } = latest;
  return [...upgrades, { version: engine.version, from: addDays(lastDate, 1) }].reduce(
    (upgraded, { version, from }) => upgradedFrom(upgraded, version, from),
    published,
  );
}

/** The caller holds the index's lock, and orders the restatement that publishes the result. */
export async function recordEngineUpgrade(
  tx: Transaction,
  { index, version, from }: EngineUpgrade,
  actor: Actor,
): Promise<void> {
  await tx.query(
    `INSERT INTO engine_upgrades (history_id, version, from_date, actor)
     SELECT history_id, $2, $3, $4 FROM indices WHERE id = $1`,
    [index, version, from, actor],
  );
}
