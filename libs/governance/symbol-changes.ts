import { Injectable } from '@nestjs/common';
import { fileSubjectOf } from '#engines';
import {
  actionKey,
  approvalSubjectOf,
  approvedFact,
  type CorporateAction,
  type Facts,
  isSameSubject,
  type RebalanceFile,
  type Ruling,
  withMembersInOrder,
} from '#facts';
import { type BatchSink, FactStore, BatchHooks, type Renaming } from '#market-data';
import type { Reader } from '#platform';
import { type CalendarDate, groupBy } from '#values';
import type { Approval } from './kinds/kind.js';
import { namingDayOf, requestFor, sameInstrument } from './symbols.js';

/** Gives the symbol that the instrument, so named before the batch, has on that day after it. */
type Rename = (symbol: string, date: CalendarDate) => string;

/** What a batch must record for the decisions to go on naming their instruments. */
interface Move {
  readonly withdraw: (sink: BatchSink) => void;
  readonly record: (sink: BatchSink) => void;
  readonly note: string;
}

/**
 * Makes decisions follow their instruments. The batch that adds, corrects or cancels a change of symbol
 * also records the decisions again under the symbols that now apply, so earlier batches replay as they did.
 */
@Injectable()
export class SymbolChanges {
  constructor(
    private readonly store: FactStore,
    batchHooks: BatchHooks,
  ) {
    batchHooks.renamed.listen('decisions', (tx, renaming) => this.follow(tx, renaming));
  }

  private async follow(reader: Reader, renaming: Renaming): Promise<void> {
    const { batch, symbols, from } = renaming;
    const rulings = await this.store.rulingsFrom(reader, batch - 1, from);
    if (rulings.length === 0) return;
    const approvals = rulings.filter((ruling) => ruling.type === 'approval');
    const named = approvals.flatMap((approval) => approvedAction(approval)?.symbol ?? []);
    const request = requestFor([...symbols, ...named], from);
    const before = await this.store.load(reader, request, batch - 1);
    const after = await this.store.load(reader, request, batch);
    const rename: Rename = (symbol, date) => sameInstrument(before, after, symbol, date);
    const moves = [
      ...rulings.flatMap((ruling) => priceMove(ruling, rename) ?? []),
      ...actionMoves(approvals, renaming, after, rename),
      ...(await this.fileMoves(reader, approvals, renaming, rename)),
    ];
    // All are withdrawn first, because two instruments may have swapped their symbols.
    for (const move of moves) move.withdraw(renaming.sink);
    for (const move of moves) move.record(renaming.sink);
    for (const { note } of moves)
      renaming.warn(`the committee's decision follows the symbol: ${note}`);
  }

  private async fileMoves(
    reader: Reader,
    approvals: readonly Approval[],
    { batch, files: written }: Renaming,
    rename: Rename,
  ): Promise<Move[]> {
    const moves: Move[] = [];
    for (const [index, own] of groupBy(approvals, (approval) => approval.index)) {
      for (const file of await this.store.rebalanceFiles(reader, index, batch)) {
        const approval = own.find((each) => isSameSubject(each, fileSubjectOf(file)));
        const isWritten = written.some((each) => each.index === index && each.date === file.date);
        const move = approval && !isWritten && fileMove(file, approval, rename);
        if (move) moves.push(move);
      }
    }
    return moves;
  }
}

function approvedAction(approval: Approval): CorporateAction | undefined {
  const fact = approvedFact(approval);
  return fact && 'action' in fact ? fact.action : undefined;
}

function priceMove(ruling: Ruling, rename: Rename): Move | undefined {
  if (ruling.type !== 'expert-price') return undefined;
  const symbol = rename(ruling.symbol, ruling.date);
  if (symbol === ruling.symbol) return undefined;
  return {
    withdraw: (sink) => sink.withdrawRuling(ruling),
    record: (sink) => sink.ruling({ ...ruling, symbol }),
    note: `the price of ${ruling.symbol} on ${ruling.date} for ${ruling.index} is now that of ${symbol}`,
  };
}

function renamedAction(action: CorporateAction, rename: Rename): CorporateAction {
  const { symbol, otherSymbol, exDate } = action;
  return {
    ...action,
    symbol: rename(symbol, namingDayOf(action)),
    ...(otherSymbol && { otherSymbol: rename(otherSymbol, exDate) }),
  };
}

/** An action that the batch itself changes is left to be judged as any other change of one is. */
function actionMoves(
  approvals: readonly Approval[],
  { actions: written }: Renaming,
  { records }: Facts,
  rename: Rename,
): Move[] {
  const writtenKeys = new Set(written.map(actionKey));
  const byKey = groupBy(approvals, (approval) => {
    const action = approvedAction(approval);
    return action && actionKey(action);
  });
  const moving = records.actions
    .filter(({ type }) => type !== 'symbol-change')
    .filter((action) => byKey.has(actionKey(action)) && !writtenKeys.has(actionKey(action)))
    .map((old) => ({ old, now: renamedAction(old, rename) }))
    .filter(({ old, now }) => old.symbol !== now.symbol || old.otherSymbol !== now.otherSymbol);
  const staying = records.actions.filter((action) => !moving.some(({ old }) => old === action));
  return moving.map(({ old, now }) => {
    const given = byKey.get(actionKey(old)) ?? [];
    // A vendor's version under the new symbol stays. With other terms it needs an approval of its own.
    const isOnRecord = staying.some((action) => actionKey(action) === actionKey(now));
    const latest = new Map(given.map((approval) => [approval.index, approval]));
    return {
      withdraw(sink) {
        sink.withdrawAction(old);
        for (const approval of given) sink.withdrawRuling(approval);
      },
      record(sink) {
        if (!isOnRecord) sink.action(now);
        for (const approval of latest.values()) {
          const action = renamedAction(approvedAction(approval) ?? old, rename);
          sink.ruling({ ...approval, ...approvalSubjectOf({ action }) });
        }
      },
      note: `the ${actionKey(old)} is now the ${approvalSubjectOf({ action: now }).subject}`,
    };
  });
}

function fileMove(file: RebalanceFile, approval: Approval, rename: Rename): Move | undefined {
  const members = file.members.map((each) => ({ ...each, symbol: rename(each.symbol, file.date) }));
  if (members.every(({ symbol }, at) => symbol === file.members[at]?.symbol)) return undefined;
  const now = withMembersInOrder({ ...file, members });
  return {
    withdraw: (sink) => sink.withdrawRuling(approval),
    record(sink) {
      sink.rebalanceFile(now);
      sink.ruling({ ...approval, ...fileSubjectOf(now) });
    },
    note: `the rebalance of ${file.index} on ${file.date} now names its members by their new symbols`,
  };
}
