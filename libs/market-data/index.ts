import { Feature } from '#platform';
import { Batches } from './batches.js';
import { FactStore } from './fact-store.js';
import { Imports } from './importing/imports.js';
import { Recorder } from './recorder.js';

export * from './batches.js';
export type { Changes } from './changes.js';
export * from './fact-store.js';
export * from './importing/imports.js';
export * from './recorder.js';
export type { BatchSink } from './writing/batch-sink.js';

@Feature(Batches, FactStore, Recorder, Imports)
export class MarketDataModule {}
