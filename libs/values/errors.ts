/** A fault in what a user supplied. Its message is shown as it stands, without a stack trace. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}

/** Input past one of the limits in docs/limits.md. */
export class LimitError extends InputError {
  override readonly name = 'LimitError';
}

/** One of several things wrong with an input. `place` is a path, or a file, row and column. */
export interface Fault {
  readonly place: string;
  readonly cause: string;
}

/** Everything that is wrong with one input, so that a user can mend it in one pass. */
export class FaultsError<F extends Fault = Fault> extends InputError {
  override readonly name: string = 'FaultsError';

  constructor(
    readonly summary: string,
    readonly faults: readonly F[],
    readonly total: number = faults.length,
  ) {
    const lines = faults.map(({ place, cause }) => `  ${place}: ${cause}`);
    if (total > faults.length) lines.push(`  and ${total - faults.length} more`);
    super([summary, ...lines].join('\n'));
  }
}

/** Unwraps a value whose absence would be a bug in this program, never a fault of the input. */
export function required<T>(value: T | null | undefined, what: string): T {
  if (value === undefined || value === null) throw new Error(`Expected ${what}`);
  return value;
}

/** The message of anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
