import { isDeepStrictEqual } from 'node:util';
import type { EngineVersions } from '#engines';

/** The levels of another index as they were published when a calculation read them. */
export interface UpstreamPin {
  readonly historyId: number;
  readonly lastLevelId: number;
}

/** All that a calculation depends on. The same pins give the same digits, for ever. */
export interface Pins extends EngineVersions {
  readonly indexId: string;
  readonly definitionVersion: number;
  /** Of its published files. */
  readonly layoutVersion: number;
  readonly batch: number;
  /** The level whose state it goes on from. None to begin on the index's first day. */
  readonly startLevelId: number | null;
  readonly upstream: Readonly<Record<string, UpstreamPin>>;
}

/** Whether two calculations read the same definition and data, wherever each began. */
export function hasSameInputs(a: Pins, b: Pins): boolean {
  const keys = [
    'definitionVersion',
    'engineVersion',
    'earlierEngineVersions',
    'batch',
    'upstream',
  ] as const;
  return keys.every((key) => isDeepStrictEqual(a[key], b[key]));
}
