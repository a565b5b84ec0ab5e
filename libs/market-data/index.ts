import { Feature } from '#platform';
import { Batches } from './batches.js';

export * from './batches.js';

@Feature(Batches)
export class MarketDataModule {}
