import { setImmediate } from 'node:timers/promises';

const SLICE_MS = 10;

/** Walks a long calculation in slices, so that requests are served and job locks renewed. */
export async function* paced<T>(items: Iterable<T>): AsyncGenerator<T, void> {
  let sliceEnd = performance.now() + SLICE_MS;
  for (const item of items) {
    yield item;
    if (performance.now() < sliceEnd) continue;
    await setImmediate();
    sliceEnd = performance.now() + SLICE_MS;
  }
}
