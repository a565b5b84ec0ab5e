import { pipeline } from 'node:stream/promises';

/**
 * A reader that stops early, as `head` does, is not a failure. Nor does it end the command, which
 * finishes its work and keeps its own exit code.
 */
export function ignoreClosedReader(error: unknown): void {
  if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
}

export function printStream(source: NodeJS.ReadableStream): Promise<void> {
  return pipeline(source, process.stdout, { end: false }).catch(ignoreClosedReader);
}
