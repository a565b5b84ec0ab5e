import { type Definition, parametersOn, type Rebalancing } from '#engines';
import type { RebalanceFile } from '#facts';
import type { CalendarDate } from '#values';

/** The members with which an index begins. */
export interface Membership {
  readonly index: string;
  /** Its first day. */
  readonly date: CalendarDate;
  readonly needsWeights: boolean;
  /** Of the rebalance file nearest to the first day, whose members these are. */
  readonly fileDate: CalendarDate | null;
  /** Whether the first day can use that file as it is dated. */
  readonly isInForce: boolean;
  readonly members: RebalanceFile['members'];
  /** How many rebalance files it has in all. */
  readonly fileCount: number;
}

/** How an index takes its first members from a rebalance file. None if its own rules choose them. */
export function fileRuleOf(definition: Definition): Rebalancing | undefined {
  const rule = definition.engine.rebalancing?.(parametersOn(definition, definition.startDate));
  return rule?.files === 'none' ? undefined : rule;
}

/** `files` are the family's, oldest first. */
export function membershipOf(definition: Definition, files: readonly RebalanceFile[]): Membership {
  const { family, startDate } = definition;
  const needsWeights = fileRuleOf(definition)?.files === 'required';
  const file = files.findLast(({ date }) => date <= startDate) ?? files[0];
  return {
    index: family,
    date: startDate,
    needsWeights,
    fileDate: file?.date ?? null,
    isInForce: !!file && (needsWeights ? file.date === startDate : file.date <= startDate),
    members: file?.members ?? [],
    fileCount: files.length,
  };
}
