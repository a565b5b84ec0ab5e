import { Injectable } from '@nestjs/common';
import { instantToText } from '#values';
import { type Author, type BatchResult, Recorder } from '../recorder.js';
import type { QuoteKey, TickKey } from '../writing/batch-sink.js';

/** Ticks and option quotes. They are added and corrected by imports. */
@Injectable()
export class TimedPrices {
  constructor(private readonly recorder: Recorder) {}

  withdrawTick(author: Author, key: TickKey): Promise<BatchResult> {
    const name = `tick of ${key.symbol} at ${instantToText(key.time)}`;
    return this.recorder.change(author, 'withdrawal', name, (sink) => {
      sink.withdrawTick(key);
    });
  }

  withdrawQuote(author: Author, key: QuoteKey): Promise<BatchResult> {
    const name = `quote of ${key.root} at ${instantToText(key.time)}`;
    return this.recorder.change(author, 'withdrawal', name, (sink) => {
      sink.withdrawOptionQuote(key);
    });
  }
}
