import { Worker } from 'bullmq';

export const RETRY_MS = 1000;

/** BullMQ pauses only after a connection's error. After any other it would ask again at once. */
export class PacedWorker<Data> extends Worker<Data> {
  override delay(
    milliseconds = RETRY_MS,
    abortController?: Parameters<Worker['delay']>[1],
  ): Promise<void> {
    return super.delay(milliseconds, abortController);
  }

  protected override async moveToActive(token: string, name?: string) {
    try {
      return await super.moveToActive(token, name);
    } catch (error) {
      if (!this.closing) await this.delay();
      throw error;
    }
  }
}
