import { Injectable } from '@nestjs/common';
import { actionKey, type ActionType, type CorporateAction, describeAction } from '#facts';
import { checkAction } from '#formats';
import {
  ConflictError,
  Database,
  notACursor,
  NotFoundError,
  pageOf,
  type PageRequest,
  type Reader,
} from '#platform';
import type { CalendarDate, Instant } from '#values';
import { Batches } from '../batches.js';
import { type Author, type BatchResult, Recorder } from '../recorder.js';
import { ACTIONS } from '../tables/tables.js';

export interface ActionQuery extends PageRequest {
  /** Also finds the actions that name it as their other symbol. */
  readonly symbol?: string;
  readonly type?: ActionType;
  readonly from?: CalendarDate;
  readonly to?: CalendarDate;
  readonly asOf?: Instant;
}

const LISTED = `($2::text IS NULL OR t.symbol = $2 OR t.other_symbol = $2)
  AND t.type = coalesce($3, t.type)
  AND t.ex_date BETWEEN coalesce($4::date, '-infinity') AND coalesce($5::date, 'infinity')
  AND ($6::date IS NULL OR (t.ex_date, t.key) < ($6, $7))
  ORDER BY t.ex_date DESC, t.key DESC LIMIT $8`;

/** The same for all versions of an action, and safe in a path. */
const actionIdOf = (action: CorporateAction): string =>
  Buffer.from(actionKey(action)).toString('base64url');

/** Corporate actions, one at a time. */
@Injectable()
export class CorporateActions {
  constructor(
    private readonly database: Database,
    private readonly batches: Batches,
    private readonly recorder: Recorder,
  ) {}

  /** The latest ex-date first. */
  async list(query: ActionQuery) {
    const { database, batches } = this;
    const after = query.after ? await this.lastVersion(database, query.after) : null;
    if (after === undefined) throw notACursor(query.after ?? '');
    const batch = await batches.at(database, query.asOf);
    const { symbol, type, from, to } = query;
    const values = [symbol, type, from, to, after?.exDate, after && actionKey(after)];
    const read = async (take: number) => {
      const versions = await ACTIONS.selectVersions(database, batch, LISTED, ...values, take);
      const rows = versions.map(({ record, batch }) => ({
        id: actionIdOf(record),
        ...record,
        batch,
      }));
      return batches.withSources(database, rows);
    };
    return pageOf(query, read, ({ id }) => id);
  }

  /** Oldest first. */
  async versions(id: string) {
    const history = await ACTIONS.history(this.database, await this.get(this.database, id));
    const rows = history.map(({ record, ...version }) => ({ id, ...record, ...version }));
    return this.batches.withSources(this.database, rows);
  }

  /** Entering an action twice is harmless. One with other terms must be amended instead. */
  enter(author: Author, terms: object): Promise<BatchResult> {
    const action = checkAction(terms);
    return this.recorder.change(author, 'entry', actionKey(action), async (sink, { tx, batch }) => {
      await refuseRival(tx, batch, action);
      sink.action(action);
    });
  }

  /** A new symbol, ex-date or type makes it another action, so the old one is cancelled with it. */
  amend(author: Author, id: string, terms: object): Promise<BatchResult> {
    const action = checkAction(terms);
    return this.recorder.change(author, 'entry', actionKey(action), async (sink, { tx, batch }) => {
      const old = await this.get(tx, id);
      const [inForce] = await ACTIONS.find(tx, batch, [old]);
      if (!inForce) throw new ConflictError(`the ${actionKey(old)} was cancelled. Enter it anew.`);
      if (actionKey(old) !== actionKey(action)) {
        await refuseRival(tx, batch, action);
        sink.withdrawAction(old);
      }
      sink.action(action);
    });
  }

  async cancel(author: Author, id: string): Promise<BatchResult> {
    const action = await this.get(this.database, id);
    return this.recorder.change(author, 'withdrawal', actionKey(action), (sink) => {
      sink.withdrawAction(action);
    });
  }

  private async get(reader: Reader, id: string): Promise<CorporateAction> {
    const action = await this.lastVersion(reader, id);
    if (!action) throw new NotFoundError(`there is no corporate action ${id}`);
    return action;
  }

  private async lastVersion(reader: Reader, id: string): Promise<CorporateAction | undefined> {
    const key = Buffer.from(id, 'base64url').toString();
    if (key.includes('\0')) return undefined;
    const sql = `SELECT ${ACTIONS.record} AS record FROM corporate_actions t
      WHERE t.key = $1 ORDER BY t.batch DESC LIMIT 1`;
    return (await reader.query<{ record: CorporateAction }>(sql, [key]))[0]?.record;
  }
}

async function refuseRival(reader: Reader, batch: number, action: CorporateAction): Promise<void> {
  const [rival] = await ACTIONS.find(reader, batch, [action]);
  if (!rival || ACTIONS.differences(rival.record, action).length === 0) return;
  throw new ConflictError(`there is already a ${describeAction(rival.record)}. Amend that one.`, {
    id: actionIdOf(action),
  });
}
