import type { CorporateAction, FactSink } from '#facts';

export interface DrainingSink extends FactSink {
  /** May hold a reader up until the sink has passed on what it was given. */
  drain?(): Promise<void>;
  /** A split that the closes may allow for already. A sink without this method takes it as certain. */
  unconfirmedSplit?(split: CorporateAction): void;
}

/** A file's name and bytes. A reader may open it more than once, and stop before its end. */
export interface Source {
  readonly name: string;
  open(): AsyncIterable<Uint8Array>;
}

export const CHUNK_BYTES = 64 * 1024;

export function sourceOf(name: string, bytes: Uint8Array): Source {
  return {
    name,
    async *open() {
      for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
        yield await Promise.resolve(bytes.subarray(at, at + CHUNK_BYTES));
      }
    },
  };
}
